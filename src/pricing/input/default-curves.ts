/** A replacement for the shipped default curves: cumulative PDs by year and rating, either way round. */
import { InputError, locating } from '../../credit/input-error';
import { type Rating, RATINGS } from '../../credit/ratings';
import { MATURITY } from '../../credit/tranche';
import { parseQuantity } from '../../input/numbers';
import { MOODYS_NOTCHES, readOffScale, readRatingSymbol } from '../../input/rating-symbols';
import { headingKey } from '../../input/table/heading';
import { noticesOf, type Reading } from '../../input/table/reading';
import type { Column, Schema } from '../../input/table/schema';
import { readSource, type TableSource } from '../../input/table/source';
import { groupBy } from '../../maths/arrays';
import type { DefaultCurves } from '../rating-measures';
import { inPercent, isBare, provesPercent, type Written } from './bare-percents';
import { columnsHeaded, fits, hasSheet, NO_FIGURE } from '../../input/table/layouts';
import { fraction } from './typed-options';

/** A bare PD is in percent, as agencies print these tables. */
interface Entry {
  readonly rating: Rating;
  readonly year: number;
  readonly pd: Written;
}

/** Agencies' names for whole letter grades, and for everything from CCC down. */
const GRADES: Partial<Record<Rating, string[]>> = {
  BBB: ['Baa'],
  BB: ['Ba'],
  CCC: ['Caa', 'CCC/C', 'CCC to C', 'Caa-C'],
};
const YEAR = /(?:years?|yr|y)?[\s-]*(\d\d?(?:\.\d+)?)[\s-]*(?:y|yrs?|years?)?(?:\s*\(%\))?$/.source;

function parseYear(typed: Written): number {
  const years = new RegExp(`^${YEAR}`, 'i').exec(String(typed))?.[1] ?? typed;
  return parseQuantity('year', years, { ...MATURITY, min: 0 });
}

/** No cell reads as empty text, so it can stand for a column that is not there. */
const ABSENT = '';

const ratingColumn = (rating: Rating, notch: number): [Rating, Column<Written>] => [
  rating,
  {
    headings: [MOODYS_NOTCHES[notch], ...(GRADES[rating] ?? [])],
    alternative: true,
    ...(rating === 'CCC' && { ranked: true }),
    unit: 'fraction',
    ifAbsent: ABSENT,
    parse: (pd) => pd,
  },
];

const YEARS_DOWN: Schema<Readonly<Record<string, Written>>, Entry[]> = {
  columns: {
    year: {
      headings: ['years', 'maturity', 'horizon', 'time horizon', 'vuosi'],
      required: true,
      unit: 'years',
      parse: parseYear,
    },
    ...Object.fromEntries(RATINGS.map(ratingColumn)),
  },
  toRow: (values) =>
    RATINGS.filter((rating) => values[rating] !== ABSENT).map((rating) => ({
      rating,
      year: values.year as number,
      pd: values[rating],
    })),
};

const YEARS_ACROSS: Schema<{ rating: Rating[]; pd: Omit<Entry, 'rating'>[] }, Entry[]> = {
  columns: {
    rating: {
      ...columnsHeaded(`(?!${YEAR})`),
      required: true,
      parse: (text) => ratingsIn(`${text}`),
    },
    pd: {
      ...columnsHeaded(YEAR),
      required: true,
      unit: 'fraction',
      asWritten: true,
      parse: (pd, origin) => [{ pd, year: parseYear(origin?.heading.text ?? null) }],
    },
  },
  report: {
    blank: NO_FIGURE,
    leaveOut: ({ texts }, keep) =>
      !keep.includes('rows') && texts.flatMap(ratingsIn).length === 0 ? 'no rating' : null,
  },
  toRow({ rating: [rating], pd }) {
    if (rating) return pd.map((entry) => ({ ...entry, rating }));
    throw new InputError('the rating stands under a year.', 'Put it in a column of its own.');
  },
};

function ratingsIn(text: string): Rating[] {
  const symbol = readRatingSymbol(text);
  if (symbol) return symbol === 'defaulted' || readOffScale(text) ? [] : [symbol];
  return RATINGS.filter((rating) => GRADES[rating]?.map(headingKey).includes(headingKey(text)));
}

export function readDefaultCurves(source: TableSource): {
  curves: DefaultCurves;
  notices: string[];
} {
  const isAcross =
    !fits(source, YEARS_DOWN) && fits(source, YEARS_ACROSS) && hasRatingsDown(source);
  const { rows, reading }: { rows: readonly { row: number; value: Entry[] }[]; reading: Reading } =
    isAcross ? readSource(source, YEARS_ACROSS) : readSource(source, YEARS_DOWN);
  const entries = rows.flatMap(({ row, value }) => value.map((entry) => ({ ...entry, row })));
  return { curves: locating(reading.source, () => toCurves(entries)), notices: noticesOf(reading) };
}

function hasRatingsDown(source: TableSource): boolean {
  const isRated = (cells: readonly unknown[]): boolean =>
    cells.some((cell) => typeof cell === 'string' && ratingsIn(cell).length > 0);
  return hasSheet(source, YEARS_ACROSS, ({ rows }) => rows.filter(isRated).length > 1);
}

function toCurves(entries: readonly (Entry & { readonly row: number })[]): DefaultCurves {
  const given = entries.flatMap(({ pd }) => pd ?? []);
  if (given.every(isBare) && !provesPercent(given)) {
    throw new InputError(
      'no PD is above 1, so they could be percent or fractions.',
      'Add percent signs.',
    );
  }
  const byRating = groupBy(
    entries.toSorted((a, b) => a.year - b.year),
    ({ rating }) => rating,
  );
  const ratings = RATINGS.flatMap((rating) => {
    const curve = byRating.get(rating);
    return curve ? { rating, pds: toPds(curve) } : [];
  });
  return { years: [...new Set(entries.map(({ year }) => year))].sort((a, b) => a - b), ratings };
}

/** Of one rating, by rising year. */
function toPds(curve: readonly (Entry & { readonly row: number })[]): number[] {
  let before = 0;
  return curve.map(({ row, rating, year, pd: written }, k) => {
    const place = `row ${row}, ${rating} in year ${year}`;
    if (written === null)
      throw new InputError(`${place} is blank.`, 'Fill it in, or delete the rating or the year.');
    const pd = locating(place, () => parseQuantity('PD', inPercent(written), fraction(0, 1)));
    if (year === 0 && pd > 0)
      throw new InputError(
        `row ${row}, ${rating} is above zero in year 0.`,
        'Count the first year as 1.',
      );
    if (year === curve[k - 1]?.year) throw new InputError(`${place} is given twice.`, 'Keep one.');
    if (pd < before)
      throw new InputError(`${place} is below the year before.`, 'Give cumulative PDs.');
    before = pd;
    return pd;
  });
}
