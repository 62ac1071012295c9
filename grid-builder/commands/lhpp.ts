import { analyseLhPlusPlus } from '../../src/pricing/analyse-lh-plus-plus';
import { LH_PLUS_PLUS_FIGURES } from '../../src/pricing/outputs';
import { type Flags, typedFlag } from '../cli/flags';
import { print, printJson, printTable, warn } from '../cli/terminal';
import { counted, figureRows } from '../../src/report/figure-text';

export function run(flags: Flags): void {
  const result = analyseLhPlusPlus((name) => typedFlag(flags, name));
  result.warnings.forEach(warn);
  if (flags.json) return printJson(result);

  print(
    `LH++ with ${counted(result.large_loans, 'large loan')}, ${counted(result.maturity, 'year')}, bank adjustment ${result.bank_adjustment ? 'on' : 'off'}\n`,
  );
  printTable(figureRows(LH_PLUS_PLUS_FIGURES, result));
}
