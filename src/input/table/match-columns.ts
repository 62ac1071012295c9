/** Which of a row's headings each field goes by. */
import { type Heading, headingKey } from './heading';
import type { Column, Layout, TableOptions } from './schema';
import { columnLetter } from './sheet';

/** For each field, the columns that could hold it. More than one may be a fault. */
export function matchColumns(
  { columns }: Layout,
  headings: readonly Heading[],
  options: TableOptions,
): Map<string, Heading[]> {
  const free = unclaimed(headings, options);
  const found = new Map<string, Heading[]>();
  const untaken = (): Heading[] => {
    const taken = new Set([...found.values()].flat());
    return free.filter((heading) => !taken.has(heading));
  };
  for (const [field, column] of Object.entries(columns)) {
    const chosen = options.columns?.get(field);
    if (chosen !== undefined) found.set(field, pointedAt(chosen, headings));
    else if (column.spare) found.set(field, bestOf(field, column, untaken()).slice(0, 1));
    else found.set(field, bestOf(field, column, free));
  }

  const hasColumn = (field: string): boolean => (found.get(field) ?? []).length > 0;
  for (const [field, { narrow }] of Object.entries(columns)) {
    if (!narrow || options.columns?.has(field)) continue;
    const has = (other: string): Heading[] | undefined =>
      hasColumn(other) ? found.get(other) : undefined;
    found.set(field, narrow(found.get(field) ?? [], has));
  }
  for (const [field, { fallbacks, unless, alternative, required }] of Object.entries(columns)) {
    if (!fallbacks || hasColumn(field) || options.columns?.has(field)) continue;
    const isNeedless =
      alternative &&
      !required &&
      Object.keys(columns).some((other) => columns[other].alternative && hasColumn(other));
    if (isNeedless) continue;
    const left = untaken().filter(({ text }) => !unless?.test(text));
    const ranks = fallbacks.map((pattern) => left.filter((heading) => fits(pattern, heading)));
    const best = ranks.find(({ length }) => length > 0) ?? [];
    found.set(field, columns[field].ranked ? best.slice(0, 1) : best);
  }
  return found;
}

function bestOf(field: string, column: Column, headings: readonly Heading[]): Heading[] {
  const found = headingsOf(field, column, headings);
  if (!column.ranked || found.length < 2) return found;
  const { patterns = [] } = column;
  const ranks = [
    ...patterns.map((pattern) => found.filter(({ keys }) => pattern.test(keys[0]))),
    ...patterns.map((pattern) => found.filter((heading) => fits(pattern, heading))),
    ...[field, ...column.headings].map((name) => spelledAs([name], found)),
  ];
  return ranks.find((best) => best.length > 0) ?? found;
}

/** Those of `headings` that a field goes by, apart from its fallbacks. */
export function headingsOf(field: string, column: Column, headings: readonly Heading[]): Heading[] {
  const { patterns = [], unless } = column;
  return headings.filter(
    (heading) =>
      (isSpelled(field, column, heading) || patterns.some((each) => fits(each, heading))) &&
      !unless?.test(heading.text),
  );
}

/** The columns that know a heading, or a near relative. A pattern that fits anything knows none. */
export function columnsKnowing({ columns }: Layout, heading: Heading): Column[] {
  return Object.entries(columns)
    .filter(([field, column]) => {
      const { patterns = [], fallbacks = [] } = column;
      const knows = (pattern: RegExp): boolean => !pattern.test('') && fits(pattern, heading);
      return isSpelled(field, column, heading) || patterns.some(knows) || fallbacks.some(knows);
    })
    .map(([, column]) => column);
}

/** A search tries a hundred rows under each delimiter. */
const declaredKeys = new WeakMap<readonly string[], ReadonlySet<string>>();
const fieldKeys = new Map<string, string>();

function isSpelled(field: string, { headings }: Column, { keys }: Heading): boolean {
  const declared = declaredKeys.get(headings) ?? new Set(headings.map(headingKey));
  declaredKeys.set(headings, declared);
  const own = fieldKeys.get(field) ?? headingKey(field);
  fieldKeys.set(field, own);
  return keys.some((key) => key === own || declared.has(key));
}

function fits(pattern: RegExp, { keys }: Heading): boolean {
  return keys.some((key) => pattern.test(key));
}

export function spelledAs(names: readonly string[], headings: readonly Heading[]): Heading[] {
  const keys = new Set(names.map(headingKey));
  return headings.filter((heading) => heading.keys.some((key) => keys.has(key)));
}

/** The columns that an option means: by exact heading, loose heading, a line of one, or letter. */
export function pointedAt(typed: string, headings: readonly Heading[]): Heading[] {
  const key = headingKey(typed);
  const readings = [
    headings.filter(({ text }) => text === typed),
    headings.filter(({ keys }) => key !== '' && keys[0] === key),
    headings.filter(({ lines = [] }) => key !== '' && lines.map(headingKey).includes(key)),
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

/** The required fields that are not among `named`. Alternatives count as one: "rating, pd or cds". */
export function missingFields(
  { columns, ifNoAlternative }: Layout,
  named: readonly string[],
): string[][] {
  const fields = Object.keys(columns);
  const required = fields.filter((field) => columns[field].required && !named.includes(field));
  const alternatives = fields.filter((field) => columns[field].alternative);
  const isMet =
    ifNoAlternative === null ||
    alternatives.length === 0 ||
    alternatives.some((field) => named.includes(field));
  const commonest = alternatives.filter((field) => !columns[field].rare);
  return [...required.map((field) => [field]), ...(isMet ? [] : [commonest])];
}
