/** Tranche quotes in a range: a table with headings, or bare rows by position. */
import { asFormulaOption } from '../../credit/advice';
import { InputError, locating } from '../../credit/input-error';
import { optionKey } from '../../input/options';
import type { TableSource } from '../../input/table/source';
import type { Written } from '../../pricing/input/bare-percents';
import { RANGE } from '../../pricing/input/quotes/labels';
import type { Entry } from '../../pricing/input/quotes/layouts';
import { type QuoteReader, quotesIn, toQuotes } from '../../pricing/input/quotes/read-quotes';
import { formatSlice } from '../../risk/format';
import { mayBeBlank, optionValues } from '../functions/arguments';
import { checkCell, type Range } from '../functions/ranges';

/** A tape in the same formula has these too, so those of the quotes take a prefix. */
const SHARED = ['column', 'ignore', 'decimal', 'keep'];
const ownName = (option: string): string => (SHARED.includes(option) ? `quotes-${option}` : option);

export const QUOTE_RANGE_OPTIONS = [...SHARED, 'quotes-for', 'equity-running'].map((option) =>
  optionKey(ownName(option)),
);

export function quotesInRange(range: Range, options: Range): QuoteReader {
  const rows = range.map((row, at) => locating(`quotes, row ${at + 1}`, () => toCells(row)));
  const source: TableSource = {
    name: 'quotes',
    sheets: () => [{ rows }],
    typed: (option) => optionValues(options, optionKey(ownName(option))),
    spelling: (mention) => asFormulaOption({ ...mention, option: ownName(mention.option) }),
  };
  const hasHeadings = rows
    .flat()
    .some((cell) => typeof cell === 'string' && (/^[a-z]/i.test(cell) || RANGE.test(cell)));
  return (maturity) => {
    const read = hasHeadings
      ? quotesIn(source)(maturity)
      : toQuotes(byPosition(rows), source, maturity);
    const blank = read.quotes.find(({ spread, upfront }) => spread === 0 && upfront === 0);
    if (!blank) return read;
    throw new InputError(
      `quotes: the spread of ${formatSlice(blank)} is blank or 0.`,
      'Fill it in.',
    );
  };
}

/** Excel may pass a blank as 0. In a row with no other number, that is what it is. */
function toCells(row: Range[number]): Written[] {
  const cells = row.map((cell) => checkCell('quotes', cell) as Written);
  const hasNumbers = cells.some(
    (cell) => cell !== 0 && Number.isFinite(Number.parseFloat(`${cell}`)) && !RANGE.test(`${cell}`),
  );
  return cells.map((cell) => (mayBeBlank(cell) && !(cell === 0 && hasNumbers) ? null : cell));
}

function byPosition(rows: readonly Written[][]): Entry[] {
  const filled = [...rows.entries()].filter(([, cells]) => cells.some((cell) => cell !== null));
  if (filled.length === 0) throw new InputError('quotes is empty.', 'Give a row for each tranche.');
  if (rows[0].length < 3 || rows[0].length > 4) {
    throw new InputError(
      `quotes has ${rows[0].length} columns and no headings.`,
      'Give attach, detach, spread in bp and optionally upfront, in that order, or include the headings.',
    );
  }
  return filled.flatMap(([at, [attach, detach, spread, upfront]]): Entry[] => {
    const place = { row: at + 1, attach, detach, unit: null, labels: [] };
    return [
      { ...place, measure: 'spread', value: spread },
      { ...place, measure: 'upfront', value: upfront || null },
    ];
  });
}
