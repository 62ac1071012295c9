/** A replacement for the shipped default curves: a year on each row, and a column for each rating. */
import { InputError, locating } from '../../credit/input-error';
import { RATINGS } from '../../credit/ratings';
import { MATURITY } from '../../credit/tranche';
import type { DefaultCurves } from '../rating-measures';
import { parseQuantity, readNumber } from '../../input/numbers';
import { MOODYS_NOTCHES } from '../../input/rating-symbols';
import type { Table } from '../../input/table/read-table';
import { noticesOf } from '../../input/table/reading';
import type { Column, Schema } from '../../input/table/schema';
import { readSource, type TableSource } from '../../input/table/source';

/** A bare number is in percent, as agencies print these tables. */
interface Entry {
  readonly value: number;
  readonly isBare: boolean;
}
type Row = Readonly<Record<string, Entry | null>>;

const percentColumn: Omit<Column<Entry | null>, 'headings'> = {
  alternative: true,
  unit: 'fraction',
  parse(typed) {
    if (typed === null) return null;
    const isBare = readNumber('PD', typed)?.suffix === null;
    return {
      value: parseQuantity('PD', isBare ? `${typed}%` : typed, {
        unit: 'fraction',
        min: 0,
        max: 1,
      }),
      isBare,
    };
  },
};

const DEFAULT_CURVES: Schema<Row, Row> = {
  columns: {
    year: {
      headings: ['years', 'maturity', 'horizon', 'vuosi'],
      required: true,
      unit: 'years',
      parse: (typed) => ({
        value: parseQuantity('year', typed, { ...MATURITY, min: 0 }),
        isBare: false,
      }),
    },
    ...Object.fromEntries(
      RATINGS.map((rating, notch) => [
        rating,
        { ...percentColumn, headings: [MOODYS_NOTCHES[notch]] },
      ]),
    ),
  },
  toRow: (values) => values,
};

export function readDefaultCurves(source: TableSource): {
  curves: DefaultCurves;
  notices: string[];
} {
  const table = readSource(source, DEFAULT_CURVES);
  return { curves: toDefaultCurves(table), notices: noticesOf(table.reading) };
}

function toDefaultCurves({ rows, reading }: Table<Row>): DefaultCurves {
  const yearOf = ({ value }: { value: Row }): number => (value.year as Entry).value;
  const sorted = [...rows].sort((a, b) => yearOf(a) - yearOf(b));
  const given = RATINGS.filter((rating) =>
    reading.usedColumns.some(({ field }) => field === rating),
  );
  return locating(reading.source, () => {
    const entries = sorted.flatMap(({ value }) => given.flatMap((rating) => value[rating] ?? []));
    if (entries.every(({ value, isBare }) => isBare && value <= 0.01)) {
      throw new InputError(
        'no PD is above 1, so they could be percent or fractions.',
        'Add percent signs.',
      );
    }
    const ratings = given.map((rating) => ({
      rating,
      pds: sorted.map((each, k) => {
        const [entry, before] = [each.value[rating], k > 0 ? sorted[k - 1] : null];
        const place = `row ${each.row}, ${rating}`;
        if (!entry) throw new InputError(`${place} is blank.`, 'Fill it in, or delete the column.');
        if (yearOf(each) === 0 && entry.value > 0)
          throw new InputError(`${place} is above zero in year 0.`, 'Count the first year as 1.');
        if (before && yearOf(before) === yearOf(each))
          throw new InputError(`row ${each.row} repeats a year.`, 'Keep one.');
        if (entry.value < (before?.value[rating]?.value ?? 0)) {
          throw new InputError(`${place} is below the year before.`, 'Give cumulative PDs.');
        }
        return entry.value;
      }),
    }));
    return { years: sorted.map(yearOf), ratings };
  });
}
