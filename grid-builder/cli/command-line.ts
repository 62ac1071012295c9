/** A run's command, for a report to quote. It is the same on every machine, and in any order of flags. */
import { basename, dirname, resolve } from 'node:path';
import type { Flags } from './flags';

/** These change where the result goes, or how fast it comes, but not what it is. */
const OF_NO_EFFECT = ['out', 'json', 'threads', 'termsTemplate'];

/** Each of `paths` loses its folders, but for the last if another file has its name. */
export function commandLine(
  words: readonly string[],
  flags: Flags,
  paths: readonly (string | undefined)[],
): string {
  const files = [...new Set(paths.flatMap((path) => (path === undefined ? [] : resolve(path))))];
  const shortened = (path: string): string =>
    files.filter((file) => basename(file) === basename(path)).length > 1
      ? `${basename(dirname(resolve(path)))}/${basename(path)}`
      : basename(path);
  const quoted = (word: string): string => shellWord(paths.includes(word) ? shortened(word) : word);
  const options = Object.keys(flags)
    .filter((key) => !OF_NO_EFFECT.includes(key))
    .sort()
    .flatMap((key) => {
      const flag = `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
      const values = [flags[key] ?? []].flat();
      return values.map((value) => (typeof value === 'string' ? `${flag} ${quoted(value)}` : flag));
    });
  return ['tranchevar', ...words.map(quoted), ...options].join(' ');
}

/** Double quotes work in the shells of Windows too, so they are used wherever they are safe. */
export function shellWord(word: string): string {
  if (/^[\w.=%:/+-]+$/.test(word)) return word;
  return /["$`\\!]/.test(word) ? `'${word.replaceAll("'", `'\\''`)}'` : `"${word}"`;
}
