/** A pool from a loan tape in a range, which shows less than a file: no formats, and no true blanks. */
import type { Assumptions } from '../../credit/assumptions';
import { InputError } from '../../credit/input-error';
import { arrangeLoans, type LoanPool } from '../../credit/loan-pool';
import { describeColumn } from '../../input/table/heading';
import { noticesOf, type Reading } from '../../input/table/reading';
import type { Sheet } from '../../input/table/sheet';
import { tapeSchema } from '../../input/tape/schema';
import { type Tape, toTape } from '../../input/tape/tape';
import { optionValue, optionValues } from './arguments';
import type { Range } from './ranges';
import { advisingFormula, readTableRange, TABLE_OPTIONS, withFormulaAdvice } from './table-range';

export const TAPE_OPTIONS = ['tenor', ...TABLE_OPTIONS];

const NAME = 'tape';
const OTHER_TENOR = /^\d{1,2} ?[ym]$/i;

export function readTapeRange(
  range: Range,
  options: Range,
  assumptions: Assumptions,
  tenor = optionValue(options, 'tenor'),
): { pool: LoanPool; tape: Tape; notices: string[] } {
  return advisingFormula(() => {
    const table = readTableRange(NAME, range, tapeSchema(tenor), options);
    const tape = toTape(table, assumptions);
    if (optionValues(options, 'ignore').length === 0)
      refuseUnreadAmounts(table.sheet, tape.reading);
    const notices = noticesOf(tape.reading).map(withFormulaAdvice);
    return { pool: arrangeLoans(tape.loans).pool, tape, notices };
  });
}

/** The command line only warns of this, but a cell's warnings may never be looked at. */
function refuseUnreadAmounts({ rows }: Sheet, { usedColumns, ignoredColumns }: Reading): void {
  if (usedColumns.some(({ field }) => field === 'notional')) return;
  const numeric = ignoredColumns.find(
    ({ index, text }) =>
      !OTHER_TENOR.test(text) && rows.some((cells) => typeof cells[index] === 'number'),
  );
  if (!numeric) return;
  throw new InputError(
    `${NAME}: there is no notional column, and column ${describeColumn(numeric)} is not read. ` +
      'Add the option column=notional=HEADING, or ignore=HEADING to count all loans as equal.',
  );
}
