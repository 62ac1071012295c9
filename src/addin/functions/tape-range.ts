/** A pool from a loan tape in a range, which shows less than a file: no formats, and no true blanks. */
import type { Assumptions } from '../../credit/assumptions';
import { InputError } from '../../credit/input-error';
import type { LoanPool } from '../../credit/loan-pool';
import { describeColumn } from '../../input/table/heading';
import { noticesOf, type Reading } from '../../input/table/reading';
import type { TableSource } from '../../input/table/source';
import { isTenorHeading } from '../../input/tape/headings';
import { readTape } from '../../input/tape/read-tape';
import type { Tape } from '../../input/tape/tape';
import type { Range } from './ranges';
import { rangeSource, TABLE_OPTIONS } from './table-range';

export const TAPE_OPTIONS = ['tenor', 'default_rating', ...TABLE_OPTIONS];

const NAME = 'tape';

export function readTapeRange(
  range: Range,
  options: Range,
  assumptions: Assumptions,
): { pool: LoanPool; tape: Tape; notices: string[] } {
  const { pool, tape, reading } = readTapeRangeWith(range, options, (source) => {
    const read = readTape(source, assumptions);
    return { ...read, reading: read.tape.reading };
  });
  return { pool, tape, notices: noticesOf(reading) };
}

/** For a capability with its own way to read a tape. */
export function readTapeRangeWith<Read extends { readonly reading: Reading }>(
  range: Range,
  options: Range,
  read: (source: TableSource) => Read,
): Read {
  const source = rangeSource(NAME, range, options);
  const result = read(source);
  if (source.typed('ignore').length === 0) refuseUnreadAmounts(range, result.reading);
  return result;
}

/** The command line only warns of small numbers under an unknown heading, but a cell's warnings may never be looked at. */
function refuseUnreadAmounts(rows: Range, { usedColumns, ignoredColumns }: Reading): void {
  if (usedColumns.some(({ field }) => field === 'notional')) return;
  const numeric = ignoredColumns.find(
    ({ index, text }) =>
      !isTenorHeading(text) &&
      rows.some((cells) => typeof cells[index] === 'number' && cells[index] !== 0),
  );
  if (!numeric) return;
  throw new InputError(
    `${NAME}: there is no notional column, and column ${describeColumn(numeric)} is not read.`,
    'Add the option column=notional=HEADING, or ignore=HEADING to count all loans as equal.',
  );
}
