/** The columns of a tape that are not read, and that could change the answer. */
import { type Advice, advice, option } from '../../credit/advice';
import { InputError } from '../../credit/input-error';
import { sum } from '../../maths/arrays';
import { readRatingSymbols } from '../rating-symbols';
import { describeColumn } from '../table/heading';
import type { Table, UnreadColumn } from '../table/read-table';
import { isValue, NO_VALUE, numberIn } from '../table/report-words';
import { columnLetter } from '../table/sheet';
import { isTenorHeading, WEIGHT } from './headings';
import { isVaried } from './obligors';

/** Numbers that are not the size of a holding. */
const NO_AMOUNT =
  /(?<![a-z])(?:id|no|nr|row|code|px|bid|ask|mid|wal|oas|dm|dv01|sic|nace|naics|gics|zip|age|term)(?![a-z])|#|number|cusip|isin|sedol|price|coupon|margin|spread|cds|yield|ytm|rate|floor|date|year|vintage|tenor|maturity|life|duration|score|warf|factor|leverage|ebitda|revenue|employees/i;
const AMOUNT =
  /amount|amt|size|(?<![a-z])(?:par|bal|mv|qty)(?![a-z])|balance|nominal|notional|principal|face|value|held|holding|position|exposure|weight(?!ed)|share|commit|quantity/i;
/** Years and prices in points stay under this. */
const SMALLEST_AMOUNT = 2200;

/** Throws where the loans would count as equal beside a column of amounts. */
export function unreadColumnWarnings(table: Table<unknown>, hasObligors: boolean): Advice[] {
  const has = (...fields: string[]): boolean =>
    table.reading.usedColumns.some(({ field }) => fields.includes(field));
  const unread = table.unreadColumns().map(({ heading, texts }) => ({
    heading,
    texts: texts.filter((text) => !NO_VALUE.test(text)),
  }));
  const sizes = has('notional') ? [] : unread.filter(couldBeSizes);
  const amounts = sizes.find(holdsAmounts);
  if (amounts) {
    throw new InputError(
      `there is no notional column, and column ${describeColumn(amounts.heading)} is not read.`,
      advice`If it holds the amounts held, add ${choose('notional', amounts)}. To count all loans as equal, add ${option('ignore', columnLetter(amounts.heading.index))}.`,
    );
  }

  return unread.flatMap((column): Advice[] => {
    const { heading, texts } = column;
    const says = (pattern: RegExp): boolean => pattern.test(heading.text);
    const numbers = numbersIn(column);
    const remedy = [
      sizes.includes(column) &&
        advice`If it holds the amounts held, add ${choose('notional', column)}.`,
      says(/factor/i) &&
        !says(/rating|warf|risk|conver/i) &&
        numbers.some((each) => each > 0 && each < 1) &&
        'If the amounts are original ones, multiply them by it.',
      has('notional') &&
        says(/curr?(?:ent)?\b|current|outstanding|funded/i) &&
        says(AMOUNT) &&
        !says(/market|%/i) &&
        numbers.length > 0 &&
        advice`If it holds the amounts now outstanding, add ${choose('notional', column)}.`,
      says(/currency|ccy|crncy/i) &&
        numbers.length === 0 &&
        new Set(texts).size > 1 &&
        'It names several currencies, and the amounts are added as if they were in one.',
      says(/price|^px/i) &&
        numbers.length > 0 &&
        'Loans count at their amounts, and a low price does not make one riskier.',
      !has('rating', 'pd', 'cds', 'quality_step') &&
        2 * texts.filter(isRating).length > texts.length &&
        advice`If it holds ratings, add ${choose('rating', column)}.`,
      !hasObligors &&
        !texts.some(isValue) &&
        isVaried(texts) &&
        new Set(texts).size < texts.length &&
        advice`If it names the borrowers, some have several loans: add ${choose('obligor', column)}.`,
    ].find((each) => each !== false);
    return remedy
      ? [
          advice`column ${describeColumn(heading)} is not read, and could change the answer. ${remedy}`,
        ]
      : [];
  });
}

const choose = (field: string, { heading }: UnreadColumn): Advice => [
  option('column', `${field}=${columnLetter(heading.index)}`),
];

const isRating = (text: string): boolean => (readRatingSymbols(text) ?? []).length > 0;

/** None unless most of its cells are numbers, which may end in a multiple, as 2.5m does. */
function numbersIn({ texts }: UnreadColumn): number[] {
  const numbers = texts.flatMap(
    (text) => numberIn(text.replace(/(?<=\d) ?(?:k|mm?|mn)$/i, '')) ?? [],
  );
  return 2 * numbers.length > texts.length ? numbers : [];
}

function couldBeSizes(column: UnreadColumn): boolean {
  const numbers = numbersIn(column);
  const countsRows = numbers.length > 2 && numbers.every((each, at) => each === numbers[0] + at);
  const { text } = column.heading;
  if (isTenorHeading(text)) return false;
  return new Set(numbers).size > 1 && (AMOUNT.test(text) || (!countsRows && !NO_AMOUNT.test(text)));
}

/** In percent. A fund's loans fall short of its assets by its cash. */
const WHOLE = { least: 85, most: 102 };

export function holdsWeights(column: UnreadColumn): boolean {
  if (!WEIGHT.test(column.heading.text) || !couldBeSizes(column)) return false;
  const total = sum(numbersIn(column));
  return total >= WHOLE.least && total <= WHOLE.most;
}

/** By its heading, by their size, or by their making a whole. */
function holdsAmounts(column: UnreadColumn): boolean {
  const numbers = numbersIn(column);
  const total = sum(numbers);
  return (
    AMOUNT.test(column.heading.text) ||
    numbers.some((each) => each >= SMALLEST_AMOUNT) ||
    [1, 100].some((whole) => Math.abs(total / whole - 1) < 0.01)
  );
}
