/** An agency's one-year transition matrix, whose default column holds the PD of each rating class. */
import { advice, option } from '../credit/advice';
import { InputError, locating, wording } from '../credit/input-error';
import { RATING_CLASSES, type RatingClass } from '../credit/ratings';
import { sum } from '../maths/arrays';
import { readNumber } from './numbers';
import { readOffScale, readRatingSymbol } from './rating-symbols';
import { describeColumn } from './table/heading';
import { fits, NO_FIGURE } from './table/layouts';
import type { Reading } from './table/reading';
import type { Guess, Origin, Schema, SiftedRow } from './table/schema';
import { readSource, type TableSource } from './table/source';
import { quote } from './typed-value';

interface Share {
  /** A fraction if the cell or its heading has a unit; otherwise the number as it stands. */
  readonly value: number;
  readonly hasUnit: boolean;
}

interface MatrixRow {
  readonly rating: readonly RatingClass[];
  readonly pd: Share;
  /** The other states that a year may end in. */
  readonly to: readonly Share[];
  readonly withdrawn: readonly Share[];
}

/** A matrix that leaves out the withdrawn ratings has rows well short of 100%. */
const ROW_SUM = { least: 0.7, most: 1.02 };
const SEVERAL_YEARS =
  /(?<![\d.])(?:[2-9]|[12]\d|two|three|four|five|seven|ten)[ -]?(?:years?|yrs?|y)\b/i;
const ONE_YEAR = /\b(?:(?:1|one)[ -]?(?:year|yr|y)|annual)\b/i;

/** S&P prints its lowest class as CCC/C, and Moody's as Caa-C. */
export function readRatingClass(text: string): RatingClass | undefined {
  const bare = text.replace(/(?<=ccc|caa)\s*(?:[-–/]|to)\s*(?:c|cc|ca)$/i, '');
  const symbol = readRatingSymbol(bare);
  return RATING_CLASSES.find((each) => each === symbol);
}

/** CC and C count as CCC elsewhere, but here they have rows of their own. */
const classesIn = (text: string): RatingClass[] =>
  readOffScale(text) ? [] : [readRatingClass(text) ?? []].flat();

function parseShare(typed: string | number | null, origin?: Origin): Share {
  const number = readNumber('the share', typed === null || /^[-–—]$/.test(`${typed}`) ? 0 : typed);
  if (!number || number.value < 0)
    throw new InputError(`${quote(typed)} is no share.`, 'Give one such as 4.2%.');
  const isPercent = number.suffix === null && origin?.heading.unit === '%';
  return isPercent
    ? parseShare(`${typed ?? 0}%`)
    : { value: number.value, hasUnit: number.suffix !== null };
}

/** Agencies print several horizons in one table, each under its label. */
function ofLongerHorizons(rows: readonly SiftedRow[], keep: readonly Guess[]): Map<number, string> {
  const reasons = new Map<number, string>();
  let isLonger = false;
  for (const { row, texts } of keep.includes('rows') ? [] : rows) {
    const text = texts.join(' | ');
    if (ONE_YEAR.test(text) || SEVERAL_YEARS.test(text)) isLonger = !ONE_YEAR.test(text);
    if (isLonger) reasons.set(row, 'over one year');
  }
  return reasons;
}

const shares = { unit: 'fraction', asWritten: true, several: true, headings: [] } as const;

const MATRIX: Schema<MatrixRow, MatrixRow> = {
  columns: {
    pd: {
      headings: [
        'D',
        'default',
        'defaults',
        'defaulted',
        'def',
        'default rate',
        'SD/D',
        'D/SD',
        'RD/D',
        'to D',
        'to default',
      ],
      required: true,
      unit: 'fraction',
      asWritten: true,
      parse: parseShare,
    },
    to: {
      ...shares,
      patterns: [/^(to)?(a{1,3}|b{1,3}|c{1,3}|baa?|caa?)(plus|minus|[123]|(to)?(c|cc|ca))?$/],
      required: true,
      // The row's sum shows if a gap is more than nothing.
      parse: (typed, origin) => [parseShare(NO_FIGURE.test(`${typed}`) ? null : typed, origin)],
    },
    withdrawn: {
      ...shares,
      headings: ['NR', 'WR', 'WD', 'not rated'],
      parse: (typed, origin) => (origin ? [parseShare(typed, origin)] : []),
    },
    // The corner above the ratings may say anything, or nothing.
    rating: {
      headings: [],
      fallbacks: [/^/],
      several: true,
      freeText: true,
      parse: (typed) => classesIn(String(typed ?? '')),
    },
  },
  report: {
    leaveOut: ({ texts }, keep) =>
      keep.includes('rows') || texts.some((text) => classesIn(text).length > 0)
        ? null
        : 'no rating class',
    sift: ofLongerHorizons,
  },
  toRow(row) {
    if (row.rating.length === 1) return row;
    throw new InputError(
      `the row has ${row.rating.length === 0 ? 'no rating class' : 'several ratings'}.`,
      advice`Give it one, or choose the column of ratings with ${option('column', 'rating=LETTER')}.`,
    );
  },
};

export const isTransitionMatrix = (source: TableSource): boolean => fits(source, MATRIX);

/** Each `pd` is a fraction. */
export function readTransitionMatrix(source: TableSource): {
  rows: { row: number; rating: RatingClass; pd: number }[];
  reading: Reading;
} {
  const { rows, reading } = readSource(source, MATRIX);
  const all = ({ pd, to, withdrawn }: MatrixRow): Share[] => [pd, ...to, ...withdrawn];
  const isPercent = rows.some(({ value }) =>
    all(value).some((each) => !each.hasUnit && each.value > 1),
  );
  const fraction = ({ value, hasUnit }: Share): number =>
    isPercent && !hasUnit ? Number((value / 100).toPrecision(14)) : value;

  wording(source.spelling, () =>
    locating(reading.source, () => {
      checkOneYear(reading);
      for (const { row, value } of rows) checkRowSum(row, sum(all(value).map(fraction)));
      if (rows.length > 1 && rows.every(({ value }) => value.pd.value === 0))
        throw new InputError('no rating defaults in this matrix.', BY_ROWS);
    }),
  );
  const [column] = reading.usedColumns.filter(({ field }) => field === 'pd').map(describeColumn);
  const remarks = [
    ...reading.remarks,
    `read as a one-year transition matrix${isPercent ? ' in percent' : ''}, with the PDs in column ${column}.`,
    ...(rows.some(({ value }) => value.withdrawn.length > 0)
      ? ['the PDs are as printed: withdrawn ratings count as not having defaulted.']
      : []),
  ];
  return {
    rows: rows.map(({ row, value }) => ({ row, rating: value.rating[0], pd: fraction(value.pd) })),
    reading: { ...reading, remarks },
  };
}

const BY_ROWS =
  'Give a row for each rating at the start of the year, and a column for each at its end.';

function checkRowSum(row: number, total: number): void {
  if (total >= ROW_SUM.least && total <= ROW_SUM.most) return;
  throw new InputError(
    `row ${row} adds up to ${Number((100 * total).toPrecision(4))}%, not 100%.`,
    BY_ROWS,
  );
}

function checkOneYear({ skippedRows, headerRow }: Reading): void {
  const title = skippedRows.find(
    ({ row, text }) => row < headerRow && SEVERAL_YEARS.test(text) && !ONE_YEAR.test(text),
  );
  if (!title) return;
  throw new InputError(
    `row ${title.row} says ${quote(title.text)}, and the PDs must be for one year.`,
    'Give the one-year matrix. If this is it, delete the row.',
  );
}
