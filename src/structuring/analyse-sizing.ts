/** How thick the junior tranche must be, for the command, the formula and the library. */
import { advice, option } from '../credit/advice';
import { unitsOf } from '../credit/figure';
import { InputError, locating } from '../credit/input-error';
import { MATURITY } from '../credit/tranche';
import type { Migration } from '../deals/input/migration';
import { creditAt } from '../deals/migration';
import { SIZE_FIGURES, SIZED_TRANCHE_FIGURES } from './outputs';
import { parseQuantity } from '../input/numbers';
import type { TableSource } from '../input/table/source';
import { listOf, nameKey, quote } from '../input/typed-value';
import { parsePricing, type PricingInput } from '../pricing/input/pricing';
import type { Typed } from '../pricing/input/pricing-options';
import { refuseRivals, refuseWithout } from '../pricing/input/typed-options';
import { type PoolProvenance, poolProvenanceOf } from '../pricing/provenance';
import { readRatingScale } from './input/rating-scale';
import { parseSizing } from './input/sizing';
import { sizeTranches, type Sizing } from './sizing/size';

/** What the options of the same names point to. */
export interface SizingTables {
  readonly scale?: TableSource;
  /** `name` is for messages. */
  readonly migration?: Migration & { readonly name: string };
}

export type SizingResult = Sizing &
  PoolProvenance & { readonly units: Readonly<Record<string, string>> };

export function analyseSizing(input: PricingInput, tables: SizingTables = {}): SizingResult {
  refuseWithout(input.typed, 'migration', ['grade']);
  const migrated = tables.migration && migratedCredit(input, tables.migration);
  const typed: Typed = (name) =>
    migrated && name === 'cumulative_pd' ? migrated.pd : input.typed(name);
  const setup = parsePricing({ ...input, typed });
  const scale = tables.scale && readRatingScale(tables.scale);
  const sized = sizeTranches(parseSizing(setup, typed, scale?.grades ?? null));
  return {
    ...sized,
    ...(migrated && { final_hazard: migrated.hazard }),
    warnings: [
      migrated?.warnings ?? [],
      sized.warnings,
      scale?.notices ?? [],
      setup.notices,
    ].flat(),
    ...poolProvenanceOf(setup),
    units: unitsOf(SIZED_TRANCHE_FIGURES, SIZE_FIGURES),
  };
}

function migratedCredit(
  { typed, maturity }: PricingInput,
  { name, grades, rows }: NonNullable<SizingTables['migration']>,
): ReturnType<typeof creditAt> {
  refuseWithout(typed, 'grade', ['migration']);
  refuseRivals(typed, 'migration', ['cumulative_pd']);
  const grade = String(typed('grade'));
  const place = grades.findIndex((each) => nameKey(each) === nameKey(grade));
  if (place < 0) {
    throw new InputError(
      advice`${option('grade')} ${quote(grade)} is not in ${name}.`,
      `Use ${listOf(grades)}.`,
    );
  }
  const years = parseQuantity('maturity', maturity, MATURITY);
  return locating(name, () => creditAt(rows, place, years));
}
