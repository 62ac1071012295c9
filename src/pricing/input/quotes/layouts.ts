/** The ways in which quotes are laid out, each read into one list of numbers with their labels. */
import { advice, option } from '../../../credit/advice';
import { InputError, wording } from '../../../credit/input-error';
import { TRANCHE_POINTS } from '../../../input/batch';
import { describeColumn } from '../../../input/table/heading';
import type { Reading } from '../../../input/table/reading';
import type { Column, Origin, Schema } from '../../../input/table/schema';
import { readSource, type TableSource } from '../../../input/table/source';
import type { Written } from '../bare-percents';
import {
  columnsHeaded,
  fits,
  headerRowOf,
  NO_FIGURE,
  turned,
  withoutCaptions,
} from '../table-layouts';
import { type Measure, measureIn, NO_QUOTE, RANGE, rangeIn, TENOR, unitIn } from './labels';

interface Points {
  readonly attach: Written;
  readonly detach: Written;
}

/** One cell of a table of quotes. */
export interface Entry extends Points {
  readonly row: number;
  readonly value: Written;
  /** Null where nothing says. */
  readonly measure: Measure | null;
  /** That of a bare value, if the table reader has not applied it. */
  readonly unit: '%' | 'bp' | null;
  /** Its column's heading, then its row's tenor, date and the like. */
  readonly labels: readonly string[];
}

interface Cell {
  readonly heading: string;
  readonly value: Written;
}

/** Each layout has some of these. */
interface Values extends Partial<Points> {
  readonly label: readonly string[];
  readonly tranche?: readonly Points[];
  readonly spread?: Cell | null;
  readonly upfront?: Cell | null;
  readonly quote?: readonly Cell[];
}

type QuoteSchema = Schema<Values, Omit<Entry, 'row'>[]>;
type Columns = QuoteSchema['columns'];

function toCell(value: Written, origin?: Origin): Cell | null {
  if (!origin) return null;
  return { heading: origin.heading.text, value: NO_FIGURE.test(String(value)) ? null : value };
}

const TENOR_HEADING = /tenor|maturity|\bterm\b|maturiteetti/i;

function toLabel(text: Written, origin?: Origin): string[] {
  // Excel may pass a blank cell as 0.
  if (text === null || text === '0') return [];
  const isYears =
    /^\d\d?([.,]\d+)?$/.test(`${text}`) && TENOR_HEADING.test(origin?.heading.text ?? '');
  return [isYears ? `${text}${/month/i.test(origin?.heading.text ?? '') ? 'M' : 'Y'}` : `${text}`];
}

const LABEL: Columns['label'] = {
  headings: ['term', 'maturiteetti', 'index', 'index name', 'series', 'side', 'type', 'quote type'],
  patterns: [/^(tenor|maturity)/, /date$/],
  several: true,
  parse: toLabel,
};

const point = (column: Column<number>): Column<Written> => ({ ...column, parse: (value) => value });

const POINT_COLUMNS = {
  attach: point(TRANCHE_POINTS.attach),
  detach: point(TRANCHE_POINTS.detach),
};

/** A table's corner often has no heading. */
const RANGE_COLUMN = {
  tranche: {
    headings: ['tranches', 'tranche name', 'slice', 'attach-detach', 'attachment-detachment'],
    patterns: [/^$/],
    required: true,
    several: true,
    parse: (text) => [rangeIn(`${text}`) ?? []].flat(),
  },
} satisfies Partial<Columns>;

const SPREAD_AND_UPFRONT = {
  spread: {
    headings: ['running spread', 'running', 'premium', 'coupon', 'mid'],
    required: true,
    unit: 'bp',
    parse: toCell,
  },
  upfront: {
    headings: [],
    patterns: [/upfront/],
    unless: NO_QUOTE,
    unit: 'fraction',
    parse: toCell,
  },
} satisfies Partial<Columns>;

const quoteColumns = (test: string): Pick<Columns, 'quote'> => ({
  quote: {
    ...columnsHeaded(test),
    required: true,
    unit: 'bp',
    asWritten: true,
    parse: (value, origin) => [toCell(value, origin) ?? []].flat(),
  },
});

const QUOTE_WORD = /spread|running|coupon|premium|up.?front|quote|(?<![a-z])(bid|ask|offer|mid)/;
const QUOTE_HEADING = `(?!.*(${NO_QUOTE.source}|${RANGE.source}|date|type|index|tenor|maturity)).*(${QUOTE_WORD.source}|${TENOR.source})`;
const ANY_QUOTES = quoteColumns(QUOTE_HEADING);

const schemaOf = (columns: Partial<Columns>): QuoteSchema => ({
  columns: { label: LABEL, ...columns },
  toRow: toEntries,
});

const BY_POINTS = [SPREAD_AND_UPFRONT, ANY_QUOTES].map((quotes) =>
  schemaOf({ ...POINT_COLUMNS, ...quotes }),
);
const BY_RANGES = [
  ...[SPREAD_AND_UPFRONT, ANY_QUOTES].map((quotes) => schemaOf({ ...RANGE_COLUMN, ...quotes })),
  // A column for each tranche.
  schemaOf({
    label: { ...columnsHeaded(`(?!.*${RANGE.source})`), parse: toLabel },
    ...quoteColumns(`(?!.*(${NO_QUOTE.source})).*${RANGE.source}`),
  }),
];

export function readEntries(source: TableSource): { entries: Entry[]; reading: Reading } {
  const { rows, reading } = readSource(...chooseLayout(source));
  wording(source.spelling, () => refuseLoneCoupon(source, reading));
  return {
    entries: rows.flatMap(({ row, value }) => value.map((entry) => ({ ...entry, row }))),
    reading,
  };
}

function chooseLayout(source: TableSource): [TableSource, QuoteSchema] {
  for (const each of [source, turned(source)]) {
    const schema = BY_POINTS.find((layout) => fits(each, layout));
    if (schema) return [each, schema];
  }
  // A row of data can pass for the headings of another of these layouts, so the highest wins.
  const bare = withoutCaptions(source);
  const rows = BY_RANGES.map((layout) => headerRowOf(bare, layout));
  const highest = Math.min(...rows);
  return highest < Infinity ? [bare, BY_RANGES[rows.indexOf(highest)]] : [source, BY_POINTS[0]];
}

function toEntries(values: Values): Omit<Entry, 'row'>[] {
  const { label, spread, upfront, quote = [] } = values;
  const entry = ({ heading, value }: Cell): Omit<Entry, 'row'> => {
    const labels = [heading, ...label];
    return {
      ...pointsOf(values, heading),
      value,
      labels,
      measure: labels.map(measureIn).find(Boolean) ?? null,
      unit: labels.map(unitIn).find(Boolean) ?? null,
    };
  };
  const named = (cell: Cell | null | undefined, measure: Measure): Omit<Entry, 'row'>[] =>
    cell ? [{ ...entry(cell), measure, unit: null }] : [];
  // A heading such as "Mid" leaves it to the row's type.
  const ofSpread = spread && !upfront && !measureIn(spread.heading) ? entry(spread).measure : null;
  return [
    ...named(spread, ofSpread ?? 'spread'),
    ...named(upfront, 'upfront'),
    ...quote.map(entry),
  ];
}

function pointsOf({ attach, detach = null, tranche }: Values, heading: string): Points {
  if (attach !== undefined) return { attach, detach };
  const points = tranche ? tranche[0] : rangeIn(heading);
  if (points) return points;
  throw new InputError(
    'the tranche has no points.',
    'Write them as text such as 3-7%, or add the columns attach and detach.',
  );
}

/** Without its upfront, a fixed coupon is no quote. */
function refuseLoneCoupon(source: TableSource, { usedColumns, ignoredColumns }: Reading): void {
  const coupon = usedColumns.find(({ field, text }) => field === 'spread' && /coupon/i.test(text));
  const rival = ignoredColumns.find(({ text }) => new RegExp(`^${QUOTE_HEADING}`, 'i').test(text));
  const isSettled =
    usedColumns.some(({ field }) => field === 'upfront') ||
    [...source.typed('column'), ...source.typed('ignore')].length > 0;
  if (!coupon || !rival || isSettled) return;
  throw new InputError(
    `${source.name}: the quote could be column ${describeColumn(coupon)} or ${describeColumn(rival)}.`,
    advice`Choose one with ${option('column', 'spread=HEADING')}, or add ${option('column', 'upfront=HEADING')} if the second holds upfronts.`,
  );
}
