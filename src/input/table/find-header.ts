/** Finds the headings among a sheet's titles and data. They may take up to three rows. */
import { type Heading, readHeading, readUnit } from './heading';
import { TABLE_LIMITS } from './limits';
import { columnsKnowing, matchColumns, missingFields, pointedAt } from './match-columns';
import { isValue, RULE } from './report-words';
import type { Layout, TableOptions } from './schema';
import { type Cells, cellText } from './sheet';

/** The rows that are most like a header. */
export interface HeaderSearch {
  readonly firstRowIndex: number;
  /** Its last row. */
  readonly rowIndex: number;
  readonly headings: readonly Heading[];
  /** How many fields it has a column for. */
  readonly matches: number;
  /** The required fields that it lacks. */
  readonly missing: readonly (readonly string[])[];
}

interface Candidate extends HeaderSearch {
  /** How many fields it names. A letter in an option finds a column in any row, and names nothing. */
  readonly named: number;
  /** Its filled cells. */
  readonly width: number;
  /** It has a number or a rating that heads no field. */
  readonly hasValues: boolean;
}

const MOST_ROWS = 3;
/** A table with more rows than this is no summary above the one that is sought. */
const LONGEST_SUMMARY = 20;
const LETTER = /^[a-z]{1,2}$/i;

/**
 * The first header that names every required field or, failing that, the one that names most. A
 * report's preamble may name a field too, and a letter fits a title, so there it is the latter.
 */
export function searchHeader(
  rows: readonly Cells[],
  layout: Layout,
  options: TableOptions,
): HeaderSearch {
  const isLettered = [...(options.columns?.values() ?? [])].some((typed) => LETTER.test(typed));
  let best = candidate([], 0, 0, layout, {});
  for (const next of candidates(rows.slice(0, TABLE_LIMITS.headerRow), layout, options)) {
    const isSettled = best.matches > 0 && best.missing.length === 0 && !layout.report;
    const takesInBest = next.firstRowIndex <= best.rowIndex;
    if (isSettled && !isLettered && !takesInBest) break;
    const lead = scoreOf(next, layout) - scoreOf(best, layout) || next.width - best.width;
    const isWider = isLettered && lead > 0;
    if (takesInBest ? lead >= 0 : isWider || scoreOf(next, layout) > scoreOf(best, layout)) {
      best = next;
    }
  }
  return best;
}

/** In a report, a line such as "Rating, B+" does not beat a long header that lacks one field. */
function scoreOf({ named, matches, missing }: Candidate, { report }: Layout): number {
  if (matches === 0 || missing.length > 0) return named;
  return report ? 2 * named + 0.5 : TABLE_LIMITS.columns + named;
}

/** One for each row that is no data, with the rows above it that belong to its headings. */
function* candidates(
  rows: readonly Cells[],
  layout: Layout,
  options: TableOptions,
): Generator<Candidate> {
  const singles: Candidate[] = [];
  let widestText = 0;
  let mostNamed = 1;
  let end = rows.length;
  for (const [at, cells] of rows.entries()) {
    if (at > end) return;
    const headings = cells.slice(0, TABLE_LIMITS.columns).map((cell, k) => readHeading(cell, k));
    const single = candidate(headings, at, at, layout, options);
    singles.push(single);
    // Cells of data, such as 7Y and Loan, may spell headings, but fewer than the row above them does.
    if (single.hasValues && single.named <= (widestText >= single.width ? mostNamed : 0)) continue;
    if (!single.hasValues) {
      widestText = Math.max(widestText, single.width);
      mostNamed = Math.max(mostNamed, single.named);
    }

    let best = single;
    const canStack = !options.keep?.includes('rows') && isLine(single) && !isUnitsRow(cells);
    for (let top = at - 1; canStack && top > at - MOST_ROWS && top >= 0; top--) {
      if (!isLine(singles[top])) break;
      const lines = singles.slice(top).map((each) => each.headings);
      const stacked = candidate(stack(lines, layout, options), top, at, layout, options);
      if (belongsOnTop(singles[top], best, stacked, layout)) best = stacked;
    }
    if (best.missing.length === 0 && best.named > 2) end = at + LONGEST_SUMMARY;
    if (best.matches > 0) yield best;
  }
}

function isLine({ width, headings }: Candidate): boolean {
  return width > 0 && !headings.some(({ text }) => isValue(text) || RULE.test(text));
}

/** A title adds nothing to the headings under it. */
function belongsOnTop(
  top: Candidate,
  below: Candidate,
  stacked: Candidate,
  layout: Layout,
): boolean {
  const most = Math.max(top.named, below.named);
  if (stacked.named !== most) return stacked.named > most;
  const completes = ({ index, text, lines = [] }: Heading): boolean =>
    Boolean(top.headings[index]?.text) &&
    lines.length > 1 &&
    text === joined(lines) &&
    columnsKnowing(layout, stacked.headings[index]).length > 0;
  return Math.min(top.named, below.named) > 1 || stacked.headings.some(completes);
}

/** Each column's lines as one heading, unless the upper ones are a band over several columns. */
function stack(
  rows: readonly (readonly Heading[])[],
  layout: Layout,
  { columns }: TableOptions,
): Heading[] {
  const width = Math.max(...rows.map(({ length }) => length));
  const stacks = Array.from({ length: width }, (_, index) =>
    rows.map((headings) => headings[index]?.text ?? '').filter(Boolean),
  );
  return stacks.map((lines, index) => {
    const [whole, last] = [joined(lines), lines.at(-1) ?? ''].map((text) => ({
      ...readHeading(text, index),
      lines,
    }));
    const isBanded =
      lines.length > 1 &&
      [...matchColumns(layout, [whole], {}).values()].flat().length === 0 &&
      columnsKnowing(layout, last).some(({ unless }) => !unless?.test(whole.text)) &&
      // "Original" over "Balance" is no band, if another column ends in "Balance" too.
      stacks.filter((other) => other.at(-1) === last.text).length === 1 &&
      ![...(columns?.values() ?? [])].some((typed) => pointedAt(typed, [whole]).length > 0);
    return isBanded ? { ...last, unit: last.unit ?? whole.unit } : whole;
  });
}

/** A merged cell repeats its text in each row. */
const joined = (lines: readonly string[]): string => [...new Set(lines)].join(' ');

function candidate(
  headings: readonly Heading[],
  firstRowIndex: number,
  rowIndex: number,
  layout: Layout,
  options: TableOptions,
): Candidate {
  const found = [...matchColumns(layout, headings, options)].filter(([, all]) => all.length > 0);
  const byName = found.filter(([field]) => !LETTER.test(options.columns?.get(field) ?? ''));
  const used = new Set(byName.flatMap(([, all]) => all));
  const fields = found.map(([field]) => field);
  return {
    firstRowIndex,
    rowIndex,
    headings,
    matches: found.length,
    missing: missingFields(layout, fields),
    named: byName.length,
    width: headings.filter(({ text }) => text).length,
    hasValues: headings.some((heading) => !used.has(heading) && isValue(heading.text)),
  };
}

export function isUnitsRow(cells: Cells): boolean {
  const texts = cells.map(cellText);
  return texts.some(Boolean) && texts.every((text) => /^[-–]?$/.test(text) || readUnit(text));
}
