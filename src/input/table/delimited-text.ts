/** CSV and its relatives, from bytes to cells. */
import { parse, type ParseResult } from 'papaparse';
import { InputError } from '../../credit/input-error';
import { decodeWithEncoding } from '../decode-text';
import { searchHeader } from './find-header';
import { checkLimit, TABLE_LIMITS } from './limits';
import { isValue } from './report-words';
import type { Layout, TableOptions } from './schema';
import type { Sheet } from './sheet';

const DELIMITERS = [',', ';', '\t', '|'];
const SNIFFED_CHARACTERS = 128 * 1024;
/** Excel's own way to state the delimiter. */
const SEP_LINE = /^"?sep=([,;\t|])"?[,;\t| ]*(?=\n|$)/i;
/** What editors and spreadsheets leave after the last row; Ctrl-Z ended files in DOS. */
const PADDING = '\n ,;\t|\x1A';
const GUESSED_ENCODING = 'read as Windows-1252. If names look wrong, save the file as CSV UTF-8.';

export function readDelimitedText(bytes: Uint8Array, layout: Layout, options: TableOptions): Sheet {
  const { text: decoded, encoding } = decodeWithEncoding(bytes);
  const lines = decoded.replace(/\r\n?/g, '\n');
  const stated = SEP_LINE.exec(lines)?.[1];
  // The sep= line stays as an empty row, so that row numbers are line numbers.
  const text = withoutPadding(lines.replace(SEP_LINE, ''));
  const delimiter = stated ?? findDelimiter(text.slice(0, SNIFFED_CHARACTERS), layout, options);

  const { data: rows, errors } = split(text, delimiter, TABLE_LIMITS.rows + 1);
  checkLimit('rows', rows.length);
  const strayQuoteRow = errors[0]?.row ?? findSwallowedRow(rows, delimiter, layout);
  if (strayQuoteRow >= 0) {
    throw new InputError(
      `row ${strayQuoteRow + 1}: a quotation mark opens a cell and does not close it.`,
      'Remove the mark, or put the whole cell in quotes and double the marks inside it.',
    );
  }
  // No file says that it is in Windows-1252; it is what is left when nothing else fits.
  const remarks = encoding === 'Windows-1252' ? [GUESSED_ENCODING] : [];
  return { rows, encoding, delimiter, remarks };
}

/** Titles and decimal commas mislead a count of signs, so it decides only if no heading is known. */
function findDelimiter(head: string, layout: Layout, options: TableOptions): string {
  const splits = DELIMITERS.map((each) => split(head, each, TABLE_LIMITS.headerRow).data);
  const matches = splits.map((rows) => {
    const header = searchHeader(rows, layout, options);
    return header.headings.length > 1 ? header.matches : 0;
  });
  const isLoneColumn = (): boolean => searchHeader(splits[0], layout, options).matches > 0;
  const scores =
    matches.some(Boolean) || isLoneColumn()
      ? matches
      : splits.map((rows) => rows.filter(({ length }) => length > 1).length);
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}

function split(text: string, delimiter: string, maxRows: number): ParseResult<string[]> {
  return parse<string[]>(text, { delimiter, newline: '\n', preview: maxRows, fastMode: false });
}

/** Two stray marks, such as ditto marks, are valid CSV that hides the rows between them. */
function findSwallowedRow(rows: string[][], delimiter: string, { columns }: Layout): number {
  const required = Object.values(columns).filter((column) => column.required).length;
  // A sentence's commas have a space after them, which the file's own may lack.
  const isSpaced = rows.some((cells) => cells.slice(1).some((cell) => /^ +\S/.test(cell)));
  const countCells = (text: string): number =>
    text.split(delimiter).filter((part, at) => at === 0 || isSpaced || !/^ \S/.test(part)).length;
  const holdsRow = (cell: string, width: number): boolean =>
    cell.includes('\n') && countCells(cell) >= Math.max(width, required, 2);
  return rows.findIndex(
    (cells) => cells.some((cell) => holdsRow(cell, cells.length)) && !isProse(cells, delimiter),
  );
}

/** A disclaimer stands alone in its row, and its lines do not split into values, as rows would. */
function isProse(cells: readonly string[], delimiter: string): boolean {
  const [text, ...others] = cells.filter((cell) => cell.trim());
  const lines = text?.split('\n').filter((line) => line.trim()) ?? [];
  const rows = lines.filter((line) => line.split(delimiter).some((part) => isValue(part.trim())));
  return others.length === 0 && 2 * rows.length <= lines.length;
}

function withoutPadding(text: string): string {
  let end = text.length;
  while (end > 0 && PADDING.includes(text[end - 1])) end--;
  return text.slice(0, end);
}
