/** For tables that publishers lay out in several ways. */
import { isInputError } from '../../credit/input-error';
import { searchHeader } from '../../input/table/header';
import { checkLimit } from '../../input/table/limits';
import { type Column, type Layout, parseTableOptions } from '../../input/table/schema';
import { cellText, isFilled, type Sheet } from '../../input/table/sheet';
import { type TableSource, typedOnce } from '../../input/table/source';
import { nameKey, quote } from '../../input/typed-value';

/** What publishers write for a figure that they do not give. */
export const NO_FIGURE = /^(n[./]?a\.?|[-–—]+)$/i;

/** The first row, from 0, with every heading that `layout` needs. Infinity if there is none. */
export function headerRowOf(source: TableSource, layout: Layout): number {
  const chosen = typedOnce(source, 'sheet');
  try {
    const given = { column: source.typed('column'), ignore: source.typed('ignore') };
    const options = parseTableOptions(given, layout);
    const rows = source
      .sheets(layout, options)
      .filter(({ name = '' }) => chosen === undefined || nameKey(name) === nameKey(chosen))
      .map((sheet) => searchHeader(sheet.rows, layout, options))
      .flatMap(({ missing, rowIndex }) => (missing.length === 0 ? rowIndex : []));
    return Math.min(...rows);
  } catch (error) {
    // A fault that every layout meets comes again when the table is read.
    if (isInputError(error)) return Infinity;
    throw error;
  }
}

export function fits(source: TableSource, layout: Layout): boolean {
  return headerRowOf(source, layout) < Infinity;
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
      if (filled.length !== 1) return cells;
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
