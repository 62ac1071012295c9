/** One assumption's value, from what the user typed and back. */
import {
  type AssumptionDeclaration,
  type AssumptionName,
  ASSUMPTIONS,
  type Assumptions,
  type AssumptionValue,
  optionName,
} from '../credit/assumptions';
import { InputError } from '../credit/input-error';
import { describeRange, formatQuantity, type Quantity } from '../credit/quantity';
import { type ClassTable, RATING_CLASSES } from '../credit/ratings';
import { parseCopula } from './copula';
import { parseQuantity } from './numbers';
import { isBlank, listOf, parseChoice, quote } from './typed-value';

const SWITCH_SYNONYMS = new Map([
  ...['true', 'yes', '1'].map((word) => [word, 'on'] as const),
  ...['false', 'no', '0'].map((word) => [word, 'off'] as const),
]);

/** A table may be given in part; `base` supplies its other classes. */
export function parseAssumption(
  name: AssumptionName,
  typed: unknown,
  base: Assumptions,
): AssumptionValue {
  const { quantity, words = {}, byClass }: AssumptionDeclaration = ASSUMPTIONS[name];
  if (name === 'copula') return parseCopula(typed);
  const label = optionName(name);
  const choices = Object.keys(words);
  const word = typeof typed === 'object' ? '' : `${typed as string}`.trim().toLowerCase();
  if (!quantity) {
    const synonym = 'on' in words ? SWITCH_SYNONYMS.get(word) : undefined;
    return words[parseChoice(label, synonym ?? typed, choices)];
  }
  if (byClass) return { ...(base[name] as ClassTable), ...parseTable(name, typed, quantity) };
  if (choices.includes(word)) return words[word];
  if (quantity.unit === 'bp') return parseClassValue(label, typed, quantity);
  return parseQuantity(label, typed, quantity, choices.length ? `, or ${listOf(choices)}` : '');
}

/** From a mapping, from text such as "B=2.93%, BBB=0.14%", or one value for every class. */
function parseTable(name: AssumptionName, typed: unknown, quantity: Quantity): Partial<ClassTable> {
  const label = optionName(name);
  const entries = tableEntries(typed) ?? RATING_CLASSES.map((key) => [key, typed] as const);
  const table: Record<string, number> = {};
  for (const [typedKey, value] of entries) {
    const key = RATING_CLASSES.find((candidate) => candidate === typedKey.trim().toUpperCase());
    if (!key) {
      throw new InputError(
        `${label} has no class ${quote(typedKey)}.`,
        `Use ${listOf(RATING_CLASSES)}.`,
      );
    }
    if (key in table) throw new InputError(`${label} gives ${key} twice.`, 'Keep one.');
    table[key] = parseClassValue(value === typed ? label : `${label} of ${key}`, value, quantity);
  }
  return table;
}

export function parseClassValue(name: string, typed: unknown, quantity: Quantity): number {
  const value = parseQuantity(name, typed, quantity);
  if (quantity.unit !== 'bp' || value === 0 || value >= 1) return value;
  throw new InputError(`${name} ${value} is under one basis point.`, 'Give it in bp, such as 110.');
}

function tableEntries(typed: unknown): (readonly [string, unknown])[] | null {
  if (typeof typed === 'object' && !isBlank(typed)) return Object.entries(typed as object);
  if (typeof typed !== 'string' || !/[=:]/.test(typed)) return null;
  // A comma separates entries only before a class name; elsewhere it is a decimal comma.
  return typed.split(/[,;\s]+(?=[a-z][a-z+-]*\s*[=:])/i).map((entry) => {
    const [key, ...value] = entry.split(/[=:]/);
    return [key, value.join('=')] as const;
  });
}

/** Text that `parseAssumption` reads back as the same value. */
export function formatAssumption(name: AssumptionName, value: AssumptionValue): string {
  const { quantity, words = {}, byClass }: AssumptionDeclaration = ASSUMPTIONS[name];
  const word = Object.keys(words).find((candidate) => words[candidate] === value);
  if (word !== undefined || !quantity) return word ?? (value as string);
  if (!byClass) return formatQuantity(value as number, quantity.unit);
  return RATING_CLASSES.map(
    (key) => `${key}=${formatQuantity((value as ClassTable)[key], quantity.unit)}`,
  ).join(', ');
}

/** For help pages: "a number from 1 to 10000, or fixed". */
export function describeLegalValues(name: AssumptionName): string {
  const { quantity, words = {}, byClass }: AssumptionDeclaration = ASSUMPTIONS[name];
  const numbers = quantity && describeRange(quantity) + (byClass ? ' for each class' : '');
  return [numbers, listOf(Object.keys(words))].filter(Boolean).join(', or ');
}
