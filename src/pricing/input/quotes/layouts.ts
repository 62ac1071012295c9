/** The ways in which quotes are laid out, each read into one list of numbers with their labels. */
import { advice, option } from '../../../credit/advice';
import { InputError, wording } from '../../../credit/input-error';
import { TRANCHE_POINTS } from '../../../input/batch';
import { describeColumn } from '../../../input/table/heading';
import type { Reading } from '../../../input/table/reading';
import type { Column, Origin, Schema } from '../../../input/table/schema';
import { cellText } from '../../../input/table/sheet';
import { readSource, type TableSource } from '../../../input/table/source';
import type { Written } from '../bare-percents';
import {
  columnsHeaded,
  fits,
  hasSheet,
  NO_FIGURE,
  turned,
  withoutCaptions,
} from '../../../input/table/layouts';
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
  readonly unit: Entry['unit'];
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

const YEARS = /^\d\d?(?:[.,]\d+)?$/;
const TENOR_HEADING = /tenor|maturity|\bterm\b|years|expiry|horizon|maturiteetti/i;

function toCell(value: Written, origin?: Origin): Cell | null {
  if (!origin) return null;
  const { text, unit } = origin.heading;
  return {
    heading: YEARS.test(text) ? `${text}Y` : text,
    // The sign at the end of "0-3%" is no unit of the quotes.
    unit: (unit === '%' || unit === 'bp') && !RANGE.test(text) ? unit : null,
    value: NO_FIGURE.test(String(value)) ? null : value,
  };
}

function toLabel(text: Written, origin?: Origin): string[] {
  // Excel may pass a blank cell as 0.
  if (text === null || text === '0') return [];
  const heading = origin?.heading.text ?? '';
  const isTenor = YEARS.test(`${text}`) && TENOR_HEADING.test(heading);
  return [isTenor ? `${text}${/month/i.test(heading) ? 'M' : 'Y'}` : `${text}`];
}

const LABEL: Columns['label'] = {
  headings: [
    'term',
    'years',
    'expiry',
    'horizon',
    'maturiteetti',
    'index',
    'index name',
    'series',
    'side',
    'type',
    'quote type',
  ],
  patterns: [/^(tenor|maturity)/, /date$/],
  several: true,
  parse: toLabel,
};

function pointColumns(lower?: RegExp, upper?: RegExp): Partial<Columns> {
  const point = (column: Column<number>, pattern?: RegExp): Column<Written> => ({
    ...column,
    fallbacks: pattern && [pattern],
    parse: (value) => value,
  });
  return {
    attach: point(TRANCHE_POINTS.attach, lower),
    detach: point(TRANCHE_POINTS.detach, upper),
  };
}

const NAMED_RANGE = {
  headings: ['tranches', 'tranche name', 'slice', 'attach-detach', 'attachment-detachment'],
  required: true,
  several: true,
  parse: (text) => [rangeIn(`${text}`) ?? []].flat(),
} satisfies Columns['tranche'];
/** A table's corner often has no heading. */
const UNNAMED_RANGE = { ...NAMED_RANGE, patterns: [/^$/], unless: /\d/ };

const SPREAD_AND_UPFRONT = {
  spread: {
    headings: ['running spread', 'running', 'premium', 'coupon', 'mid'],
    unless: TENOR,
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
const ANY_QUOTES = quoteColumns(`${QUOTE_HEADING}|${YEARS.source}`);

const schemaOf = (columns: Partial<Columns>): QuoteSchema => ({
  columns: { label: LABEL, ...columns },
  guesses: ['numbers'],
  toRow: toEntries,
});

const BY_POINTS = [
  schemaOf({ ...pointColumns(), ...SPREAD_AND_UPFRONT }),
  schemaOf({ ...pointColumns(), ...ANY_QUOTES }),
  schemaOf({
    ...pointColumns(
      /^(tranche)?(low(er)?|att(ach(ment)?)?|ap|k1)(bound|point|pt|strike)?$/,
      /^(tranche)?(high|upper|det(ach(ment)?)?|dp|k2)(bound|point|pt|strike)?$/,
    ),
    ...ANY_QUOTES,
  }),
];
const BY_RANGES = [NAMED_RANGE, UNNAMED_RANGE].flatMap((tranche) =>
  [SPREAD_AND_UPFRONT, ANY_QUOTES].map((quotes) => schemaOf({ tranche, ...quotes })),
);
const TRANCHES_ACROSS = schemaOf({
  label: { ...columnsHeaded(`(?!.*${RANGE.source})`), parse: toLabel },
  ...quoteColumns(`(?!.*(${NO_QUOTE.source})).*${RANGE.source}`),
});

export function readEntries(source: TableSource): { entries: Entry[]; reading: Reading } {
  const { rows, reading } = readSource(...chooseLayout(source));
  wording(source.spelling, () => refuseLoneCoupon(source, reading));
  refuseUnitsUnderRanges(reading);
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
  const bare = withoutCaptions(source);
  const isAcross = hasSheet(bare, TRANCHES_ACROSS, ({ rows }) =>
    rows.some((cells) => cells.filter((cell) => RANGE.test(cellText(cell))).length > 1),
  );
  const schema = isAcross ? TRANCHES_ACROSS : BY_RANGES.find((layout) => fits(bare, layout));
  return schema ? [bare, schema] : [source, BY_POINTS[0]];
}

function toEntries(values: Values): Omit<Entry, 'row'>[] {
  const { label, spread, upfront, quote = [] } = values;
  const entry = ({ heading, unit, value }: Cell): Omit<Entry, 'row'> => {
    const labels = [heading, ...label];
    return {
      ...pointsOf(values, heading),
      value,
      labels,
      measure: labels.map(measureIn).find(Boolean) ?? null,
      unit: labels.map(unitIn).find(Boolean) ?? unit,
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

/** The table reader takes the sign in "0-3%" for the column's unit, and so misses one below it. */
function refuseUnitsUnderRanges({ source, usedColumns, skippedRows }: Reading): void {
  const units = skippedRows.find(
    ({ reason, text }) => reason === 'units' && unitIn(text.replace(/bps?/gi, '')),
  );
  if (!units || !usedColumns.some(({ text }) => RANGE.test(text))) return;
  throw new InputError(
    `${source}: row ${units.row} marks quotes in percent, which could be upfronts or running spreads.`,
    'Delete the row, and say it in their headings, as in "0-3% upfront (%)".',
  );
}
