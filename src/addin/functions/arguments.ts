/**
 * A formula's cells into queries. A blank cell is null on the web but 0 on the desktop, so a 0 is
 * refused wherever reading a blank as 0 would change the answer. Only attach cannot be guarded.
 */
import { type Assumptions, changedAssumptions, optionName } from '../../credit/assumptions';
import { InputError } from '../../credit/input-error';
import type { NamedPool } from '../../credit/pool';
import type { Query } from '../../grid/query';
import {
  type OptionEntry,
  parseOptions,
  type Settings,
  splitOptionText,
} from '../../input/options';
import { parseQuery, type TypedArguments } from '../../input/query';
import { isBlank, quote } from '../../input/typed-value';
import { checkCell, describeShape, type Range } from './ranges';

const mayBeBlank = (cell: unknown): boolean => isBlank(cell) || cell === 0;

export function readQuery(
  cells: TypedArguments,
  settings: Settings,
  pools: readonly NamedPool[] = [],
): Query {
  for (const [name, cell] of Object.entries(cells)) checkCell(name, cell);
  if (cells.rating === 0) {
    throw new InputError(
      'rating is blank or 0. Give a rating such as BB-. For a PD of zero, give AAA or the text "0%".',
    );
  }
  return parseQuery(cells, settings, pools);
}

/** `base` is the grid's assumptions. */
export function readSettings(options: Range, base: Assumptions): Settings {
  const entries = optionEntries(options);
  const settings = parseOptions(entries, base);
  const certain = entries.filter(([, value]) => value !== 0);
  if (certain.length === entries.length) return settings;

  const [doubtful] = changedAssumptions(
    parseOptions(certain, base).assumptions,
    settings.assumptions,
  );
  if (!doubtful) return settings;
  throw new InputError(
    `${optionName(doubtful)} is blank or 0 in the options range. ` +
      "Give a value or clear the row. For zero, type '0 with the apostrophe, which makes it text.",
  );
}

function optionEntries(options: Range): OptionEntry[] {
  const cells = options.flat().map((cell) => checkCell('options', cell));
  if (cells.every(mayBeBlank)) return [];
  if (cells.length === 1) return splitOptionText(String(cells[0]));
  if (options[0].length !== 2) {
    throw new InputError(
      `options is ${describeShape(options)} (rows×columns). ` +
        'Give one text, or two columns of names and values. Options apply to every row.',
    );
  }
  return options
    .filter((row) => !row.every(mayBeBlank))
    .map(([name, value]) => {
      if (!mayBeBlank(name)) return [String(name), value];
      throw new InputError(`options has the value ${quote(value)} without a name. Name it.`);
    });
}
