/** Tells a table's data from the rows around and among it. In doubt, a row is data. */
import type { Header } from './header';
import type { RawRow } from './schema';
import { type Cells, cellText, isFilled } from './sheet';

export type SkipReason =
  'empty' | 'above the headings' | 'units' | 'repeated headings' | 'comment' | 'total';

const TOTAL =
  /^((grand |sub-?)?totals?|sum|(kaikki )?yhteensä|yht\.?|(väli)?summa)( ?\([^)]*\))? ?:?$/i;
/** Neither "#1" nor a spreadsheet's error, such as #N/A, #REF! or ####, starts a comment. */
const COMMENT = /^(#(?!\d|N\/A|[\p{Lu}/\d_]+[!?]|#+$)|\/\/|```)/u;

/** Null for a row of data. */
export function skipReason(cells: Cells, rowIndex: number, header: Header): SkipReason | null {
  if (!cells.some(isFilled)) return 'empty';
  if (rowIndex < header.rowIndex) return 'above the headings';
  if (rowIndex === header.rowIndex + 1 && header.hasUnitsRow) return 'units';
  if (header.bindings.every(({ heading }) => cellText(cells[heading.index]) === heading.text)) {
    return 'repeated headings';
  }

  const texts = cells.map(cellText);
  const first = texts.findIndex(Boolean);
  if (COMMENT.test(texts[first]) && rulesOutData(texts, first, header)) return 'comment';
  const label = texts.findIndex((text) => /^\p{L}/u.test(text));
  const isTotal = label >= 0 && TOTAL.test(texts[label].normalize());
  return isTotal && rulesOutData(texts, label, header) ? 'total' : null;
}

export function rawRow(row: number, cells: Cells, { bindings }: Header): RawRow {
  const fields: Record<string, string | undefined> = {};
  for (const { field, heading } of bindings) fields[field] ||= cellText(cells[heading.index]);
  return { row, fields, texts: cells.map(cellText).filter(Boolean) };
}

/** Total is also an oil company: as the name of a complete row, a marker means nothing. */
function rulesOutData(texts: readonly string[], marker: number, { bindings }: Header): boolean {
  const alternatives = bindings.filter(({ column }) => column.alternative);
  if (alternatives.length > 0 && alternatives.every(({ heading }) => !texts[heading.index]))
    return true;
  return bindings.some(({ column, heading: { index } }) =>
    index === marker ? !column.freeText : column.required && !texts[index],
  );
}
