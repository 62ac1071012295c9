/** A value as it arrives from a cell, a flag or a file, and how messages speak of it. */
import { type Advice, advice } from '../credit/advice';
import { closest, distance } from 'fastest-levenshtein';
import { InputError } from '../credit/input-error';

const LONGEST_QUOTE = 40;

export function isBlank(value: unknown): boolean {
  return value === null || value === undefined || (typeof value === 'string' && !value.trim());
}

/** The user's own value, short enough for a cell's error message. */
export function quote(value: unknown): string {
  // JSON would show NaN and Infinity as null.
  if (typeof value === 'number') return String(value);
  const text = typeof value === 'string' ? value.trim() : (JSON.stringify(value) ?? 'nothing');
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return typeof value === 'string' ? JSON.stringify(short) : short;
}

/** Equal for names that differ only in letter case or spacing. */
export function nameKey(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s\p{Cf}]/gu, '');
}

/** "a, b or c" */
export function listOf(choices: readonly string[]): string {
  return choices.length > 1
    ? `${choices.slice(0, -1).join(', ')} or ${choices[choices.length - 1]}`
    : choices.join('');
}

/** The choice that `text` is a likely misspelling of, if any. */
export function nearestChoice(text: string, choices: readonly string[]): string | undefined {
  const nearest = closest(text, choices);
  return distance(text, nearest) <= Math.max(2, text.length / 3) ? nearest : undefined;
}

export function parseChoice<Choice extends string>(
  name: Advice,
  value: unknown,
  choices: readonly Choice[],
): Choice {
  const text = typeof value === 'string' ? value.trim().toLowerCase() : undefined;
  const choice = choices.find((candidate) => candidate === text);
  if (choice !== undefined) return choice;
  const cause = isBlank(value) ? 'is blank' : `cannot be ${quote(value)}`;
  throw new InputError(advice`${name} ${cause}.`, `Use ${listOf(choices)}.`);
}
