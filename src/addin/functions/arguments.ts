/**
 * A formula's cells into queries. A blank cell is null on the web but 0 on the desktop, so a 0 is
 * refused wherever reading a blank as 0 would change the answer. Only attach cannot be guarded.
 */
import {
  ASSUMPTIONS,
  type Assumptions,
  changedAssumptions,
  optionName,
} from '../../credit/assumptions';
import { usesAssumption } from '../../credit/assumptions-in-force';
import { InputError } from '../../credit/input-error';
import type { NamedPool } from '../../credit/pool';
import type { Query } from '../../grid/query';
import {
  type OptionEntry,
  optionKey,
  parseOptions,
  type Settings,
  splitOptionText,
} from '../../input/options';
import { parseQuery, type TypedArguments } from '../../input/query';
import { isBlank, nameKey, nearestChoice, quote } from '../../input/typed-value';
import { cellCount, checkCell, describeShape, type Range } from './ranges';

export const mayBeBlank = (cell: unknown): boolean => isBlank(cell) || cell === 0;

export function checkCells(cells: TypedArguments): TypedArguments {
  for (const [name, cell] of Object.entries(cells)) checkCell(name, cell);
  return cells;
}

export function readQuery(
  cells: TypedArguments,
  settings: Settings,
  pools: readonly NamedPool[] = [],
): Query {
  checkCells(cells);
  if (cells.rating === 0) {
    throw new InputError(
      'rating is blank or 0.',
      'Give a rating such as BB-. For a PD of zero, give AAA or the text "0%".',
    );
  }
  return parseQuery(cells, settings, pools);
}

/** `base` is the grid's assumptions. `ownNames` are options that the function reads for itself. */
export function readSettings(
  options: Range,
  base: Assumptions,
  ownNames: readonly string[] = [],
): Settings {
  const entries = optionEntries(options).filter(([name]) => !ownNames.includes(optionKey(name)));
  const settings = parseOptions(entries, base);
  const certain = entries.filter(([, value]) => value !== 0);
  if (certain.length === entries.length) return settings;

  const { assumptions, given } = settings;
  const [doubtful] = changedAssumptions(
    parseOptions(certain, base).assumptions,
    assumptions,
  ).flatMap((name) => {
    if (given.includes(name)) return name;
    // A model's own correlation or recovery, set by the row of the common one.
    return usesAssumption(assumptions.model, name) ? (ASSUMPTIONS[name].replaces ?? name) : [];
  });
  if (!doubtful) return settings;
  throw new InputError(
    `${optionName(doubtful)} is blank or 0 in the options range.`,
    "Give a value or clear the row. For zero, type '0 with the apostrophe, which makes it text.",
  );
}

/** The values of an option that may be given several times. */
export function optionValues(options: Range, name: string): string[] {
  return optionEntries(options)
    .filter(([typedName]) => optionKey(typedName) === name)
    .map(([, value]) => {
      if (!mayBeBlank(value)) return String(value).trim();
      throw new InputError(
        `${optionName(name)} is blank or 0 in the options.`,
        "Give a value, or leave it out. For zero, type '0.",
      );
    });
}

export function optionValue(options: Range, name: string): string | undefined {
  const values = optionValues(options, name);
  if (values.length > 1) throw new InputError(`${optionName(name)} is given twice.`, 'Keep one.');
  return values[0];
}

/** The text of an optional argument that takes one cell. Null if it is left out or blank. */
export function readName(parameter: string, range: Range): string | null {
  if (cellCount(range) > 1) {
    throw new InputError(
      `${parameter} is ${describeShape(range)} (rows×columns).`,
      'Give one name.',
    );
  }
  const cell = checkCell(parameter, range[0][0]);
  return mayBeBlank(cell) ? null : String(cell);
}

/** Matches in any case, and with hyphens, underscores or spaces. `remedy` is for a wild guess. */
export function parseName<Name extends string>(
  parameter: string,
  typed: string,
  names: readonly Name[],
  remedy: string,
): Name {
  const key = (name: string): string => nameKey(name).replace(/[-_]/g, '');
  const name = names.find((candidate) => key(candidate) === key(typed));
  if (name !== undefined) return name;
  const nearest = nearestChoice(typed.toLowerCase(), names);
  throw new InputError(
    `${parameter} ${quote(typed)} is unknown.`,
    `${nearest ? `Did you mean ${nearest}?` : remedy}`,
  );
}

export function optionEntries(options: Range): OptionEntry[] {
  const cells = options.flat().map((cell) => checkCell('options', cell));
  if (cells.every(mayBeBlank)) return [];
  if (cells.length === 1) return splitOptionText(String(cells[0]));
  if (options[0].length !== 2) {
    throw new InputError(
      `options is ${describeShape(options)} (rows×columns).`,
      'Give one text, or two columns of names and values. Options apply to every row.',
    );
  }
  return options
    .filter((row) => !row.every(mayBeBlank))
    .map(([name, value]) => {
      if (!mayBeBlank(name)) return [String(name), value];
      throw new InputError(`options has the value ${quote(value)} without a name.`, 'Name it.');
    });
}
