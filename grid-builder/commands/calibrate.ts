import { InputError, locating } from '../../src/credit/input-error';
import { formatQuantity } from '../../src/credit/quantity';
import { SOLVED_FOR } from '../../src/pricing/input/pricing-options';
import { QUOTES } from '../../src/pricing/input/quotes';
import { noticesOf } from '../../src/input/table/reading';
import {
  baseCorrelations,
  compoundCorrelations,
  orderedQuotes,
} from '../../src/pricing/calibration';
import { formatOutput, formatSlice, percent } from '../../src/risk/format';
import { type Flags, typedFlag } from '../cli/flags';
import {
  describeFraction,
  describeSetup,
  provenanceOf,
  rateOf,
  readPricing,
} from '../cli/read-pricing';
import { tableFlags } from '../cli/table-flags';
import { readTableFile } from '../io/table-file';
import { print, printJson, printTable, warn } from '../cli/terminal';

const UNITS = {
  spread_bp: 'basis points a year',
  upfront: "fraction of the tranche's notional",
  compound_correlations: 'asset correlations, as fractions',
  base_correlation: 'asset correlation, as a fraction',
};

export async function run(file: string, flags: Flags): Promise<void> {
  if (SOLVED_FOR.some((name) => typedFlag(flags, name) !== undefined)) {
    throw new InputError(
      'calibrate solves for the correlation.',
      'Leave out --correlation, --sector-correlation and --firm-sales.',
    );
  }
  const table = await readTableFile(file, QUOTES, tableFlags(flags));
  noticesOf(table.reading).forEach(warn);
  const setup = await readPricing(flags, 'pool-');
  const quotes = locating(file, () => orderedQuotes(table.rows.map(({ value }) => value)));
  const base = baseCorrelations(setup, quotes);
  const tranches = quotes.map(({ spread, ...quote }, k) => ({
    ...quote,
    spread_bp: Number((10_000 * spread).toPrecision(12)),
    compound_correlations: compoundCorrelations(setup, quotes[k]),
    base_correlation: base[k].correlation,
  }));
  const curve = base
    .flatMap(({ detach, correlation }) =>
      correlation === null ? [] : `${formatQuantity(detach, 'fraction')}=${correlation.toFixed(8)}`,
    )
    .join(', ');
  const warnings = base.flatMap(({ notes }, k) =>
    notes.map((note) => `${formatSlice(quotes[k])}: ${note}`),
  );

  if (flags.json) {
    printJson({
      ...provenanceOf(setup),
      correlation: undefined,
      rate: rateOf(setup),
      tranches,
      base_correlation_curve: curve,
      warnings,
      units: UNITS,
    });
  } else {
    print(
      `Implied correlations, ${describeSetup(setup, { withCorrelation: false })}, rate ${describeFraction(rateOf(setup))}\n`,
    );
    printTable([
      ['Tranche', 'Spread', 'Upfront', 'Compound', 'Base'],
      ...tranches.map((each) => [
        formatSlice(each),
        formatOutput(each.spread_bp, 'bp'),
        percent(each.upfront),
        each.compound_correlations.map((root) => percent(root)).join(' or ') || 'none',
        each.base_correlation === null ? 'none' : percent(each.base_correlation),
      ]),
    ]);
    if (curve) print(`\nTo price off this curve: --base-correlation "${curve}"`);
  }
  warnings.forEach(warn);
}
