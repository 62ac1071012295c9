import { SIZE_FIGURES, SIZED_TRANCHE_FIGURES } from '../../src/structuring/outputs';
import { analyseSizing, type SizingTables } from '../../src/structuring/analyse-sizing';
import type { Flags } from '../cli/flags';
import { openFlagTable, readPricing } from '../cli/read-pricing';
import { print, printJson, printTable, warn } from '../cli/terminal';
import { figureRows, figureTable } from '../../src/report/figure-text';
import { describeSetup } from '../reports/pricing-text';

export async function run(flags: Flags): Promise<void> {
  const scale = await openFlagTable(flags, 'scale');
  const migration = await readMigration(flags.migration as string | undefined);
  const result = analyseSizing(await readPricing(flags), { scale, migration });
  result.warnings.forEach(warn);
  if (!result.feasible) process.exitCode = 1;
  if (flags.json) return printJson(result);

  print(`${result.feasible ? 'Sized for' : 'Infeasible for'} ${describeSetup(result)}\n`);
  printTable(figureRows(SIZE_FIGURES, result));
  if (!result.feasible) return;
  const columns = Object.fromEntries(
    Object.entries(SIZED_TRANCHE_FIGURES).filter(([name]) => scale ?? name !== 'spread_bp'),
  );
  print();
  printTable(
    figureTable(columns, 'Tranche', result.tranches.toReversed(), ({ name, rating }) =>
      rating ? `${name}, ${rating}` : name,
    ),
  );
}

async function readMigration(path: string | undefined): Promise<SizingTables['migration']> {
  if (path === undefined) return undefined;
  const { readMigrationFile } = await import('../io/deal-file.js');
  return { ...(await readMigrationFile(path)), name: path };
}
