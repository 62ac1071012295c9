/** Reading and writing the workbook through Excel's API. */
import { InputError } from '../../../credit/input-error';
import { asError } from '../../runtime/outcome';

/** A rectangle that stays put when the selection moves. Indexes start at 0. */
export interface Area {
  readonly sheetId: string;
  readonly row: number;
  readonly column: number;
  readonly height: number;
  readonly width: number;
}

export interface Contents {
  /** With the sheet's name. */
  readonly address: string;
  /** A blank is "". */
  readonly values: unknown[][];
  readonly formulas: unknown[][];
  readonly hasHiddenRows: boolean;
}

const REMEDIES: Readonly<Record<string, string>> = {
  InvalidOperationInCellEditMode:
    'A cell is being edited. Press Enter or Esc there, then try again.',
  AccessDenied:
    'The sheet or workbook is protected. Unprotect it on the Review tab, or use another sheet.',
  InvalidSelection: 'The selection is not one block of cells. Select one block, then try again.',
  ItemNotFound: 'The sheet no longer exists. Select the cells again.',
};

export async function isInExcel(): Promise<boolean> {
  if (typeof Office === 'undefined') return false;
  await Office.onReady();
  return typeof Excel !== 'undefined';
}

/** `Excel.run`, with Excel's refusals put as cause and remedy. */
export async function inWorkbook<T>(
  work: (context: Excel.RequestContext) => Promise<T>,
): Promise<T> {
  try {
    return await Excel.run(work);
  } catch (cause) {
    if (cause instanceof InputError) throw cause;
    const { code = '', message = asError(cause).message } = cause as Partial<OfficeExtension.Error>;
    const fallback = `Excel refused: ${message} Check the selected cells, then try again.`;
    throw new Error(REMEDIES[code] ?? fallback, { cause });
  }
}

export function rangeAt(context: Excel.RequestContext, area: Area): Excel.Range {
  return context.workbook.worksheets
    .getItem(area.sheetId)
    .getRangeByIndexes(area.row, area.column, area.height, area.width);
}

export async function areaOf(context: Excel.RequestContext, range: Excel.Range): Promise<Area> {
  const sheet = range.worksheet.load('id');
  range.load(['rowIndex', 'columnIndex', 'rowCount', 'columnCount']);
  await context.sync();
  const { rowIndex: row, columnIndex: column, rowCount: height, columnCount: width } = range;
  return { sheetId: sheet.id, row, column, height, width };
}

export function activeCell(): Promise<Area> {
  return inWorkbook((context) => areaOf(context, context.workbook.getActiveCell()));
}

export async function contentsOf(context: Excel.RequestContext, area: Area): Promise<Contents> {
  const range = rangeAt(context, area).load(['address', 'values', 'formulas', 'rowHidden']);
  await context.sync();
  const { address, values, formulas, rowHidden } = range;
  // Null means that only some are hidden.
  return { address, values, formulas, hasHiddenRows: rowHidden !== false };
}
