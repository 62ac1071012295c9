/** The keys of a YAML or JSON file, read so that each fault names its line. */
import { asKey } from '../../src/credit/advice';
import { InputError, located, worded } from '../../src/credit/input-error';
import { optionKey } from '../../src/input/options';
import { isBlank, listOf, nearestChoice, quote } from '../../src/input/typed-value';
import { readLocatedFile } from '../io/structured-file';

const MOST_KEYS_LISTED = 12;

function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A value in a file, or the place where one is missing. */
export class Entry {
  private constructor(
    private readonly file: string,
    private readonly lineOf: (field: readonly string[]) => number,
    private readonly field: readonly string[],
    readonly value: unknown,
  ) {}

  static ofFile(path: string): Entry {
    const { content, lineOf } = readLocatedFile(path);
    return new Entry(path, lineOf, [], content);
  }

  get isMapping(): boolean {
    return isMapping(this.value);
  }

  private get name(): string {
    return this.field.at(-1) ?? 'the file';
  }

  /** `key` is as typed. */
  child(key: string): Entry {
    const value = isMapping(this.value) ? this.value[key] : undefined;
    return new Entry(this.file, this.lineOf, [...this.field, key], value);
  }

  /** Whether this key, in any spelling, has a value. */
  has(key: string): boolean {
    const pairs = isMapping(this.value) ? Object.entries(this.value) : [];
    return pairs.some(([typed, value]) => optionKey(typed) === key && !isBlank(value));
  }

  /** Those of its keys that have a value, under their proper names. Refuses unknowns and repeats. */
  keys<Key extends string>(known: readonly Key[]): Partial<Record<Key, Entry>> {
    if (!isMapping(this.value)) {
      this.refuse(
        `${this.name} must hold lines of "key: value".`,
        `Its keys include ${known.slice(0, 2).join(' and ')}.`,
      );
    }
    const entries = new Map<Key, Entry>();
    for (const typed of Object.keys(this.value)) {
      const entry: Entry = this.child(typed);
      const key = known.find((each) => each === optionKey(typed));
      if (key === undefined) entry.refuse(`unknown key ${quote(typed)}.`, remedyFor(typed, known));
      if (entries.has(key)) entry.refuse(`${key} is given twice.`, 'Keep one.');
      entries.set(key, entry);
    }
    const filled = [...entries].filter(([, { value }]) => !isBlank(value));
    return Object.fromEntries(filled) as Partial<Record<Key, Entry>>;
  }

  text(): string {
    const { value } = this;
    if (typeof value === 'string' || typeof value === 'number') return String(value).trim();
    return this.refuse(`${this.name} cannot be ${quote(value)}.`, 'Give one value, as text.');
  }

  /** A file made on Windows runs anywhere. */
  path(): string {
    return this.text().replaceAll('\\', '/');
  }

  /** From one value, a list of them, or a mapping, whose entries become KEY=VALUE. */
  texts(): string[] {
    const { file, lineOf, field, value } = this;
    if (!isMapping(value)) {
      return [value].flat().map((item) => new Entry(file, lineOf, field, item).text());
    }
    return Object.keys(value).map((key) => `${key}=${this.child(key).text()}`);
  }

  yesOrNo(): boolean {
    if (this.isOn || this.isOff) return this.isOn;
    return this.refuse(`${this.name} cannot be ${quote(this.value)}.`, 'Use true or false.');
  }

  /** `false` or `no` in place of a step's keys. */
  get isOff(): boolean {
    return this.value === false || this.spells(/^(false|no)$/i);
  }

  /** `true` or `yes` in place of a step's keys. */
  get isOn(): boolean {
    return this.value === true || this.spells(/^(true|yes)$/i);
  }

  private spells(word: RegExp): boolean {
    return typeof this.value === 'string' && word.test(this.value);
  }

  parse<Value>(read: (value: unknown) => Value): Value {
    try {
      return read(this.value);
    } catch (error) {
      throw this.blame(error);
    }
  }

  /** The error with this place, and with options spelt as keys. */
  private blame(error: unknown): unknown {
    return worded(asKey, located(`${this.file}, line ${this.lineOf(this.field)}`, error));
  }

  refuse(problem: string, remedy: string): never {
    throw this.blame(new InputError(problem, remedy));
  }
}

function remedyFor(typed: string, known: readonly string[]): string {
  const nearest = nearestChoice(optionKey(typed), known);
  if (nearest) return `Did you mean ${nearest}?`;
  if (known.length <= MOST_KEYS_LISTED) return `Use ${listOf(known)}.`;
  return 'Check its indentation. The keys are listed in docs/reference/quarter-file.md.';
}
