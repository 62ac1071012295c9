import { checkMigration } from '../deals/input/migration';
import { checked } from '../deals/input/problems';
import { MIGRATION_SCHEMA } from '../deals/input/schema';
import { analyseSizing, type SizingResult, type SizingTables } from '../structuring/analyse-sizing';
import { SIZE_OPTIONS, TARGET_OPTIONS } from '../structuring/input/structuring-options';
import { inLibraryTerms } from './errors';
import type { Typed } from './options';
import { type PricedPool, type PricedPoolOptions, pricingInputFrom } from './priced-pool';
import { type TableInput, tableSource } from './tables';

export type { PricedPool, SizingResult };

const OPTIONS = { ...TARGET_OPTIONS, ...SIZE_OPTIONS };

/** The flags of `tranchevar size`, with underscores. Exactly one must be a target. */
export type SizingOptions = PricedPoolOptions & {
  readonly [Name in Exclude<keyof typeof OPTIONS, keyof SizingTables>]?: Typed;
} & {
  /** A row for each rating, best first: its name, its PD by maturity, and its spread in bp. */
  readonly scale?: TableInput;
  /** For each grade, the one-year probabilities of moving to each grade, and last to default. */
  readonly migration?: Readonly<Record<string, readonly Typed[]>>;
};

/**
 * The lowest attachment at which a senior tranche meets a target, and the tranches that result, as
 * `tranchevar size --json` prints them. A target that cannot be met gives `feasible: false`.
 *
 * @example
 * ```js
 * import { sizeTranches } from 'tranchevar';
 *
 * const sized = await sizeTranches(
 *   { cumulative_pd: '11.61%', maturity: 10 },
 *   { target_el: '0.072%', loans: 100, recovery: '40%', correlation: '80%' },
 * );
 * sized.attach; // => 0.571
 * ```
 */
export function sizeTranches(pool: PricedPool, options: SizingOptions): Promise<SizingResult> {
  return inLibraryTerms(() => {
    const input = pricingInputFrom(pool, options ?? {}, { options: Object.keys(OPTIONS) });
    const { scale, migration } = options ?? {};
    return analyseSizing(input, {
      scale: scale === undefined ? undefined : tableSource('scale', scale),
      migration: migration && {
        ...checkMigration(checked(MIGRATION_SCHEMA, { migration }).migration, ['migration']),
        name: 'migration',
      },
    });
  });
}
