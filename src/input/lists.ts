/** Short lists typed on one line. A bare comma between digits could be a decimal comma, so it never separates. */
import { InputError } from '../credit/input-error';
import { quote } from './typed-value';

const SEPARATOR = /;|,(?!\d)|(?<!\d),/;

const entriesOf = (typed: unknown): string[] =>
  String(typed)
    .split(SEPARATOR)
    .map((entry) => entry.trim());

/** "0,8%" could be one entry or two, so decimal commas need semicolons between all the entries. */
export function splitList(name: string, typed: unknown): string[] {
  const text = String(typed).trim();
  const hasOnlySemicolons = text.includes(';') && !/,(?!\d)|(?<!\d),/.test(text);
  if (hasOnlySemicolons || !/\d,\d/.test(text)) return entriesOf(text);
  throw new InputError(
    `${name} ${quote(typed)} is ambiguous.`,
    'Write decimals with a point, and a comma and a space between entries.',
  );
}

/** "junior=60, senior=10" */
export function splitPairs(name: string, typed: unknown): [key: string, value: string][] {
  const pairs = entriesOf(typed).map((entry): [string, string] => {
    const [key, value, ...rest] = entry.split('=').map((part) => part.trim());
    if (key && value && rest.length === 0) return [key, value];
    throw new InputError(
      `${name} cannot have ${quote(entry)}.`,
      'Write NAME=VALUE, with a comma and a space between entries.',
    );
  });
  if (new Set(pairs.map(([key]) => key.toLowerCase())).size === pairs.length) return pairs;
  throw new InputError(`${name} gives a name twice.`, 'Keep one.');
}
