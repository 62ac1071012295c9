/** Any declared table from a range, with the formula's options in place of the command's flags. */
import { InputError, isInputError } from '../../credit/input-error';
import { readTable, type Table } from '../../input/table/read-table';
import { parseTableOptions, type Schema } from '../../input/table/schema';
import type { Sheet } from '../../input/table/sheet';
import { parseChoice } from '../../input/typed-value';
import { optionValue, optionValues } from './arguments';
import { rangeToSheet, ZERO_READINGS } from './range-sheet';
import type { Range } from './ranges';

export const TABLE_OPTIONS = ['column', 'ignore', 'decimal', 'zeros'];

export function readTableRange<Values, Row>(
  name: string,
  range: Range,
  schema: Schema<Values, Row>,
  options: Range,
): Table<Row> & { readonly sheet: Sheet } {
  return advisingFormula(() => {
    const [column, ignore] = ['column', 'ignore'].map((option) => optionValues(options, option));
    const decimal = optionValue(options, 'decimal');
    const tableOptions = parseTableOptions({ column, ignore, decimal }, schema);
    const typedZeros = optionValue(options, 'zeros');
    const zeros = typedZeros ? parseChoice('zeros', typedZeros, ZERO_READINGS) : null;
    const sheet = rangeToSheet(name, range, schema, { ...tableOptions, zeros });
    return { ...readTable(name, [sheet], schema, tableOptions), sheet };
  });
}

export function advisingFormula<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw isInputError(error) ? new InputError(withFormulaAdvice(error.message)) : error;
  }
}

/** The table reader's advice names the command line's flags. */
export function withFormulaAdvice(message: string): string {
  return message
    .replace(/--(column|ignore|tenor|decimal)\b(?! (cannot|gives)) /g, '$1=')
    .replace(/--(?=[a-z])/g, '');
}
