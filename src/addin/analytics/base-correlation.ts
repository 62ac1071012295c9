/** BASECORRELATION(pool, maturity, quotes, [options]) */
import { InputError, locating } from '../../credit/input-error';
import { analyseQuotes } from '../../pricing/analyse-quotes';
import { QUOTES } from '../../pricing/input/quotes';
import { parseSlice } from '../../input/query';
import { orderedQuotes, type Quote } from '../../pricing/calibration';
import { mayBeBlank } from '../functions/arguments';
import { broadcast, checkCell, type Range } from '../functions/ranges';
import type { Analytic } from './analytic';
import { onlyCase } from './named-outputs';
import { readPricingArguments } from './pricing-arguments';
import { MARKET_OPTIONS } from './pricing-functions';

export const baseCorrelationTable: Analytic = ([pool, maturity, range, options], background) => {
  const { inputFor } = readPricingArguments(pool, options, background, MARKET_OPTIONS);
  const { tranches, notices } = analyseQuotes(
    inputFor(onlyCase(broadcast({ maturity })).maturity),
    () => ({ quotes: orderedQuotes(readQuotes(range)), notices: [] }),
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

/** By position, since a blank upfront and a 0 mean the same here. */
function readQuotes(range: Range): Quote[] {
  const { spread, upfront } = QUOTES.columns;
  const quotes = range.flatMap((row, at) =>
    locating(`quotes, row ${at + 1}`, () => {
      if (row.every(mayBeBlank)) return [];
      if (row.length < 3 || row.length > 4 || (at === 0 && /^[a-z]/i.test(String(row[0])))) {
        throw new InputError(
          'this is no quote.',
          'Give attach, detach, spread in bp and optionally upfront, in that order and without headings.',
        );
      }
      const cells = row.map((cell) => checkCell('quotes', cell)) as (string | number)[];
      const paid = upfront.parse(mayBeBlank(cells[3]) ? null : cells[3]);
      if (cells[2] === 0 && paid === 0)
        throw new InputError('the spread is blank or 0.', 'Fill it in.');
      return [
        {
          ...parseSlice({ attach: cells[0], detach: cells[1] }),
          spread: spread.parse(cells[2]),
          upfront: paid,
        },
      ];
    }),
  );
  if (quotes.length > 0) return quotes;
  throw new InputError('quotes is empty.', 'Give a row for each tranche.');
}
