/** BASECORRELATION(pool, maturity, quotes, [options]) */
import { analyseQuotes } from '../../pricing/analyse-quotes';
import { broadcast } from '../functions/ranges';
import type { Analytic } from './analytic';
import { onlyCase } from './named-outputs';
import { readPricingArguments } from './pricing-arguments';
import { MARKET_OPTIONS } from './pricing-functions';
import { QUOTE_RANGE_OPTIONS, quotesInRange } from './quote-range';

export const baseCorrelationTable: Analytic = ([pool, maturity, range, options], background) => {
  const { inputFor } = readPricingArguments(pool, options, background, [
    ...MARKET_OPTIONS,
    ...QUOTE_RANGE_OPTIONS,
  ]);
  const { tranches, notices } = analyseQuotes(
    inputFor(onlyCase(broadcast({ maturity })).maturity),
    quotesInRange(range, options),
  );
  const rows = tranches.map(({ detach, base_correlation, compound_correlations, notes }, k) => {
    const [first = 'none', second = ''] = compound_correlations;
    const warnings = [...notes, ...(k === 0 ? notices : [])];
    return [detach, base_correlation ?? 'none', first, second, warnings.join('\n')];
  });
  return [
    ['detach', 'base_correlation', 'compound_correlation', 'second_compound', 'warnings'],
    ...rows,
  ];
};
