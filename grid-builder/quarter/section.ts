/** A step's keys are its command's flags, so a new flag is at once a key of the quarter's file. */
import { existsSync } from 'node:fs';
import type { Command, Option } from 'commander';
import { optionKey } from '../../src/input/options';
import { collect, type Flags } from '../cli/flags';
import type { Entry } from './entry';
import { type Input, readInput } from './inputs';

/** The quarter sets these itself. Its assumptions are the same for every step. */
const NO_KEYS = /^(out|json|threads|grid|as_of|rating_table_.+)$/;
const ASSUMPTIONS_HEADING = 'Assumptions:';

export interface Shape {
  readonly command: Command;
  /** The key that a bare value stands for. Unless it is a flag, it is a file. */
  readonly main?: string;
  /** Flags that are no keys. */
  readonly except?: readonly string[];
  /** Keys that are no flags. */
  readonly own?: readonly string[];
}

export interface Section {
  /** As the command would get them, with their defaults. */
  readonly flags: Flags;
  /** The path under `main`, if that is no flag. */
  readonly file?: string;
  /** The files that the keys name. */
  readonly inputs: readonly Input[];
  readonly own: Readonly<Partial<Record<string, Entry>>>;
}

export const keyOf = (option: Option): string => optionKey(option.name());

export function readSection(
  entry: Entry | undefined,
  { command, main, except = [], own = [] }: Shape,
): Section {
  const options = command.options.filter(
    (option) =>
      !option.hidden &&
      option.helpGroupHeading !== ASSUMPTIONS_HEADING &&
      !NO_KEYS.test(keyOf(option)) &&
      !except.includes(keyOf(option)),
  );
  const keys = [...new Set([...(main ? [main] : []), ...own, ...options.map(keyOf)])];
  const given: Partial<Record<string, Entry>> =
    !entry || entry.isOn ? {} : main && !entry.isMapping ? { [main]: entry } : entry.keys(keys);

  const flags: Record<string, unknown> = {};
  const inputs: Input[] = [];
  const pathIn = (key: string, value: Entry): string => {
    const path = value.path();
    inputs.push(value.parse(() => readInput(`${command.name()} ${key}`, path)));
    return path;
  };
  const mainFile = main && !options.map(keyOf).includes(main) && given[main];
  const file = mainFile ? pathIn(main, mainFile) : undefined;

  for (const option of options) {
    const [key, value] = [keyOf(option), given[keyOf(option)]];
    if (!value) {
      if (option.mandatory) entry?.refuse(`${key} is missing.`, `Add it: ${option.description}.`);
      if (option.defaultValue !== undefined) flags[option.attributeName()] = option.defaultValue;
      continue;
    }
    const rival = options.find((other) => given[keyOf(other)] && conflicts(option, other));
    if (rival) value.refuse(`${key} stands beside ${keyOf(rival)}.`, 'Keep one.');
    flags[option.attributeName()] = namesFile(option, value)
      ? pathIn(key, value)
      : valueOf(option, value);
  }
  return { flags, file, inputs, own: Object.fromEntries(own.map((key) => [key, given[key]])) };
}

function namesFile({ flags }: Option, value: Entry): boolean {
  return flags.includes('<file>') || (flags.includes('<file|') && existsSync(value.path()));
}

function valueOf(option: Option, value: Entry): unknown {
  if (option.isBoolean()) return value.yesOrNo();
  return option.parseArg === collect ? value.texts() : value.text();
}

function conflicts(option: Option, other: Option): boolean {
  // Commander keeps this list, but leaves it out of its types.
  const { conflictsWith } = option as Option & { conflictsWith: readonly string[] };
  return conflictsWith.includes(other.attributeName());
}
