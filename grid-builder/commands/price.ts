import { unitsOf } from '../../src/credit/figure';
import { InputError } from '../../src/credit/input-error';
import { parseDefaults } from '../../src/pricing/input/pricing';
import { parseSlice, type TypedArguments } from '../../src/input/query';
import { type Greeks, trancheGreeks } from '../../src/pricing/greeks';
import { GREEK_FIGURES, NAME_FIGURES, PRICE_FIGURES } from '../../src/pricing/outputs';
import { priceTranche } from '../../src/pricing/price';
import { formatSlice } from '../../src/risk/format';
import { figureRows, figureTable } from '../reports/figure-text';
import { type Flags, typedFlag } from '../cli/flags';
import {
  describeFraction,
  describeSetup,
  provenanceOf,
  rateOf,
  readPricing,
} from '../cli/read-pricing';
import { print, printJson, printTable, warn } from '../cli/terminal';

const NAMES_SHOWN = 10;

export async function run(flags: Flags): Promise<void> {
  const slice = parseSlice(flags as TypedArguments);
  if (flags.defaults !== undefined && !flags.greeks)
    throw new InputError('--defaults needs --greeks.', 'Add it.');
  const setup = await readPricing(flags);
  const price = priceTranche(setup, slice);
  const greeks = flags.greeks
    ? trancheGreeks(
        setup,
        slice,
        parseDefaults((name) => typedFlag(flags, name), setup),
      )
    : undefined;

  if (flags.json) {
    const units = unitsOf(PRICE_FIGURES, ...(greeks ? [NAME_FIGURES, GREEK_FIGURES] : []));
    printJson({
      ...slice,
      notional: setup.notional,
      ...provenanceOf(setup),
      rate: rateOf(setup),
      ...price,
      greeks,
      units,
    });
  } else {
    print(
      `${formatSlice(slice)} tranche of notional ${setup.notional.toLocaleString('en')}, ${describeSetup(setup)}, rate ${describeFraction(rateOf(setup))}\n`,
    );
    printTable(figureRows(PRICE_FIGURES, price));
    if (greeks) printGreeks(greeks);
  }
  price.warnings.forEach(warn);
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
