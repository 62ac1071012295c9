/** Finds the row of headings, and binds each field to its column. */
import { type Advice, advice, joinAdvice, option } from '../../credit/advice';
import { InputError } from '../../credit/input-error';
import { listOf, quote } from '../typed-value';
import {
  describeColumn,
  type Heading,
  headingKey,
  type HeadingUnit,
  readHeading,
  readUnit,
} from './heading';
import { TABLE_LIMITS } from './limits';
import type { Column, ColumnUnit, Layout, TableOptions } from './schema';
import { type Cells, cellText, columnLetter, isFilled } from './sheet';

/** The row that is most like a header. */
export interface HeaderSearch {
  readonly rowIndex: number;
  /** How many fields it names. */
  readonly matches: number;
  /** The required fields that it lacks. */
  readonly missing: readonly string[];
}

export interface Binding {
  readonly field: string;
  readonly column: Column;
  readonly heading: Heading;
}

export interface Header {
  readonly rowIndex: number;
  readonly hasUnitsRow: boolean;
  readonly headings: readonly Heading[];
  readonly bindings: readonly Binding[];
}

const FITTING_UNITS: Readonly<Record<ColumnUnit, { units: HeadingUnit[]; advice: string }>> = {
  fraction: { units: ['%', 'bp', 'fraction'], advice: 'fractions, % or bp' },
  bp: { units: ['%', 'bp'], advice: 'bp or %' },
  years: { units: ['years'], advice: 'years' },
  millions: { units: ['millions'], advice: 'millions' },
  amount: { units: ['currency'], advice: 'whole currency units' },
};

/**
 * The first row that names every required field or, failing that, the one that names most. A
 * report's preamble may name a field too, so there it is always the one that names most.
 */
export function searchHeader(
  rows: readonly Cells[],
  { columns, report }: Layout,
  options: TableOptions,
): HeaderSearch {
  const fields = Object.keys(columns);
  let best: HeaderSearch = { rowIndex: 0, matches: 0, missing: missingFields(columns, []) };
  for (const [rowIndex, cells] of rows.slice(0, TABLE_LIMITS.headerRow).entries()) {
    const headings = cells
      .slice(0, TABLE_LIMITS.columns)
      .map((cell, index) => readHeading(cell, index));
    const named = fields.filter(
      (field) => candidatesFor(field, columns[field], headings, options).length > 0,
    );
    const missing = missingFields(columns, named);
    const search = { rowIndex, matches: named.length, missing };
    if (missing.length === 0 && !report) return search;
    if (search.matches > best.matches) best = search;
  }
  return best;
}

/** Alternatives count as one: "rating, pd or cds". */
function missingFields(columns: Layout['columns'], named: readonly string[]): string[] {
  const required = Object.keys(columns).filter(
    (field) => columns[field].required && !named.includes(field),
  );
  const alternatives = missingAlternatives(columns, named);
  return alternatives ? [...required, alternatives] : required;
}

function missingAlternatives(columns: Layout['columns'], named: readonly string[]): string | null {
  const fields = Object.keys(columns).filter((field) => columns[field].alternative);
  return fields.length === 0 || fields.some((field) => named.includes(field))
    ? null
    : listOf(fields);
}

/** Names every fault of the header at once. */
export function readHeader(rows: readonly Cells[], layout: Layout, options: TableOptions): Header {
  const { rowIndex, matches } = searchHeader(rows, layout, options);
  if (matches === 0) throw noHeader(rows, layout);

  const below = (rows[rowIndex + 1] ?? []).map(cellText);
  const hasUnitsRow = below.some(Boolean) && below.every(isUnitOrDash);
  const headings = rows[rowIndex].map((cell, index) =>
    readHeading(cell, index, hasUnitsRow ? readUnit(below[index] ?? '') : null),
  );

  const bindings: Binding[] = [];
  const problems: Advice[] = [];
  for (const [field, column] of Object.entries(layout.columns)) {
    const found = candidatesFor(field, column, headings, options);
    const chosen = options.columns?.get(field);
    if (found.length > 1 && !column.several) problems.push(explainRivals(field, column, found));
    else if (found.length > 0)
      bindings.push(...found.map((heading) => ({ field, column, heading })));
    else if (column.required || chosen) problems.push(explainMissing(field, chosen, headings));
  }
  const lacking = missingAlternatives(
    layout.columns,
    bindings.map(({ field }) => field),
  );
  if (lacking && problems.length === 0)
    problems.push(explainMissing(lacking, undefined, headings, 'FIELD'));
  problems.push(
    ...bindings.map((binding) => sharingProblem(binding, bindings)).filter((each) => each !== null),
    ...bindings.map((binding) => unitProblem(binding, options)).filter((each) => each !== null),
    ...(options.ignore ?? [])
      .filter((typed) => pointedAt(typed, headings).length === 0)
      .map((typed) => `there is no column ${quote(typed)} to ignore. Give its heading or letter.`),
    ...refusals(unclaimed(headings, options), bindings, layout),
  );
  if (problems.length > 0)
    throw new InputError(advice`row ${rowIndex + 1}: ${joinAdvice(problems, '\n  ')}`);
  return { rowIndex, hasUnitsRow, headings, bindings };
}

function candidatesFor(
  field: string,
  column: Column,
  headings: readonly Heading[],
  options: TableOptions,
): Heading[] {
  const chosen = options.columns?.get(field);
  if (chosen !== undefined) return pointedAt(chosen, headings);
  const names = [field, ...column.headings];
  const found = headingsOf(field, column, unclaimed(headings, options));
  if (!column.ranked || found.length < 2) return found;
  const { patterns = [] } = column;
  const ranks = [
    ...patterns.map((pattern) => found.filter(({ keys }) => pattern.test(keys[0]))),
    ...patterns.map((pattern) => found.filter((heading) => fits(pattern, heading))),
    ...names.map((name) => spelledAs([name], found)),
  ];
  return ranks.find((best) => best.length > 0) ?? found;
}

/** Those of `headings` that a field goes by. */
export function headingsOf(field: string, column: Column, headings: readonly Heading[]): Heading[] {
  const { patterns = [], unless } = column;
  const spelled = spelledAs([field, ...column.headings], headings);
  return headings
    .filter((heading) => spelled.includes(heading) || patterns.some((each) => fits(each, heading)))
    .filter(({ text }) => !unless?.test(text));
}

function fits(pattern: RegExp, { keys }: Heading): boolean {
  return keys.some((key) => pattern.test(key));
}

function spelledAs(names: readonly string[], headings: readonly Heading[]): Heading[] {
  const keys = new Set(names.map(headingKey));
  return headings.filter((heading) => heading.keys.some((key) => keys.has(key)));
}

/** The columns that an option means: by exact heading, else by loose heading, else by letter. */
function pointedAt(typed: string, headings: readonly Heading[]): Heading[] {
  const key = headingKey(typed);
  const readings = [
    headings.filter(({ text }) => text === typed),
    headings.filter(({ keys }) => key !== '' && keys[0] === key),
    headings.filter(({ index }) => columnLetter(index) === typed.toUpperCase()),
  ];
  return readings.find((found) => found.length > 0) ?? [];
}

/** The columns that no option speaks of. */
export function unclaimed(
  headings: readonly Heading[],
  { columns, ignore = [] }: TableOptions,
): Heading[] {
  const claimed = [...(columns?.values() ?? []), ...ignore].flatMap((typed) =>
    pointedAt(typed, headings),
  );
  return headings.filter((heading) => !claimed.includes(heading));
}

function isUnitOrDash(text: string): boolean {
  return /^[-–]?$/.test(text) || readUnit(text) !== null;
}

const ANY_COLUMN = option('column', 'FIELD=HEADING');

function noHeader(rows: readonly Cells[], { columns }: Layout): InputError {
  const cause = rows.some((cells) => cells.some(isFilled))
    ? `there are no known headings in the first ${TABLE_LIMITS.headerRow} rows`
    : 'it is empty';
  const required = missingFields(columns, []);
  return new InputError(
    `${cause}.`,
    advice`Give a table with the headings ${required.join(', ')}, or name your own with ${ANY_COLUMN}.`,
  );
}

function explainRivals(field: string, column: Column, rivals: readonly Heading[]): Advice {
  const betterWay = column.howToChoose ? advice`${column.howToChoose}, or ` : '';
  const example = option('column', `${field}=${columnLetter(rivals[0].index)}`);
  return advice`${field} could be column ${listOf(rivals.map(describeColumn))}. Choose one ${betterWay}by its heading or letter, as in ${example}.`;
}

function explainMissing(
  field: string,
  chosen: string | undefined,
  headings: readonly Heading[],
  fieldInOption = field,
): Advice {
  const present = headings.filter(({ text }) => text).map(({ text }) => quote(text));
  const problem = `no column ${chosen ? `${quote(chosen)} ` : ''}for ${field} among ${present.join(', ')}.`;
  return advice`${problem} Add one, or choose it with ${option('column', `${fieldInOption}=HEADING`)}.`;
}

function sharingProblem({ field, heading }: Binding, all: readonly Binding[]): Advice | null {
  const owner = all.find((other) => other.heading === heading)?.field ?? field;
  if (owner === field) return null;
  return advice`column ${describeColumn(heading)} cannot be both ${owner} and ${field}. Give each its own with ${ANY_COLUMN}.`;
}

function unitProblem({ field, column, heading }: Binding, options: TableOptions): Advice | null {
  if (!column.unit) return null;
  const { units, advice: fitting } = FITTING_UNITS[column.unit];
  const needsNoConversion =
    column.asWritten ??
    (column.scaleFree && (heading.unit === 'scaled' || heading.unit === 'millions'));
  if (heading.unit && !units.includes(heading.unit) && !needsNoConversion) {
    return (
      `column ${describeColumn(heading)} is in a unit that ${field} does not take. ` +
      `Convert it to ${fitting}.`
    );
  }
  const vouchedFor =
    options.columns?.has(field) ||
    column.headings.map(headingKey).includes(heading.keys[0]) ||
    column.patterns?.some((pattern) => pattern.test(heading.keys[0]));
  if (!heading.qualifier || vouchedFor) return null;
  const confirmation = option('column', `${field}=${columnLetter(heading.index)}`);
  return advice`column ${describeColumn(heading)} says ${quote(heading.qualifier)}, which may be a unit. If it is none, confirm the column with ${confirmation}.`;
}

function refusals(
  headings: readonly Heading[],
  bindings: readonly Binding[],
  { refused = [] }: Layout,
): Advice[] {
  const unread = headings.filter((heading) => !bindings.some((used) => used.heading === heading));
  return refused.flatMap(({ headings: names, reason }) =>
    spelledAs(names, unread).map(
      (heading) =>
        advice`column ${describeColumn(heading)} ${reason} To leave the column unread, add ${option('ignore', columnLetter(heading.index))}.`,
    ),
  );
}
