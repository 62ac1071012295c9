/** A table of PDs and spread volatilities, with a row for each rating class that it changes. */
import { advice, option } from '../credit/advice';
import { ASSUMPTIONS, type Assumptions } from '../credit/assumptions';
import { InputError, locating, wording } from '../credit/input-error';
import { formatQuantity, type Quantity } from '../credit/quantity';
import { RATING_CLASSES, type RatingClass } from '../credit/ratings';
import { parseClassValue } from './assumption-values';
import { fits, turned } from './table/layouts';
import { noticesOf, type Reading } from './table/reading';
import { RowProblems } from './table/row-problems';
import type { Column, Schema } from './table/schema';
import { readSource, type TableSource } from './table/source';
import { isTransitionMatrix, readRatingClass, readTransitionMatrix } from './transition-matrix';
import { listOf, quote } from './typed-value';

const FIGURES = ['pd', 'spread_volatility'] as const;

interface ClassRow extends Record<(typeof FIGURES)[number], number | null> {
  readonly rating: RatingClass;
}

interface Figures {
  readonly rows: readonly { readonly row: number; readonly value: ClassRow }[];
  readonly reading: Reading;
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
    parse: (typed) => (typed === null ? null : parseClassValue(name, typed, quantity)),
  };
}

const RATING_TABLE: Schema<ClassRow, ClassRow> = {
  columns: {
    rating: {
      headings: ['class', 'rating class', 'luottoluokitus', 'luokka'],
      required: true,
      parse(typed) {
        const name = readRatingClass(String(typed ?? ''));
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

/** `base` with the table's figures. A transition matrix gives only PDs. */
export function readRatingTable(
  source: TableSource,
  base: Assumptions,
): { assumptions: Assumptions; notices: string[] } {
  const layouts = fits(source, RATING_TABLE) ? [source] : [source, turned(source)];
  const matrix = layouts.find(isTransitionMatrix);
  const table = matrix ? fromMatrix(matrix) : readSource(source, RATING_TABLE);
  const assumptions = wording(source.spelling, () => withFigures(base, table));
  return { assumptions, notices: [...noticesOf(table.reading), ...warningsOn(assumptions, table)] };
}

function fromMatrix(source: TableSource): Figures {
  const { rows, reading } = readTransitionMatrix(source);
  const toFigures = (rating: RatingClass, pd: number): ClassRow => ({
    rating,
    pd: locating(reading.source, () => RATING_TABLE.columns.pd.parse(pd)),
    spread_volatility: null,
  });
  return {
    rows: rows.map(({ row, rating, pd }) => ({ row, value: toFigures(rating, pd) })),
    reading,
  };
}

function withFigures(base: Assumptions, { rows, reading }: Figures): Assumptions {
  if (rows.every(({ value }) => FIGURES.every((name) => value[name] === null))) {
    throw new InputError(
      `${reading.source}: it has no figures.`,
      advice`Add a column headed pd or spread volatility, or choose one with ${option('column', 'pd=HEADING')}.`,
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

function warningsOn({ pd }: Assumptions, { rows, reading }: Figures): string[] {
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
  const blank = FIGURES.filter((name) =>
    reading.usedColumns.some(({ field }) => field === name),
  ).flatMap((name) =>
    rows
      .filter(({ value }) => value[name] === null)
      .map(
        ({ row, value }) =>
          `row ${row}: the ${name} of ${value.rating} is blank, so it stays as it was.`,
      ),
  );
  return [...kept, ...blank, ...inverted].map((warning) => `${reading.source}: ${warning}`);
}
