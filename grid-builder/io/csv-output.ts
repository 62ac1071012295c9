/** CSV that is safe to open in a spreadsheet, whether that splits at commas or at semicolons. */
import { unparse } from 'papaparse';

export const BYTE_ORDER_MARK = '\uFEFF';

/** Papa Parse's own pattern misses text with a line break, or with spaces before the sign. */
const FORMULA = /^\s*[=+\-@]|^[\t\r]/;

interface CsvStyle {
  readonly separator: string;
  readonly decimalMark: string;
  readonly start: string;
  readonly newline: string;
  /**
   * Where a formula would start inside a text. A spreadsheet that expects the other separator
   * meets a field's quotes in the middle of a cell, so they protect nothing.
   */
  readonly innerFormula: RegExp;
}

export const COMMAS: CsvStyle = {
  separator: ',',
  decimalMark: '.',
  start: '',
  newline: '\n',
  innerFormula: /[;\r\n](?=[ \t"]*[=+\-@])/g,
};

/** As Excel expects in Finland and most of Europe. Without the mark it does not read UTF-8. */
export const SEMICOLONS: CsvStyle = {
  separator: ';',
  decimalMark: ',',
  start: BYTE_ORDER_MARK,
  newline: '\r\n',
  innerFormula: /[,\r\n](?=[ \t"]*[=+\-@])/g,
};

/** The first record gives the headings. */
export function toCsv(
  records: readonly Readonly<Record<string, unknown>>[],
  style = COMMAS,
): string {
  const headings = Object.keys(records.at(0) ?? {});
  const field = (value: unknown): string =>
    typeof value === 'number'
      ? String(value).replace('.', style.decimalMark)
      : csvText(`${(value ?? '') as string}`, style);
  const rows = [headings, ...records.map((record) => headings.map((name) => record[name]))];
  return (
    style.start + rows.map((row) => row.map(field).join(style.separator) + style.newline).join('')
  );
}

/** One field. Whatever a spreadsheet could run as a formula gets an apostrophe before it. */
export function csvText(text: string, { innerFormula } = COMMAS): string {
  return unparse([[text.replace(innerFormula, "$&'")]], {
    quotes: text.includes(';'),
    escapeFormulae: FORMULA,
  });
}
