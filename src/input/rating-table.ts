/** A table of PDs and spread volatilities, with a row for each rating class that it changes. */
import { ASSUMPTIONS, type Assumptions } from '../credit/assumptions';
import { InputError } from '../credit/input-error';
import { formatQuantity, type Quantity } from '../credit/quantity';
import { RATING_CLASSES, type RatingClass } from '../credit/ratings';
import { parseClassValue } from './assumption-values';
import { readRatingSymbol } from './rating-symbols';
import type { Table } from './table/read-table';
import { RowProblems } from './table/row-problems';
import type { Column, Schema } from './table/schema';
import { listOf, quote } from './typed-value';

const FIGURES = ['pd', 'spread_volatility'] as const;

interface ClassRow extends Record<(typeof FIGURES)[number], number | null> {
  readonly rating: RatingClass;
}

function figure(
  name: (typeof FIGURES)[number],
  unit: 'fraction' | 'bp',
  headings: string[],
): Column<number | null> {
  const quantity = ASSUMPTIONS[name].quantity as Quantity;
  return {
    headings,
    unit,
    ifAbsent: null,
    parse: (typed) => parseClassValue(name, typed, quantity),
  };
}

export const RATING_TABLE: Schema<ClassRow, ClassRow> = {
  columns: {
    rating: {
      headings: ['class', 'rating class', 'luottoluokitus', 'luokka'],
      required: true,
      parse(typed) {
        // S&P's studies print their lowest class as CCC/C.
        const symbol = readRatingSymbol(String(typed ?? '').replace(/\/C$/i, ''));
        const name = RATING_CLASSES.find((each) => each === symbol);
        if (name) return name;
        throw new InputError(
          `rating ${typed === null ? 'is blank' : `${quote(typed)} is not a class`}.`,
          `Use ${listOf(RATING_CLASSES)}; notches are interpolated.`,
        );
      },
    },
    pd: figure('pd', 'fraction', [
      'one-year PD',
      '1y PD',
      'default probability',
      'default rate',
      'maksukyvyttömyystodennäköisyys',
    ]),
    spread_volatility: figure('spread_volatility', 'bp', [
      'spread vol',
      'volatility',
      'sigma',
      'volatiliteetti',
    ]),
  },
  toRow: (row) => row,
};

export function withRatingTable(
  base: Assumptions,
  { rows, reading }: Table<ClassRow>,
): Assumptions {
  if (reading.usedColumns.length < 2) {
    throw new InputError(
      `${reading.source}: it has no figures.`,
      'Add a column headed pd or spread volatility.',
    );
  }
  const tables = { pd: { ...base.pd }, spread_volatility: { ...base.spread_volatility } };
  const problems = new RowProblems(reading.source);
  const seen = new Set<RatingClass>();
  for (const { row, value } of rows) {
    problems.attempt(row, null, () => {
      if (seen.has(value.rating))
        throw new InputError(`${value.rating} is given twice.`, 'Keep one row.');
    });
    seen.add(value.rating);
    for (const name of FIGURES)
      tables[name][value.rating] = value[name] ?? tables[name][value.rating];
  }
  problems.throwIfAny();
  return { ...base, ...tables };
}

/** `result` is what `withRatingTable` gave. */
export function ratingTableWarnings(
  { pd }: Assumptions,
  { rows, reading }: Table<ClassRow>,
): string[] {
  const absent = RATING_CLASSES.filter((name) => !rows.some(({ value }) => value.rating === name));
  // A PD of 0.14 that was meant as 0.14% is a legal value, but it breaks the order.
  const inverted = RATING_CLASSES.slice(1).flatMap((worse, index) => {
    const better = RATING_CLASSES[index];
    const [high, low] = [better, worse].map((name) => formatQuantity(pd[name], 'fraction'));
    return pd[better] > pd[worse]
      ? `the PD of ${better} (${high}) is above that of ${worse} (${low}). Check its unit: 0.14 is 14%.`
      : [];
  });
  const kept =
    absent.length > 0 ? [`no row for ${listOf(absent)}, whose figures stay as they were.`] : [];
  return [...kept, ...inverted].map((warning) => `${reading.source}: ${warning}`);
}
