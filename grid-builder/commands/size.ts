import { unitsOf } from '../../src/credit/figure';
import { InputError, locating } from '../../src/credit/input-error';
import { MATURITY } from '../../src/credit/tranche';
import { creditAt } from '../../src/deals/migration';
import { SIZE_FIGURES, SIZED_TRANCHE_FIGURES } from '../../src/deals/outputs';
import type { Grade } from '../../src/structuring/sizing/rating-scale';
import { sizeTranches } from '../../src/structuring/sizing/size';
import { parseQuantity } from '../../src/input/numbers';
import { RATING_SCALE, toGrades } from '../../src/structuring/input/rating-scale';
import { parseSizing } from '../../src/structuring/input/sizing';
import { noticesOf } from '../../src/input/table/reading';
import { listOf, nameKey, quote } from '../../src/input/typed-value';
import { figureRows, figureTable } from '../reports/figure-text';
import { type Flags, typedFlag } from '../cli/flags';
import { describeSetup, provenanceOf, readPricing } from '../cli/read-pricing';
import { tableFlags } from '../cli/table-flags';
import { print, printJson, printTable, warn } from '../cli/terminal';

export async function run(flags: Flags): Promise<void> {
  const migrated =
    flags.migration === undefined && flags.grade === undefined
      ? null
      : await readMigratedCredit(flags);
  const setup = await readPricing(migrated ? { ...flags, cumulativePd: migrated.pd } : flags);
  const grades = flags.scale === undefined ? null : await readGrades(flags.scale as string, flags);
  const sized = sizeTranches(parseSizing(setup, (name) => typedFlag(flags, name), grades));
  const result = migrated
    ? {
        ...sized,
        final_hazard: migrated.hazard,
        warnings: [...migrated.warnings, ...sized.warnings],
      }
    : sized;

  if (flags.json) {
    const provenance = { ...provenanceOf(setup), payments: undefined, loss_timing: undefined };
    printJson({ ...result, ...provenance, units: unitsOf(SIZED_TRANCHE_FIGURES, SIZE_FIGURES) });
  } else {
    print(`${result.feasible ? 'Sized for' : 'Infeasible for'} ${describeSetup(setup)}\n`);
    printTable(figureRows(SIZE_FIGURES, result));
    const columns = Object.fromEntries(
      Object.entries(SIZED_TRANCHE_FIGURES).filter(([name]) => grades || name !== 'spread_bp'),
    );
    if (result.feasible) {
      print();
      printTable(
        figureTable(columns, 'Tranche', result.tranches.toReversed(), ({ name, rating }) =>
          rating ? `${name}, ${rating}` : name,
        ),
      );
    }
  }
  result.warnings.forEach(warn);
  if (!result.feasible) process.exitCode = 1;
}

async function readGrades(path: string, flags: Flags): Promise<Grade[]> {
  const { readTableFile } = await import('../io/table-file.js');
  const table = await readTableFile(path, RATING_SCALE, tableFlags(flags, 'scale-'));
  noticesOf(table.reading).forEach(warn);
  return toGrades(table);
}

async function readMigratedCredit(flags: Flags): Promise<ReturnType<typeof creditAt>> {
  const { migration: path, grade, cumulativePd, maturity } = flags;
  if (typeof path !== 'string' || typeof grade !== 'string' || cumulativePd !== undefined) {
    throw new InputError(
      '--migration and --grade go together, in place of any other PD.',
      'Give both, and no other.',
    );
  }
  const { grades, rows } = await (await import('../io/deal-file.js')).readMigrationFile(path);
  const place = grades.findIndex((name) => nameKey(name) === nameKey(grade));
  if (place < 0)
    throw new InputError(`grade ${quote(grade)} is not in ${path}.`, `Use ${listOf(grades)}.`);
  const years = parseQuantity('maturity', maturity, MATURITY);
  return locating(path, () => creditAt(rows, place, years));
}
