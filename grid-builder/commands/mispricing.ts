import { MISPRICING_FIGURES } from '../../src/structuring/outputs';
import { analyseMispricing } from '../../src/structuring/analyse-mispricing';
import { type Flags, typedFlag } from '../cli/flags';
import { print, printJson, printTable, warn } from '../cli/terminal';
import { figureTable } from '../../src/report/figure-text';

export function run(flags: Flags): void {
  const result = analyseMispricing((name) => typedFlag(flags, name));
  result.warnings.forEach(warn);
  if (flags.json) return printJson(result);

  const collateral = result.bonds === null ? "one firm's assets" : `${result.bonds} bonds`;
  print(
    `Tranches of ${collateral} worth 100, ${result.maturity} years, rated by ${result.rated_by.toUpperCase()}\n`,
  );
  printTable(figureTable(MISPRICING_FIGURES, 'Rating', result.tranches, ({ rating }) => rating));
  print(
    `\nSold at rating-implied yields, they fetch ${result.total_gain.toFixed(2)} more than they are worth. The equity is worth ${result.equity_value.toFixed(2)}.`,
  );
}
