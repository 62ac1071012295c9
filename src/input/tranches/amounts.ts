/** How much of each tranche is held: its current face, in one currency. */
import { type Advice, advice, option } from '../../credit/advice';
import { InputError, locating, wording } from '../../credit/input-error';
import type { Quantity } from '../../credit/quantity';
import {
  type Exchange,
  type ExchangeInput,
  exchangeWarnings,
  parseCurrency,
  parseExchange,
  rateOf,
  reportingCurrency,
} from '../currencies';
import { type Money, moneyAt } from '../money';
import { HEADINGS } from '../note-headings';
import { parseQuantity } from '../numbers';
import { describeColumn } from '../table/heading';
import { spelledAs } from '../table/match-columns';
import type { Table } from '../table/read-table';
import { RowProblems, sayOnce } from '../table/row-problems';
import type { Column, Origin } from '../table/schema';
import { columnLetter, describeRows } from '../table/sheet';
import { checkUnreadCurrencies } from '../unread-currencies';
import { bestBy, type HeadingTest, isOf } from './families';
import type { TableColumns } from './table-columns';

export interface AmountCells {
  readonly notional: Money;
  readonly factor: number | null;
  readonly currency: string | null;
}

export const MONEY: Quantity = { unit: 'number', min: 0, max: 1e15 };
/** Interest that is paid in kind can take a factor over 1. */
const FACTOR: Quantity = { unit: 'fraction', min: 0, max: 1.5 };

const FACES = ['current_face', 'original_face', 'par', 'quantity'] as const;
/** The size of a whole tranche or deal is not what is held of it. */
const OF_WHOLE = /tranche|deal/i;
const isAnyFace = isOf(...FACES);
export const isFace: HeadingTest = (heading) => isAnyFace(heading) && !OF_WHOLE.test(heading.text);
export const isCurrentFace = isOf('current_face');
const isMarketValue = isOf('value');
const [isOriginalFace, isPar, isQuantity] = FACES.slice(1).map((family) => isOf(family));
const OTHER_NAMES = ['par amount', 'amount', 'position', 'määrä'];
const hasOtherName: HeadingTest = (heading) => spelledAs(OTHER_NAMES, [heading]).length > 0;

export function parseMoney(name: string, typed: unknown, origin?: Origin): Money {
  const amount = parseQuantity(name, typed, MONEY);
  return origin ? moneyAt(amount, origin) : { amount, currency: null };
}

export const AMOUNT_COLUMNS: {
  readonly [Field in keyof AmountCells]: Column<AmountCells[Field]>;
} = {
  notional: {
    headings: OTHER_NAMES,
    patterns: FACES.flatMap((family) => HEADINGS[family].patterns),
    unless: OF_WHOLE,
    required: true,
    unit: 'amount',
    asWritten: true,
    totalled: true,
    narrow(found, has) {
      const held = [isPar, hasOtherName, isQuantity];
      const faces = has('factor') ? [isOriginalFace, ...held] : [...held, isOriginalFace];
      return bestBy([isCurrentFace, ...faces], found);
    },
    parse: (typed, origin) => parseMoney('notional', typed, origin),
  },
  factor: {
    ...HEADINGS.factor,
    headings: [],
    unit: 'fraction',
    narrow: (found, has) => (has('notional')?.some(isCurrentFace) ? [] : found),
    parse(typed) {
      const factor = typed === null ? null : parseQuantity('factor', typed, FACTOR);
      if (factor !== 0) return factor;
      throw new InputError(
        'factor is 0.',
        'Delete the row if the note is repaid, or leave the cell blank if it has no factor.',
      );
    },
  },
  currency: {
    ...HEADINGS.currency,
    headings: [],
    ranked: true,
    parse: (typed) => (typed === null ? null : parseCurrency(typed)),
  },
};

export interface Amounts {
  /** For each row, in the currency of `exchange`. */
  readonly notionals: readonly number[];
  readonly exchange: Exchange;
  readonly doubts: readonly Advice[];
}

/** The currency that a row's amount is written in. Null for the result's own. */
export function currencyOf({ currency: written }: Money, cells: AmountCells): string | null {
  return written === 'base' ? null : (written ?? cells.currency);
}

export function amountsOf(
  table: Table<{ readonly amounts: AmountCells }>,
  columns: TableColumns,
  typed: ExchangeInput,
): Amounts {
  const { rows, reading, spelling } = table;
  return wording(spelling, () => {
    checkUnreadCurrencies(table);
    const { currency: chosen, fx } = parseExchange(typed);
    const codes = rows.map(({ value: { amounts } }) => currencyOf(amounts.notional, amounts));
    const held = codes.filter((code) => code !== null);
    const currency = locating(reading.source, () => reportingCurrency(held, chosen, fx));
    const exchange = { currency, fx };
    const needsCurrency = chosen === undefined && held.some((code) => code !== currency);

    const problems = new RowProblems(reading.source, sayOnce);
    const notionals = rows.map(({ row, value: { amounts } }, at) => {
      if (codes[at] === null && needsCurrency) {
        problems.add(
          row,
          advice`the currency is blank. Fill it in, or add ${option('currency', currency ?? 'CCY')} if that is the one.`,
        );
      }
      const rate = problems.attempt(row, null, () => rateOf(codes[at], exchange)) ?? NaN;
      return amounts.notional.amount * (amounts.factor ?? 1) * rate;
    });
    problems.throwIfAny();
    const doubts = [...faceDoubts(rows, columns), ...exchangeWarnings(held, exchange)];
    return { notionals, exchange, doubts };
  });
}

function faceDoubts(
  rows: Table<{ readonly amounts: AmountCells }>['rows'],
  { used: { notional, factor, currency }, unread, isChosen }: TableColumns,
): Advice[] {
  if (!notional) return [];
  const rowsWhere = (holds: (cells: AmountCells) => boolean): number[] =>
    rows.filter(({ value }) => holds(value.amounts)).map(({ row }) => row);
  const factored = rowsWhere((cells) => (cells.factor ?? 1) !== 1);
  const restated = rowsWhere(
    (cells) => cells.currency !== null && currencyOf(cells.notional, cells) !== cells.currency,
  );
  const rival = isChosen('notional') ? undefined : unread.find(isFace);
  const amounts = `column ${describeColumn(notional)}`;
  return [
    rival &&
      advice`the amounts held are read from ${amounts}. To read column ${describeColumn(rival)} instead, add ${option('column', `notional=${columnLetter(rival.index)}`)}.`,
    factor &&
      factored.length > 0 &&
      advice`${amounts} is multiplied by column ${describeColumn(factor)} in ${describeRows(factored)}. If it is the current face already, add ${option('ignore', columnLetter(factor.index))}.`,
    currency &&
      restated.length > 0 &&
      `${amounts} is taken to be in the currency that it shows, not in that of column ${describeColumn(currency)}, in ${describeRows(restated)}. If that is wrong, take the currency out of its heading and cells.`,
    isMarketValue(notional) &&
      `${amounts} is read as par, though its heading says market value. That understates a note that is priced below par. Give its par instead.`,
    !factor &&
      !isChosen('notional') &&
      isOriginalFace(notional) &&
      `${amounts} is read as the amount held now. If any has been repaid, add a column "Factor" or "Current face".`,
  ].filter((doubt) => doubt !== undefined && doubt !== false);
}
