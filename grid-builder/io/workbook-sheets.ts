/** An XLSX workbook's sheets as cells. Formulas give their saved results; nothing is calculated. */
import {
  type CellValue,
  ValueType,
  Workbook,
  type Cell as ExcelCell,
  type Worksheet,
} from 'exceljs';
import { InputError, isInputError, locating } from '../../src/credit/input-error';
import { checkLimit } from '../../src/input/table/limits';
import { type Cell, describeRows, isFilled, type Sheet } from '../../src/input/table/sheet';
import { quote } from '../../src/input/typed-value';
import { trimWorkbook } from './workbook-archive';

/** They hold no values, and most refer to parts that the trimmed archive lacks. */
// prettier-ignore
const IGNORED_NODES = [
  'cols', 'conditionalFormatting', 'dataValidations', 'drawing', 'extLst', 'hyperlinks', 'picture',
  'tableParts',
];
const LAST_EXCEL_ROW = 1_048_576;

const UNCALCULATED: Cell = {
  kind: 'fault',
  shown: '(formula)',
  problem: 'is a formula with no saved result. Open the workbook in Excel, and save it again.',
};

export async function readWorkbookSheets(bytes: Buffer): Promise<[Sheet, ...Sheet[]]> {
  try {
    const { archive, awaitsCalculation } = trimWorkbook(bytes);
    const workbook = await new Workbook().xlsx.load(new Uint8Array(archive).buffer, {
      ignoreNodes: IGNORED_NODES,
    });
    const [first, ...others] = workbook.worksheets.map((worksheet) =>
      locating(`sheet ${quote(worksheet.name)}`, () => toSheet(worksheet, awaitsCalculation)),
    );
    if (!first) throw new Error('no sheets');
    return [first, ...others];
  } catch (cause) {
    if (isInputError(cause)) throw cause;
    throw new InputError(
      'the workbook is damaged or incomplete.',
      'Open it in Excel, and save it again as .xlsx or CSV.',
    );
  }
}

function toSheet(worksheet: Worksheet, awaitsCalculation: boolean): Sheet {
  if (worksheet.rowCount > LAST_EXCEL_ROW) checkLimit('rows', worksheet.rowCount);
  const rows: Cell[][] = [];
  const hidden: number[] = [];
  const merged = new Set<number>();
  let cellCount = 0;
  worksheet.eachRow((row, rowNumber) => {
    const cells: Cell[] = [];
    row.eachCell((excelCell, columnNumber) => {
      // A merged value holds for each row that it spans, but only in its first column.
      const { master } = excelCell;
      const cell = master.col === excelCell.col ? toCell(master, awaitsCalculation) : null;
      if (!isFilled(cell)) return;
      if (master !== excelCell) merged.add(rowNumber);
      cells[columnNumber - 1] = cell;
    });
    if (cells.length === 0) return;
    checkLimit('rows', rowNumber);
    checkLimit('cells', (cellCount += cells.length));
    rows[rowNumber - 1] = Array.from(cells, (cell) => cell ?? null);
    if (row.hidden) hidden.push(rowNumber);
  });

  const remarks = [
    worksheet.state !== 'visible' && 'the sheet is hidden.',
    hidden.length > 0 && `read hidden ${describeRows(hidden)} like any other.`,
    merged.size > 0 && `filled ${describeRows([...merged])} from merged cells above.`,
  ].filter((remark) => remark !== false);
  return { name: worksheet.name, rows: Array.from(rows, (cells) => cells ?? []), remarks };
}

function toCell(cell: ExcelCell, awaitsCalculation: boolean): Cell {
  if (cell.type !== ValueType.Formula) return fromValue(cell.value, cell.numFmt);
  // `cell.value` would lose a result of 0.
  const result = cell.result as CellValue;
  if (result === undefined || (result === 0 && awaitsCalculation)) return UNCALCULATED;
  return fromValue(result, cell.numFmt);
}

function fromValue(value: CellValue, format = ''): Cell {
  if (typeof value === 'number') return fromNumber(value, format);
  if (typeof value !== 'object' || value === null) return value ?? null;
  if (value instanceof Date) {
    return Number.isNaN(value.getTime())
      ? errorCell('#VALUE!')
      : { kind: 'date', iso: value.toISOString().slice(0, 10) };
  }
  if ('richText' in value) return value.richText.map(({ text }) => text).join('');
  return errorCell('error' in value ? value.error : '#VALUE!');
}

function fromNumber(value: number, format: string): Cell {
  if (!Number.isFinite(value)) return errorCell('#NUM!');
  if (!format.includes('%')) return value;
  // A quoted or escaped sign is only a label: 0"%" shows 14 as 14%. After _ it is only a gap.
  if (format.replace(/"[^"]*"|[\\_]./g, '').includes('%'))
    return { kind: 'percent', fraction: value };
  return format.replace(/_./g, '').includes('%')
    ? { kind: 'percent', fraction: value / 100 }
    : value;
}

function errorCell(shown: string): Cell {
  return { kind: 'fault', shown, problem: `is the error ${quote(shown)}. Correct its formula.` };
}
