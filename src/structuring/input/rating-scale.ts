/** A table of grades for sizing tranches, best first. */
import { InputError } from '../../credit/input-error';
import { type Grade, notchOf, withNotches } from '../sizing/rating-scale';
import { parseClassValue } from '../../input/assumption-values';
import { parseQuantity } from '../../input/numbers';
import { readOffScale, readRatingSymbol } from '../../input/rating-symbols';
import type { Table } from '../../input/table/read-table';
import { noticesOf } from '../../input/table/reading';
import { RowProblems } from '../../input/table/row-problems';
import type { Schema } from '../../input/table/schema';
import { readSource, type TableSource } from '../../input/table/source';

/** An agency's symbol in its usual spelling; any other name as typed. */
export function gradeName(typed: unknown): string {
  const text = (typeof typed === 'string' ? typed : '').trim();
  if (!text) throw new InputError('the rating is blank.', 'Name it.');
  const symbol = readRatingSymbol(text);
  return symbol && symbol !== 'defaulted' && !readOffScale(text) ? symbol : text;
}

const RATING_SCALE: Schema<Grade, Grade> = {
  columns: {
    rating: { headings: ['grade', 'luokitus', 'luottoluokitus'], required: true, parse: gradeName },
    pd: {
      headings: ['cumulative PD', 'default probability', 'probability of default'],
      required: true,
      unit: 'fraction',
      parse: (typed) => parseQuantity('PD', typed, { unit: 'fraction', min: 0, max: 1 }),
    },
    spread: {
      headings: ['market spread', 'marginaali'],
      required: true,
      unit: 'bp',
      parse: (typed) => parseClassValue('spread', typed, { unit: 'bp', min: 0, max: 100_000 }),
    },
  },
  toRow: (grade) => grade,
};

export function readRatingScale(source: TableSource): { grades: Grade[]; notices: string[] } {
  const table = readSource(source, RATING_SCALE);
  return { grades: toGrades(table), notices: noticesOf(table.reading) };
}

function toGrades({ rows, reading }: Table<Grade>): Grade[] {
  const problems = new RowProblems(reading.source);
  rows.forEach(({ row, value }, k) =>
    problems.attempt(row, null, () => {
      if (k > 0 && value.pd <= rows[k - 1].value.pd)
        throw new InputError(
          'its PD is not above that of the row before.',
          'List the best rating first.',
        );
      const worse = rows
        .slice(0, k)
        .find((each) => notchOf(value) >= 0 && notchOf(each.value) > notchOf(value));
      if (worse)
        throw new InputError(
          `${value.rating} is a better rating than ${worse.value.rating} above it, yet has a higher PD.`,
          'Correct one of them.',
        );
      if (rows.findIndex((each) => each.value.rating === value.rating) < k)
        throw new InputError('its rating is given twice.', 'Keep one.');
    }),
  );
  problems.throwIfAny();
  return withNotches(rows.map(({ value }) => value));
}
