/** What only a whole column can settle: the unit of its numbers, and the order of its dates. */
import { advice, joinAdvice, option } from '../../credit/advice';
import { RATINGS } from '../../credit/ratings';
import { LIKELY_MARGIN } from '../../input/note-headings';
import { describeColumn } from '../../input/table/heading';
import type { Table } from '../../input/table/read-table';
import { RowProblems, sayOnce } from '../../input/table/row-problems';
import { type TableSource, typedOnce } from '../../input/table/source';
import {
  DATE_ORDERS,
  type DateOrder,
  possibleOrders,
  readWrittenDate,
  type WrittenDate,
} from '../../input/table/written-date';
import { listOf, parseChoice, quote } from '../../input/typed-value';
import type { MoneyCells, ShareField, TermCells } from './columns';

const PER_WHOLE = { fraction: 1, percent: 100, points: 100, bp: 10_000 };
type ShareUnit = keyof typeof PER_WHOLE;

interface Scale {
  /** The first that makes every number likely is the column's. */
  readonly units: readonly ShareUnit[];
  /** As fractions. Zeros have no say. */
  readonly likely: readonly [low: number, high: number];
}

const SCALES: Readonly<Record<ShareField, Scale>> = {
  price: { units: ['points', 'fraction'], likely: [0.02, 1.5] },
  factor: { units: ['fraction', 'percent'], likely: [0, 1.5] },
  margin: { units: ['bp', 'percent', 'fraction'], likely: LIKELY_MARGIN },
  coupon: { units: ['fraction', 'percent', 'bp'], likely: [0, 0.5] },
  attach: { units: ['percent', 'fraction'], likely: [0.01, 0.99] },
  detach: { units: ['fraction', 'percent'], likely: [0.011, 1] },
  thickness: { units: ['fraction', 'percent'], likely: [0.005, 1] },
};
const SHARE_FIELDS = Object.keys(SCALES) as ShareField[];
/** No note trades above this fraction of par, so a larger bare price is in points. */
const HIGHEST_PRICE = 1.2;

/** The user's word, which settles a column. */
export interface ColumnChoices {
  readonly units?: Partial<Record<ShareField, ShareUnit>>;
  readonly dateOrder?: DateOrder;
}

/** A row with its shares as fractions, and its maturity as YYYY-MM-DD. */
export type Settled<Cells> = Omit<Cells, ShareField | 'maturity'> &
  Record<ShareField, number | null> & {
    readonly row: number;
    readonly maturity: string | null;
    /** What a date in its name may be: none, one, or two if the order of day and month is open. */
    readonly datesInName: readonly string[];
  };

type Rows = Table<TermCells & Partial<MoneyCells>>['rows'];

export function columnChoicesOf(source: TableSource): ColumnChoices {
  const dateOrder = typedOnce(source, 'date-order');
  const units = source.typed('unit').map((entry) => {
    const [name, typed] = entry.split('=');
    const field = parseChoice(advice`The field in ${option('unit')}`, name, SHARE_FIELDS);
    return [field, parseChoice(`The unit of ${field}`, typed, SCALES[field].units)] as const;
  });
  return {
    units: Object.fromEntries(units),
    dateOrder:
      dateOrder === undefined
        ? undefined
        : parseChoice([option('date-order')], dateOrder, DATE_ORDERS),
  };
}

export function settleColumns<Cells extends TermCells>(
  { rows, reading }: Table<Cells>,
  choices: ColumnChoices,
): { rows: Settled<Cells>[]; remarks: string[] } {
  const problems = new RowProblems(reading.source, sayOnce);
  const remarks: string[] = [];
  const divisors = new Map<ShareField, number>();
  for (const field of SHARE_FIELDS) {
    const column = reading.usedColumns.find((used) => used.field === field);
    const bare = rows.filter(({ value }) => value[field]?.value && !value[field].hasUnit);
    if (!column || bare.length === 0) continue;
    const headed = /points|pts/i.test(column.text) ? '%' : column.unit;
    const stated =
      headed === '%' ? 'percent' : headed === 'bp' || headed === 'fraction' ? headed : null;
    const unit = choices.units?.[field] ?? inferUnit(field, bare, stated);
    if (typeof unit === 'string') {
      divisors.set(field, PER_WHOLE[unit]);
      if (!stated) remarks.push(`column ${describeColumn(column)} is read in ${unit}.`);
      continue;
    }
    const { units } = SCALES[field];
    const ways = joinAdvice(
      units.map((each) => [option('unit', `${field}=${each}`)]),
      ' or ',
    );
    const message = advice`${field} in column ${describeColumn(column)} could be ${listOf(units)}, as with ${quote(unit[0].value[field]?.value)}. Put the column in one unit, or state it with ${ways}.`;
    for (const { row } of unit) problems.add(row, message);
  }
  const order = settleDateOrder(rows, choices.dateOrder, problems);
  problems.throwIfAny();

  const datesInNames = settleDatesInNames(rows, choices.dateOrder);

  const settled = rows.map(({ row, value: cells }, at) => {
    const shares = SHARE_FIELDS.map((field) => {
      const share = cells[field];
      const divisor = share?.hasUnit ? 1 : (divisors.get(field) ?? 1);
      return [field, share && tidy(share.value / divisor)] as const;
    });
    return {
      ...cells,
      ...Object.fromEntries(shares),
      row,
      maturity: cells.maturity?.[order] ?? null,
      datesInName: datesInNames[at],
    };
  });
  return { rows: settled as unknown as Settled<Cells>[], remarks };
}

/** The column's unit, or else the rows that put it in doubt. */
function inferUnit(field: ShareField, rows: Rows, stated: ShareUnit | null): ShareUnit | Rows {
  const { units, likely } = SCALES[field];
  const hasPoints = rows.some(
    ({ value }) => (value.price?.value ?? 0) > 100 * SCALES.price.likely[0],
  );
  const misfits = (unit: ShareUnit): Rows =>
    rows.filter(({ value: cells }) => {
      const share = (cells[field]?.value ?? 0) / PER_WHOLE[unit];
      if (share >= likely[0] && share <= likely[1]) return false;
      const isLow = field === 'price' && share < likely[0];
      return !(isLow && (matchesValue(share, cells) || (hasPoints && mayBeWorthless(cells))));
    });
  const fitting = units.find((unit) => misfits(unit).length === 0);
  if (stated) {
    // A heading in percent over fractions is a sheet that has lost its format.
    return fitting && misfits(stated).length === rows.length ? rows : stated;
  }
  return fitting ?? units.map(misfits).reduce((a, b) => (b.length < a.length ? b : a));
}

function matchesValue(price: number, cells: Partial<MoneyCells>): boolean {
  const par = cells.current_face ?? cells.par ?? cells.quantity ?? cells.original_face;
  if (!par || !cells.value) return false;
  // Loose enough for a factor or a rate of exchange: the other reading is 100 times as much.
  return Math.abs(Math.log10(cells.value.amount / (price * par.amount))) < 0.5;
}

/** Among prices in points, 0.9 is a slip for 90, unless the note may well be worth next to nothing. */
function mayBeWorthless({ price, rating }: TermCells): boolean {
  const distressed: readonly string[] = ['D', ...RATINGS.slice(RATINGS.indexOf('CCC+'))];
  return (price?.value ?? 0) > HIGHEST_PRICE || rating.some((each) => distressed.includes(each));
}

function settleDateOrder(
  rows: Rows,
  chosen: DateOrder | undefined,
  problems: RowProblems,
): DateOrder {
  const dated = rows.flatMap(({ row, value }) =>
    value.maturity ? { row, ...value.maturity } : [],
  );
  const possible = possibleOrders(dated);
  if (!chosen && possible.length === 2) {
    const doubtful = dated.filter(({ dmy, mdy }) => dmy !== mdy);
    for (const { row } of doubtful) {
      const readings = `${doubtful[0].dmy} or ${doubtful[0].mdy}`;
      problems.add(
        row,
        advice`the order of day and month is unclear: the first could be ${readings}. Add ${option('date-order', 'dmy')} or ${option('date-order', 'mdy')}.`,
      );
    }
  }
  const faults = (order: DateOrder): typeof dated => dated.filter((date) => date[order] === null);
  const order = chosen ?? (faults('mdy').length < faults('dmy').length ? 'mdy' : 'dmy');
  const cause = chosen ? option('date-order', chosen) : "the column's other dates";
  for (const { row } of faults(order)) {
    problems.add(
      row,
      advice`the maturity's day and month go against ${cause}. Write it as in 2037-04-20.`,
    );
  }
  return order;
}

/** As in "Elm CLO 3 5.52% 04/05/2038". The other names may settle the order of day and month. */
function settleDatesInNames(rows: Rows, chosen: DateOrder | undefined): string[][] {
  const dates = rows.map(({ value: { name, description } }): WrittenDate | null => {
    const [written] = /\b\d{1,4}([-/.])\w{1,3}\1\d{2,4}\b/.exec(`${name} ${description}`) ?? [];
    return written ? readWrittenDate(written) : null;
  });
  const possible = chosen ? [chosen] : possibleOrders(dates.filter((date) => date !== null));
  const orders = possible.length > 0 ? possible : DATE_ORDERS;
  return dates.map((date) => [...new Set(orders.flatMap((order) => date?.[order] ?? []))]);
}

/** Drops binary noise, so that 27.2 ÷ 100 is 0.272. */
export function tidy(value: number): number {
  return Number(value.toPrecision(12));
}
