/**
 * The one table reader: cells and a schema in, checked rows out. Every row of the sheet ends up as
 * a row of the result, as a skipped row in its record, or in the error.
 */
import { type Advice, advice, asFlag, option, type Spelling, word } from '../../credit/advice';
import { InputError, located, locating } from '../../credit/input-error';
import { quote } from '../typed-value';
import { chooseSheet } from './choose-sheet';
import { type Header, readHeader } from './header';
import { describeColumn, type Heading } from './heading';
import { checkLimit } from './limits';
import { unclaimed } from './match-columns';
import {
  checkPercentHeadings,
  inferNotation,
  type NotatedColumn,
  originOf,
  typedValue,
} from './notation';
import type { Reading } from './reading';
import { type NumberedCells, type SortedRows, sortRows } from './row-kinds';
import { RowProblems } from './row-problems';
import type { Layout, Schema, TableOptions } from './schema';
import { type Cells, cellText, columnLetter, describeRows, isFilled, type Sheet } from './sheet';

export interface Table<Row> {
  /** `row` is the number that a spreadsheet shows. Never empty. */
  readonly rows: readonly { readonly row: number; readonly value: Row }[];
  readonly reading: Reading;
  /** How its user types its options. */
  readonly spelling: Spelling;
  readonly options: TableOptions;
  /** Those that hold something, and that no option sets aside. */
  readonly unreadColumns: () => UnreadColumn[];
}

export interface UnreadColumn {
  readonly heading: Heading;
  /** Of its filled cells, in the rows that are read. */
  readonly texts: readonly string[];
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
  const sorted = locating(source, () => sortRows(sheet.rows, header, schema, options));
  const { data, skippedRows } = sorted;
  if (data.length === 0) throw located(source, noData(header, skippedRows));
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

  const { spelling = asFlag } = options;
  const guesses = guessRemarks(header, sorted, schema).map((remark) => word(remark, spelling));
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
    remarks: [...(sheet.remarks ?? []), ...guesses, ...doubts],
  };
  const unreadColumns = (): UnreadColumn[] =>
    unclaimed(header.headings, options)
      .filter(({ index }) => reading.ignoredColumns.some((column) => column.index === index))
      .map((heading) => ({
        heading,
        texts: body.map((cells) => cellText(cells[heading.index])).filter(Boolean),
      }));
  return { rows, reading, spelling, options, unreadColumns };
}

function checkSize({ rows }: Sheet): void {
  checkLimit('rows', rows.length);
  let cellCount = 0;
  for (const cells of rows) {
    checkLimit('columns', cells.length);
    checkLimit('cells', (cellCount += cells.length));
  }
}

function noData({ rowIndex }: Header, skippedRows: Reading['skippedRows']): InputError {
  const below = skippedRows.filter(({ row, reason }) => row > rowIndex && reason !== 'empty');
  const reasons = [...new Set(below.map(({ reason }) => reason))].join(', ');
  return new InputError(
    `there is no data under the headings in row ${rowIndex + 1}${reasons && `, only rows that are skipped (${reasons})`}.`,
    'Add at least one row.',
  );
}

/** What the reader has guessed, and how to stop it. */
function guessRemarks(
  header: Header,
  { skippedRows, markedRows }: SortedRows,
  { report }: Layout,
): Advice[] {
  const { firstRowIndex, rowIndex } = header;
  const keep = option('keep', 'rows');
  return [
    firstRowIndex < rowIndex &&
      advice`rows ${firstRowIndex + 1}-${rowIndex + 1} are read as one row of headings. To stop that, add ${keep}.`,
    // A report with its own rules for rows says so itself.
    !report?.leaveOut &&
      skippedRows.some(({ reason }) => reason === 'text' || reason === 'subtotal') &&
      advice`to read the rows skipped as text or subtotals, add ${keep}.`,
    markedRows.length > 0 && `${describeRows(markedRows)}: a mark such as n/a is read as a blank.`,
  ].filter((remark) => remark !== false);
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
