/** A table of grades for sizing tranches, best first. */
import { word } from '../../credit/advice';
import { InputError } from '../../credit/input-error';
import { type Grade, notchOf, withNotches } from '../sizing/rating-scale';
import { parseClassValue } from '../../input/assumption-values';
import { parseQuantity } from '../../input/numbers';
import { readOffScale, readRatingSymbol } from '../../input/rating-symbols';
import { noticesOf } from '../../input/table/reading';
import { RowProblems } from '../../input/table/row-problems';
import type { Schema } from '../../input/table/schema';
import { readSource, type TableSource } from '../../input/table/source';
import {
  inPercent,
  keepsNumbers,
  percentRemark,
  provesPercent,
  type Written,
} from '../../pricing/input/bare-percents';
import { fits, turned } from '../../input/table/layouts';
import { fraction } from '../../pricing/input/typed-options';

/** An agency's symbol in its usual spelling; any other name as typed. */
export function gradeName(typed: unknown): string {
  const text = (typeof typed === 'string' ? typed : '').trim();
  if (!text) throw new InputError('the rating is blank.', 'Name it.');
  const symbol = readRatingSymbol(text);
  return symbol && symbol !== 'defaulted' && !readOffScale(text) ? symbol : text;
}

type WrittenGrade = Omit<Grade, 'pd'> & { readonly pd: Written };

const RATING_SCALE: Schema<WrittenGrade, WrittenGrade> = {
  columns: {
    rating: { headings: ['grade', 'luokitus', 'luottoluokitus'], required: true, parse: gradeName },
    pd: {
      headings: [
        'cumulative PD',
        'default probability',
        'probability of default',
        'cumulative default probability',
        'cumulative default rate',
      ],
      required: true,
      unit: 'fraction',
      parse: (pd) => pd,
    },
    spread: {
      headings: ['market spread', 'marginaali'],
      required: true,
      unit: 'bp',
      parse: (typed) => parseClassValue('spread', typed, { unit: 'bp', min: 0, max: 100_000 }),
    },
  },
  guesses: ['numbers'],
  toRow: (grade) => grade,
};

export function readRatingScale(source: TableSource): { grades: Grade[]; notices: string[] } {
  const isAcross = !fits(source, RATING_SCALE) && fits(turned(source), RATING_SCALE);
  const { rows, reading } = readSource(isAcross ? turned(source) : source, RATING_SCALE);
  const isPercent = !keepsNumbers(source) && provesPercent(rows.map(({ value }) => value.pd));
  const problems = new RowProblems(reading.source);
  const parsed = rows.flatMap(({ row, value }) => {
    const pd = problems.attempt(row, null, () =>
      parseQuantity('PD', isPercent ? inPercent(value.pd) : value.pd, fraction(0, 1)),
    );
    return pd === undefined ? [] : { row, value: { ...value, pd } };
  });
  problems.throwIfAny();
  const remarks = [
    ...reading.remarks,
    ...(isPercent ? [word(percentRemark('the PDs'), source.spelling)] : []),
  ];
  return { grades: toGrades(parsed, reading.source), notices: noticesOf({ ...reading, remarks }) };
}

function toGrades(rows: readonly { row: number; value: Grade }[], source: string): Grade[] {
  const problems = new RowProblems(source);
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
