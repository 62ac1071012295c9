/**
 * The one table reader: cells and a schema in, checked rows out. Every row of the sheet ends up as
 * a row of the result, as a skipped row in its record, or in the error.
 */
import { asFlag, type Spelling } from '../../credit/advice';
import { InputError, locating } from '../../credit/input-error';
import { quote } from '../typed-value';
import { chooseSheet } from './choose-sheet';
import { type Header, readHeader } from './header';
import { describeColumn } from './heading';
import { checkLimit } from './limits';
import {
  checkPercentHeadings,
  inferNotation,
  type NotatedColumn,
  originOf,
  typedValue,
} from './notation';
import type { Reading } from './reading';
import { rawRow, skipReason } from './row-kinds';
import { RowProblems } from './row-problems';
import type { Layout, Schema, TableOptions } from './schema';
import { type Cells, cellText, columnLetter, isFilled, type Sheet } from './sheet';

export interface Table<Row> {
  /** `row` is the number that a spreadsheet shows. Never empty. */
  readonly rows: readonly { readonly row: number; readonly value: Row }[];
  readonly reading: Reading;
  /** How its user types its options. */
  readonly spelling: Spelling;
}

interface NumberedCells {
  readonly row: number;
  readonly cells: Cells;
}

/** `name` is the file's or the range's, for messages. A range is one sheet: `[{ rows }]`. */
export function readTable<Values, Row>(
  name: string,
  sheets: readonly [Sheet, ...Sheet[]],
  schema: Schema<Values, Row>,
  options: TableOptions = {},
): Table<Row> {
  const sheet = locating(name, () => chooseSheet(sheets, schema, options));
  const source = sheet.name === undefined ? name : `${name}, sheet ${quote(sheet.name)}`;
  const header = locating(source, () => {
    checkSize(sheet);
    return readHeader(sheet.rows, schema, options);
  });
  const { data, skippedRows } = locating(source, () => sortRows(sheet, header, schema));
  const body = data.map(({ cells }) => cells);
  const columns = inferNotation(header.bindings, body, { ...sheet, decimal: options.decimal });
  const doubts = locating(source, () => checkPercentHeadings(columns, body));

  const problems = new RowProblems(source);
  const rows = data.flatMap(({ row, cells }) => {
    if (sheet.delimiter) problems.attempt(row, null, () => checkWidth(cells, header));
    if (problems.has(row)) return [];
    const values = parseCells({ row, cells }, columns, schema, problems);
    if (problems.has(row)) return [];
    return problems.attempt(row, null, () => ({ row, value: schema.toRow(values) })) ?? [];
  });
  problems.throwIfAny();

  const reading: Reading = {
    source,
    encoding: sheet.encoding,
    delimiter: sheet.delimiter,
    sheet: sheet.name,
    ignoredSheets: sheets
      .filter((other) => other !== sheet && other.rows.some((cells) => cells.some(isFilled)))
      .map((other) => other.name ?? ''),
    headerRow: header.rowIndex + 1,
    usedColumns: columns.map(({ field, heading: { index, text, unit }, decimal }) => ({
      field,
      index,
      text,
      unit,
      decimal,
    })),
    ignoredColumns: ignoredColumns(body, header),
    skippedRows,
    remarks: [...(sheet.remarks ?? []), ...doubts],
  };
  return { rows, reading, spelling: options.spelling ?? asFlag };
}

function checkSize({ rows }: Sheet): void {
  checkLimit('rows', rows.length);
  let cellCount = 0;
  for (const cells of rows) {
    checkLimit('columns', cells.length);
    checkLimit('cells', (cellCount += cells.length));
  }
}

function sortRows(
  sheet: Sheet,
  header: Header,
  { report }: Layout,
): { data: NumberedCells[]; skippedRows: Reading['skippedRows'] } {
  const data: NumberedCells[] = [];
  const skippedRows: Reading['skippedRows'][number][] = [];
  for (const [rowIndex, cells] of sheet.rows.entries()) {
    if (rowIndex === header.rowIndex) continue;
    const row = rowIndex + 1;
    const meant = report
      ? cells.map((cell) => (report.blank.test(cellText(cell)) ? null : cell))
      : cells;
    const reason =
      skipReason(meant, rowIndex, header) ?? report?.leaveOut(rawRow(row, meant, header)) ?? null;
    if (reason === null) data.push({ row, cells: meant });
    else skippedRows.push({ row, reason, text: cells.filter(isFilled).map(cellText).join(' | ') });
  }
  if (data.length > 0) return { data, skippedRows };
  throw new InputError(
    `there is no data under the headings in row ${header.rowIndex + 1}.`,
    'Add at least one row.',
  );
}

/** In a text file, a cell past the last heading means that the cells before it have shifted. */
function checkWidth(cells: Cells, { headings }: Header): void {
  const last = cells.findLastIndex(isFilled);
  if (last <= headings.findLastIndex(({ text }) => text !== '')) return;
  throw new InputError(
    `${quote(cellText(cells[last]))} in column ${columnLetter(last)} is past the last heading.`,
    'Put quotes around any value that contains the delimiter, or give the column a heading.',
  );
}

/** Complete only if `problems` has nothing on the row afterwards. */
function parseCells<Values>(
  { row, cells }: NumberedCells,
  present: readonly NotatedColumn[],
  schema: Schema<Values, unknown>,
  problems: RowProblems,
): Values {
  const values = {} as Values;
  for (const field of Object.keys(schema.columns) as (keyof Values)[]) {
    const { parse, ifAbsent, several } = schema.columns[field];
    const parsed = present
      .filter((column) => column.field === field)
      .map((column) => {
        const cell = cells[column.heading.index] ?? null;
        return problems.attempt(row, describeColumn(column.heading), () =>
          parse(typedValue(cell, column), originOf(cell, column)),
        );
      });
    if (parsed.length === 0) {
      parsed.push(
        ifAbsent === undefined ? problems.attempt(row, null, () => parse(null)) : ifAbsent,
      );
    }
    values[field] = (several ? parsed.flat() : parsed[0]) as Values[keyof Values];
  }
  return values;
}

/** Those with anything in them. */
function ignoredColumns(body: readonly Cells[], header: Header): Reading['ignoredColumns'] {
  const filled = new Set<number>();
  for (const cells of body) cells.forEach((cell, index) => isFilled(cell) && filled.add(index));
  for (const { heading } of header.bindings) filled.delete(heading.index);
  return [...filled]
    .sort((left, right) => left - right)
    .map((index) => ({ index, text: header.headings[index]?.text ?? '' }));
}
