/** A pool from a loan tape in a range, which shows less than a file: no formats, and no true blanks. */
import type { Assumptions } from '../../credit/assumptions';
import { InputError, isInputError } from '../../credit/input-error';
import { arrangeLoans, type LoanPool } from '../../credit/loan-pool';
import { describeColumn } from '../../input/table/heading';
import { readTable } from '../../input/table/read-table';
import { noticesOf, type Reading } from '../../input/table/reading';
import { parseTableOptions } from '../../input/table/schema';
import type { Sheet } from '../../input/table/sheet';
import { tapeSchema } from '../../input/tape/schema';
import { toTape } from '../../input/tape/tape';
import { parseChoice } from '../../input/typed-value';
import { optionValue, optionValues } from './arguments';
import { rangeToSheet, ZERO_READINGS } from './range-sheet';
import type { Range } from './ranges';

export const TAPE_OPTIONS = ['column', 'ignore', 'tenor', 'decimal', 'zeros'];

const NAME = 'tape';

export function readTapeRange(
  range: Range,
  options: Range,
  assumptions: Assumptions,
): { pool: LoanPool; notices: string[] } {
  try {
    const schema = tapeSchema(optionValue(options, 'tenor'));
    const [column, ignore] = ['column', 'ignore'].map((name) => optionValues(options, name));
    const decimal = optionValue(options, 'decimal');
    const tableOptions = parseTableOptions({ column, ignore, decimal }, schema);
    const typedZeros = optionValue(options, 'zeros');
    const zeros = typedZeros ? parseChoice('zeros', typedZeros, ZERO_READINGS) : null;

    const sheet = rangeToSheet(NAME, range, schema, { ...tableOptions, zeros });
    const { loans, reading } = toTape(readTable(NAME, [sheet], schema, tableOptions), assumptions);
    if (ignore.length === 0) refuseUnreadAmounts(sheet, reading);
    return { pool: arrangeLoans(loans).pool, notices: noticesOf(reading).map(asFormulaAdvice) };
  } catch (error) {
    throw isInputError(error) ? new InputError(asFormulaAdvice(error.message)) : error;
  }
}

/** The command line only warns of this, but a cell's warnings may never be looked at. */
function refuseUnreadAmounts({ rows }: Sheet, { usedColumns, ignoredColumns }: Reading): void {
  if (usedColumns.some(({ field }) => field === 'notional')) return;
  const numeric = ignoredColumns.find(({ index }) =>
    rows.some((cells) => typeof cells[index] === 'number'),
  );
  if (!numeric) return;
  throw new InputError(
    `${NAME}: there is no notional column, and column ${describeColumn(numeric)} is not read. ` +
      'Add the option column=notional=HEADING, or ignore=HEADING to count all loans as equal.',
  );
}

/** The table reader's advice names the command line's flags. */
function asFormulaAdvice(message: string): string {
  return message
    .replace(/--(column|ignore|tenor|decimal)\b(?! (cannot|gives)) /g, '$1=')
    .replace(/--(column|ignore|tenor|decimal)\b/g, '$1');
}
