import { analyseQuotes } from '../../src/pricing/analyse-quotes';
import { quotesIn } from '../../src/pricing/input/quotes/read-quotes';
import { formatOutput, formatSlice, percent } from '../../src/risk/format';
import type { Flags } from '../cli/flags';
import { readPricing } from '../cli/read-pricing';
import { tableFlags } from '../cli/table-flags';
import { print, printJson, printTable, warn } from '../cli/terminal';
import { openTable } from '../io/table-file';
import { describeSetup } from '../reports/pricing-text';

export async function run(file: string, flags: Flags): Promise<void> {
  const quotes = quotesIn(await openTable(file, tableFlags(flags)));
  const result = analyseQuotes(await readPricing(flags, 'pool-'), quotes);
  result.warnings.forEach(warn);
  if (flags.json) return printJson(result);

  print(`Implied correlations, ${describeSetup(result)}\n`);
  printTable([
    ['Tranche', 'Spread', 'Upfront', 'Compound', 'Base'],
    ...result.tranches.map((each) => [
      formatSlice(each),
      formatOutput(each.spread_bp, 'bp'),
      percent(each.upfront),
      each.compound_correlations.map((root) => percent(root)).join(' or ') || 'none',
      each.base_correlation === null ? 'none' : percent(each.base_correlation),
    ]),
  ]);
  const curve = result.base_correlation_curve;
  if (curve) print(`\nTo price off this curve: --base-correlation "${curve}"`);
}
