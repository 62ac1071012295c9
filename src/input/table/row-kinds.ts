/** Tells a table's data from the rows around and among it. In doubt, a row is data. */
import type { Binding, Header } from './header';
import type { Reading } from './reading';
import { BLANK, isValue, NO_VALUE, numberIn, RULE, TOTAL, words } from './report-words';
import type { Column, Layout, RawRow, TableOptions } from './schema';
import { type Cell, type Cells, cellText, isFilled } from './sheet';

export type SkipReason =
  | 'empty'
  | 'above the headings'
  | 'units'
  | 'repeated headings'
  | 'comment'
  | 'total'
  | 'subtotal'
  | 'text';

export interface NumberedCells {
  readonly row: number;
  readonly cells: Cells;
}

export interface SortedRows {
  /** With marks such as n/a made blank. */
  readonly data: readonly NumberedCells[];
  readonly skippedRows: Reading['skippedRows'];
  /** The rows of data that had such a mark in place of a number. */
  readonly markedRows: readonly number[];
}

const BARE_TOTAL =
  /^((grand |sub-?)?totals?|sum|(kaikki )?yhteensä|yht\.?|(väli)?summa)( ?\([^)]*\))? ?:?$/i;
/** Neither "#1" nor a spreadsheet's error, such as #N/A, #REF! or ####, starts a comment. */
const COMMENT = /^(#(?!\d|N\/A|[\p{Lu}/\d_]+[!?]|#+$)|\/\/|```)/u;
/** What stands at the head or foot of a page. */
const CAPTION = words(
  '(?:page|seite|sivu):? \\d+|as (?:of|at)|(?:report|run|print|determination) date|(?:generated|printed|prepared) (?:on|by|at)|' +
    'copyright|all rights reserved|^confidential$|continued(?=\\)|$)|^(?:source|notes?|count|disclaimer)(?=:)|^©',
);
/** The label of a lone figure. */
const FIGURE_LABEL =
  /^(?:(?:number|no\.?) of .*|(?:\w+ )?(?:count|date)|m(?:ax|in)(?:imum)?|median|mean|as (?:of|at)|page) ?:?$/i;
const DATE =
  /^(?:\d{1,4}([-/.])\w{1,3}\1\d{2,4}|(?:\d\d? \p{L}{3,9}|\p{L}{3,9} \d\d?,?) \d{4})(?:[ T]\d\d?:[\d:]+)?$/u;
const WORDS_OF_TOTAL = new RegExp(`${TOTAL.source}|portfolio|book|holdings|and`, 'giu');
/** A sentence has more words in lower case than any name. */
const FEWEST_WORDS_OF_PROSE = 6;

export function sortRows(
  rows: readonly Cells[],
  header: Header,
  { report }: Layout,
  { keep = [] }: TableOptions,
): SortedRows {
  const guesses = !keep.includes('rows');
  const sorted = [...rows.entries()]
    .filter(([at]) => at < header.firstRowIndex || at > header.rowIndex)
    .map(([at, written]) => {
      const cells = withBlanks(written, header, report?.blank);
      const reason: string | null =
        skipReason(cells, at, header) ??
        (report?.leaveOut
          ? report.leaveOut(rawRow(at + 1, cells, header), keep)
          : guesses
            ? guessReason(cells, header)
            : null);
      return { row: at + 1, written, cells, reason };
    });

  const sifted = report?.sift?.(
    sorted
      .filter(({ row, reason }) => row > header.rowIndex && reason !== 'empty')
      .map(({ row, written, reason }) => ({ ...rawRow(row, written, header), reason })),
    keep,
  );
  const data: NumberedCells[] = [];
  const skippedRows: Reading['skippedRows'][number][] = [];
  for (const { row, written, cells, reason: first } of sorted) {
    const reason = first ?? sifted?.get(row);
    const text = (): string => written.filter(isFilled).map(cellText).join(' | ');
    if (reason) skippedRows.push({ row, reason, text: text() });
    else data.push({ row, cells });
  }
  const figures = report ? [] : header.bindings.filter(({ column }) => column.unit);
  const markedRows = data
    .filter(({ row, cells }) =>
      figures.some(({ heading: { index } }) => cells[index] !== rows[row - 1][index]),
    )
    .map(({ row }) => row);
  return { data, skippedRows, markedRows };
}

/** A report's marks are blank in any column; the usual ones, in a column that may be left out. */
function withBlanks(cells: Cells, { bindings }: Header, marks: RegExp | undefined): Cells {
  if (marks) return cells.map((cell) => (marks.test(cellText(cell)) ? null : cell));
  const isMark = (cell: Cell | undefined, { required, freeText, unit }: Column): boolean =>
    !required &&
    typeof cell === 'string' &&
    (unit && !freeText ? BLANK : NO_VALUE).test(cell.trim());
  const marked = bindings.filter(({ column, heading }) => isMark(cells[heading.index], column));
  // A row of nothing but marks is no empty row.
  if (marked.length === 0 || marked.length === cells.filter(isFilled).length) return cells;
  return cells.map((cell, at) =>
    marked.some(({ heading }) => heading.index === at) ? null : cell,
  );
}

/** Null for a row that may be data. */
function skipReason(cells: Cells, rowIndex: number, header: Header): SkipReason | null {
  if (!cells.some(isFilled)) return 'empty';
  if (rowIndex < header.rowIndex) return 'above the headings';
  if (rowIndex === header.rowIndex + 1 && header.hasUnitsRow) return 'units';
  const repeats = (line: Cells): boolean =>
    header.bindings.some(({ heading }) => isFilled(line[heading.index])) &&
    header.bindings.every(
      ({ heading: { index } }) => cellText(cells[index]) === cellText(line[index]),
    );
  if (header.lines.some(repeats)) return 'repeated headings';

  const texts = cells.map(cellText);
  const first = texts.findIndex(Boolean);
  if (COMMENT.test(texts[first]) && rulesOutData(texts, first, header)) return 'comment';
  const label = texts.findIndex((text) => /^\p{L}/u.test(text));
  const isTotal = label >= 0 && BARE_TOTAL.test(texts[label].normalize());
  return isTotal && rulesOutData(texts, label, header) ? 'total' : null;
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

/** The section labels, subtotals, footers and disclaimers of a printed report. */
function guessReason(cells: Cells, { bindings }: Header): SkipReason | null {
  const texts = cells.map(cellText);
  const filled = texts.filter(Boolean);
  const textOf = ({ heading }: Binding): string => texts[heading.index] ?? '';
  const essential = bindings.filter(
    ({ column }) => column.required ?? column.alternative ?? column.unit === 'amount',
  );
  const stated = essential.filter(textOf);
  const misplacedDates = stated.filter(
    (each) => each.column.unit !== 'years' && DATE.test(textOf(each)),
  );
  const given = stated.filter((each) => isValue(textOf(each)) && !misplacedDates.includes(each));
  if (filled.length > 1 && filled.every((text) => RULE.test(text))) return 'text';
  if (isLabelledTotal(texts, bindings)) return 'subtotal';
  if (given.length === essential.length && given.length > 1) return null;

  // Where a rating is all that a row needs, a name alone may be a loan without one.
  const needs = essential.filter(({ column }) => !column.alternative);
  const needsMore = needs.length > 1 || needs.some(({ column }) => column.unit === 'amount');
  const isLabelled = filled.some((text) => TOTAL.test(text));
  if (filled.length === 2 && needsMore) {
    if (FIGURE_LABEL.test(filled[0])) return 'text';
  }
  if (given.length === 0) {
    if (needsMore && misplacedDates.length > 0 && !isValue(filled[0])) return 'text';
    if (isProse(filled) || filled.some((text) => CAPTION.test(text))) return 'text';
    const isLabel = stated.length === 0 || /^\p{L}.{3}/u.test(texts[0]);
    if (filled.length === 1 && isLabel && needsMore && bindings.length > 1) return 'text';
    return needsMore && stated.length === 0 && isLabelled ? 'subtotal' : null;
  }
  const lacking = essential.filter((binding) => binding.column.required && !textOf(binding));
  const isBareSum =
    given.every(({ column }) => column.unit === 'amount') &&
    filled.every((text) => numberIn(text) !== null);
  return lacking.length > 1 && (isLabelled || isBareSum) ? 'subtotal' : null;
}

/** A total may have an average in every other column, and so pass for data. */
function isLabelledTotal(texts: readonly string[], bindings: readonly Binding[]): boolean {
  if (!bindings.some(({ column }) => column.totalled)) return false;
  const label = texts.find((text) => /\p{L}/u.test(text)) ?? '';
  return TOTAL.test(label) && !/\p{L}/u.test(label.replace(WORDS_OF_TOTAL, ''));
}

function isProse(texts: readonly string[]): boolean {
  const lowerWords = (text: string): number =>
    text.match(/(?<![\p{L}\d])\p{Ll}{2,}/gu)?.length ?? 0;
  return lowerWords(texts[0]) > 0 && lowerWords(texts.join(' ')) >= FEWEST_WORDS_OF_PROSE;
}

function rawRow(row: number, cells: Cells, { bindings }: Header): RawRow {
  const fields: Record<string, string | undefined> = {};
  for (const { field, heading } of bindings) fields[field] ||= cellText(cells[heading.index]);
  return { row, fields, texts: cells.map(cellText).filter(Boolean) };
}
