/** Binds each field to its column, and says what is wrong with a table's headings. */
import { type Advice, advice, joinAdvice, option } from '../../credit/advice';
import { InputError } from '../../credit/input-error';
import { listOf, quote } from '../typed-value';
import { isUnitsRow, searchHeader } from './find-header';
import { describeColumn, type Heading, headingKey, type HeadingUnit, readUnit } from './heading';
import { checkLimit, TABLE_LIMITS } from './limits';
import { matchColumns, missingFields, pointedAt, spelledAs, unclaimed } from './match-columns';
import { isValue } from './report-words';
import type { Column, ColumnUnit, Layout, TableOptions } from './schema';
import { type Cells, cellText, columnLetter, isFilled } from './sheet';

export interface Binding {
  readonly field: string;
  readonly column: Column;
  readonly heading: Heading;
}

export interface Header {
  readonly firstRowIndex: number;
  /** Its last row. */
  readonly rowIndex: number;
  /** Its rows, as written. */
  readonly lines: readonly Cells[];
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

/** Names every fault of the header at once. */
export function readHeader(rows: readonly Cells[], layout: Layout, options: TableOptions): Header {
  const { firstRowIndex, rowIndex, ...search } = searchHeader(rows, layout, options);
  if (search.matches === 0) throw noHeader(rows, layout, options);
  checkLimit('columns', rows[rowIndex].length);

  const below = rows[rowIndex + 1] ?? [];
  const hasUnitsRow = isUnitsRow(below);
  const headings = search.headings.map((heading) =>
    hasUnitsRow ? withUnitBelow(heading, cellText(below[heading.index])) : heading,
  );

  const bindings: Binding[] = [];
  const problems: Advice[] = [];
  for (const [field, found] of matchColumns(layout, headings, options)) {
    const column = layout.columns[field];
    const chosen = options.columns?.get(field);
    if (found.length > 1 && !column.several) problems.push(explainRivals(field, column, found));
    else if (found.length > 0)
      bindings.push(...found.map((heading) => ({ field, column, heading })));
    else if (column.required || chosen) problems.push(explainMissing(field, chosen, headings));
  }
  const [lacking] = missingFields(
    layout,
    bindings.map(({ field }) => field),
  );
  if (lacking && problems.length === 0) {
    const { ifNoAlternative } = layout;
    const problem = explainMissing(listOf(lacking), undefined, headings, lacking[0]);
    problems.push(ifNoAlternative ? advice`${problem} ${ifNoAlternative}` : problem);
  }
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
  const lines = rows.slice(firstRowIndex, rowIndex + 1);
  return { firstRowIndex, rowIndex, lines, hasUnitsRow, headings, bindings };
}

/** The end of "CDS 5 Yr" is no unit of the spreads. */
const ENDS_IN_TENOR = /(?<!\d)\d{1,3}[\s_-]*(?:y|yrs?|years?|v|m|mo|months?)\.?$/i;

function withUnitBelow(heading: Heading, below: string): Heading {
  const unit = readUnit(below);
  return unit && (!heading.unit || ENDS_IN_TENOR.test(heading.text))
    ? { ...heading, unit }
    : heading;
}

const ANY_COLUMN = option('column', 'FIELD=HEADING');

function noHeader(rows: readonly Cells[], layout: Layout, options: TableOptions): InputError {
  const required = missingFields(layout, []).map(listOf).join(', ');
  const wanted = `Give a table with ${required ? `the headings ${required}` : 'headings'}`;
  const filled = rows.slice(0, TABLE_LIMITS.headerRow).filter((cells) => cells.some(isFilled));
  if (filled.length === 0 && !rows.some((cells) => cells.some(isFilled)))
    return new InputError('it is empty.', `${wanted}.`);
  const cause = `there are no known headings in the first ${TABLE_LIMITS.headerRow} rows`;
  const chosen = [...(options.columns?.values() ?? [])].map(quote);
  // An option can choose a column only under a row of headings.
  return filled.some((cells) => !cells.map(cellText).some(isValue))
    ? new InputError(
        `${cause}${chosen.length > 0 ? `, nor ${listOf(chosen)}` : ''}.`,
        advice`${wanted}, or name your own with ${ANY_COLUMN}.`,
      )
    : new InputError(`${cause}.`, `${wanted} above its data.`);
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
  const isTenor =
    (column.unit === 'bp' || column.unit === 'fraction') && ENDS_IN_TENOR.test(heading.text);
  const needsNoConversion =
    column.asWritten ??
    (isTenor || (column.scaleFree && heading.unit !== 'years' && heading.unit !== 'bp'));
  if (heading.unit && !units.includes(heading.unit) && !needsNoConversion) {
    return (
      `column ${describeColumn(heading)} is in a unit that ${field} does not take. ` +
      `Convert it to ${fitting}.`
    );
  }
  const vouchedFor =
    options.columns?.has(field) ||
    column.headings.map(headingKey).includes(heading.keys[0]) ||
    [...(column.patterns ?? []), ...(column.fallbacks ?? [])].some((pattern) =>
      pattern.test(heading.keys[0]),
    );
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
