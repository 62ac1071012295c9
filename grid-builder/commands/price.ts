import { analysePrice } from '../../src/pricing/analyse-price';
import type { Greeks } from '../../src/pricing/greeks';
import { GREEK_FIGURES, NAME_FIGURES, PRICE_FIGURES } from '../../src/pricing/outputs';
import { formatSlice } from '../../src/risk/format';
import type { Flags } from '../cli/flags';
import { readPricing } from '../cli/read-pricing';
import { print, printJson, printTable, warn } from '../cli/terminal';
import { figureRows, figureTable } from '../../src/report/figure-text';
import { describeSetup } from '../reports/pricing-text';

const NAMES_SHOWN = 10;

export async function run(flags: Flags): Promise<void> {
  const { attach, detach, greeks } = flags;
  const result = analysePrice(await readPricing(flags), {
    attach,
    detach,
    greeks: greeks === true,
  });
  result.warnings.forEach(warn);
  if (flags.json) return printJson(result);

  print(
    `${formatSlice(result)} tranche of notional ${result.notional.toLocaleString('en')}, ${describeSetup(result)}\n`,
  );
  printTable(figureRows(PRICE_FIGURES, result));
  if (result.greeks) printGreeks(result.greeks);
}

function printGreeks(greeks: Greeks): void {
  print('\nSensitivities, for the seller of protection\n');
  printTable(figureRows(GREEK_FIGURES, greeks));
  if (greeks.names.length === 1) return;
  const nameOf = ({ names }: Greeks['names'][number]): string =>
    names[0]
      ? names[0] + (names.length > 1 ? ` and ${names.length - 1} alike` : '')
      : names.length > 1
        ? `Each of ${names.length} loans`
        : 'One loan';
  print();
  printTable(figureTable(NAME_FIGURES, 'Widest names', greeks.names.slice(0, NAMES_SHOWN), nameOf));
  if (greeks.names.length > NAMES_SHOWN) print('--json lists every name.');
}
