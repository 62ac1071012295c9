/** Short lists typed on one line. A bare comma between digits could be a decimal comma, so it never separates. */
import { InputError } from '../credit/input-error';
import { quote } from './typed-value';

export function splitList(typed: unknown): string[] {
  return String(typed)
    .trim()
    .split(/\s*;\s*|,\s+|(?<=%),|,(?=[a-z])/i);
}

/** "junior=60, senior=10" */
export function splitPairs(name: string, typed: unknown): [key: string, value: string][] {
  const pairs = splitList(typed).map((entry): [string, string] => {
    const [key, value, ...rest] = entry.split('=').map((part) => part.trim());
    if (key && value && rest.length === 0) return [key, value];
    throw new InputError(
      `${name} cannot have ${quote(entry)}. Write NAME=VALUE, with a comma and a space between entries.`,
    );
  });
  if (new Set(pairs.map(([key]) => key.toLowerCase())).size === pairs.length) return pairs;
  throw new InputError(`${name} gives a name twice. Keep one.`);
}
