/** The selected cells as the arguments of one tranche a row. */
import { InputError } from '../../../credit/input-error';
import type { TypedArguments } from '../../../input/query';
import { isBlank } from '../../../input/typed-value';
import type { Range } from '../../functions/ranges';
import type { Outcome } from '../../runtime/outcome';
import { type Argument, trancheVarArguments } from './formula-text';
import { functionPrefix } from './function-prefix';
import { type Area, areaOf, contentsOf, inWorkbook } from './workbook';

export interface Position {
  readonly cells: TypedArguments;
  /** A formula's own options. Null for a row of inputs, which takes the pane's. */
  readonly options: Range | null;
}

export interface Selection {
  readonly address: string;
  readonly hasHeadings: boolean;
  /** One for each row of the area; null for the headings and for a blank row. */
  readonly rows: readonly (Outcome<Position> | null)[];
}

const MOST_ROWS = 5000;
const INPUT_COLUMNS = 4;
const REMEDY =
  'Select four columns (rating, maturity, attach, detach), or one column of TRANCHEVAR formulas.';
const UNREADABLE_FORMULA =
  "Not a lone TRANCHEVAR of constants and single cells. Select its inputs' four columns instead.";

/** Without the empty rows at its ends, so that whole columns may be selected. */
export function selectedArea(): Promise<Area> {
  return inWorkbook(async (context) => {
    const selected = context.workbook.getSelectedRange();
    const used = selected.getUsedRangeOrNullObject(true).load(['rowIndex', 'rowCount']);
    const area = await areaOf(context, selected);
    if (used.isNullObject) throw new InputError('The selection is empty.', REMEDY);
    if (area.width !== 1 && area.width !== INPUT_COLUMNS) {
      throw new InputError(`The selection has ${area.width} columns.`, REMEDY);
    }
    if (used.rowCount > MOST_ROWS) {
      throw new InputError(
        `The selection has ${used.rowCount} rows.`,
        `Select at most ${MOST_ROWS}.`,
      );
    }
    return { ...area, row: used.rowIndex, height: used.rowCount };
  });
}

export async function readSelection(area: Area): Promise<Selection> {
  const prefix = area.width === 1 ? await functionPrefix() : null;
  return inWorkbook(async (context) => {
    const { address, values, formulas } = await contentsOf(context, area);
    const hasHeadings = areHeadings(formulas[0]);
    const readers = values.map((row, index): (() => Outcome<Position> | null) => {
      if (row.every(isBlank) || (hasHeadings && index === 0)) return () => null;
      if (prefix === null) return () => ({ cells: named(row), options: null });
      const args = trancheVarArguments(prefix, String(formulas[index][0]));
      if (!args || args.slice(0, INPUT_COLUMNS).some(isBlock)) {
        return () => new InputError(UNREADABLE_FORMULA);
      }
      const loads = args.map((argument) => queueLoad(context, area.sheetId, argument));
      return () => ({
        cells: named(loads.map(({ values }) => values[0][0])),
        options: loads[INPUT_COLUMNS]?.values ?? [['']],
      });
    });
    await context.sync();
    const rows = readers.map((read) => read());
    if (rows.every((row) => row === null)) {
      throw new InputError('The selection holds no tranche.', REMEDY);
    }
    return { address, hasHeadings, rows };
  });
}

/** Typed words. Over inputs they have no digit, as a maturity or attachment always does. */
function areHeadings(formulas: readonly unknown[]): boolean {
  const heading = formulas.length === 1 ? /^[^=#]/ : /^[^=#\d]\D*$/;
  return formulas.every((cell) => typeof cell === 'string' && heading.test(cell));
}

function named([rating, maturity, attach, detach]: readonly unknown[]): TypedArguments {
  return { rating, maturity, attach, detach };
}

function isBlock(argument: Argument): boolean {
  return 'address' in argument && argument.address.includes(':');
}

/** Its values can be read after the next sync. */
function queueLoad(
  context: Excel.RequestContext,
  ownSheetId: string,
  argument: Argument,
): { readonly values: Range } {
  if ('literal' in argument) return { values: [[argument.literal]] };
  const sheet = context.workbook.worksheets.getItem(argument.sheet ?? ownSheetId);
  return sheet.getRange(argument.address).load('values');
}
