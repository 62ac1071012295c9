/** For tables that publishers lay out in several ways. */
import { isInputError } from '../../credit/input-error';
import { searchHeader } from './find-header';
import { readUnit } from './heading';
import { checkLimit } from './limits';
import { type Column, type Layout, parseTableOptions, type TableOptions } from './schema';
import { cellText, isFilled, type Sheet } from './sheet';
import { type TableSource, typedOnce } from './source';
import { nameKey, quote } from '../typed-value';

/** What publishers write for a figure that they do not give. */
export const NO_FIGURE = /^(n[./]?a\.?|[-–—]+)$/i;

/** Whether some row has every heading that `layout` needs. */
export function fits(source: TableSource, layout: Layout): boolean {
  return hasSheet(
    source,
    layout,
    ({ rows }, options) => searchHeader(rows, layout, options).missing.length === 0,
  );
}

/** Whether a sheet that the user allows passes `test`. The layout helps to find its delimiter. */
export function hasSheet(
  source: TableSource,
  layout: Layout,
  test: (sheet: Sheet, options: TableOptions) => boolean,
): boolean {
  const chosen = typedOnce(source, 'sheet');
  try {
    const given = { column: source.typed('column'), ignore: source.typed('ignore') };
    const options = parseTableOptions(given, layout);
    return source
      .sheets(layout, options)
      .filter(({ name = '' }) => chosen === undefined || nameKey(name) === nameKey(chosen))
      .some((sheet) => test(sheet, options));
  } catch (error) {
    // A fault that every layout meets comes again when the table is read.
    if (isInputError(error)) return false;
    throw error;
  }
}

/** Every column whose heading's text passes `test`, a regular expression's source. */
export function columnsHeaded(test: string): Omit<Column<never>, 'parse'> {
  return { headings: [], patterns: [/^/], unless: new RegExp(`^(?!${test})`, 'is'), several: true };
}

/** For a table whose headings run down its first column. */
export function turned(source: TableSource): TableSource {
  const name = `${source.name} (read with its columns as rows)`;
  return withSheets({ ...withoutCaptions(source), name }, (sheet) => {
    const { rows } = sheet;
    checkLimit('columns', rows.length);
    const width = Math.max(0, ...rows.map(({ length }) => length));
    checkLimit('columns', width);
    return {
      ...sheet,
      rows: Array.from({ length: width }, (_, at) => rows.map((cells) => cells[at] ?? null)),
      remarks: [...(sheet.remarks ?? []), 'the headings are in a column, not in a row.'],
    };
  });
}

/** A cell alone in its row is a title or a footnote, which loose headings could match. */
export function withoutCaptions(source: TableSource): TableSource {
  return withSheets(source, (sheet) => {
    const remarks = [...(sheet.remarks ?? [])];
    const rows = sheet.rows.map((cells, at) => {
      const filled = cells.filter(isFilled);
      if (filled.length !== 1 || readUnit(cellText(filled[0]))) return cells;
      remarks.push(`skipped the caption in row ${at + 1}: ${quote(cellText(filled[0]))}.`);
      return [];
    });
    return { ...sheet, rows, remarks };
  });
}

function withSheets(source: TableSource, change: (sheet: Sheet) => Sheet): TableSource {
  return {
    ...source,
    sheets(layout, options) {
      const [first, ...others] = source.sheets(layout, options);
      return [change(first), ...others.map(change)];
    },
  };
}
