/** Flags that several commands share. Only declarations: start-up loads this file. */
import { type Command, Option } from 'commander';
import {
  ASSUMPTION_NAMES,
  type AssumptionName,
  ASSUMPTIONS,
  optionName,
} from '../../src/credit/assumptions';
import { PRESET_NAMES } from '../../src/credit/presets';
import { MODE_HELP, MODES } from '../../src/grid/query';
import { formatAssumption } from '../../src/input/assumption-values';
import type { OptionHelp } from '../../src/pricing/input/pricing-options';

/** Commander's options: a camel-case key for each flag given. */
export interface Flags {
  readonly config?: string;
  readonly grid?: string;
  readonly mode?: string;
  readonly pool?: string;
  readonly warf?: string;
  readonly currency?: string;
  readonly fx?: readonly string[];
  readonly ratingTable?: string;
  readonly label?: string;
  readonly asOf?: string;
  readonly source?: readonly string[];
  readonly threads?: string;
  readonly json?: boolean;
  readonly [flag: string]: unknown;
}

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function addDeclaredFlags(command: Command, options: OptionHelp): Command {
  for (const [name, [placeholder, help]] of Object.entries(options)) {
    command.option(`--${optionName(name)} <${placeholder}>`, help);
  }
  return command;
}

/** `shownDefaults` are for a command that starts from other values than the VaR does. */
export function addAssumptionFlags(
  command: Command,
  names: readonly AssumptionName[] = ASSUMPTION_NAMES,
  shownDefaults: Partial<Record<AssumptionName, string>> = {},
): Command {
  command.optionsGroup('Assumptions:');
  command.option(
    '--config <name|file>',
    `Assumptions from a YAML or JSON file, or a preset: ${PRESET_NAMES.join(', ')}`,
  );
  command.option(
    '--rating-table <file>',
    'A table of default probabilities and spread volatilities by rating class, or a one-year transition matrix',
  );
  for (const name of names) {
    const { help, quantity, words = {}, default: value } = ASSUMPTIONS[name];
    const placeholder = quantity ? 'value' : Object.keys(words).join('|');
    const description = `${help} (default: ${shownDefaults[name] ?? formatAssumption(name, value)})`;
    command.option(`--${optionName(name)} <${placeholder}>`, description);
  }
  return addTableFlags(command, 'Reading the rating table:', 'rating-table-');
}

const KEEP_ROWS = {
  choices: 'rows',
  help: 'Skip no row as a label, subtotal or footer, and join no rows of headings',
};

export const KEEP_NUMBERS = {
  choices: 'rows|numbers',
  help: 'Skip no row as a label or footer, or read no bare number as a percent; repeatable',
};

/** They settle what a file leaves open. A command's second file needs a `prefix`. */
export function addTableFlags(
  command: Command,
  title: string,
  prefix = '',
  keep = KEEP_ROWS,
): Command {
  return command
    .optionsGroup(title)
    .option(`--${prefix}sheet <name>`, "The workbook's sheet, if several fit")
    .option(`--${prefix}decimal <point|comma>`, 'The decimal mark, if the numbers do not show it')
    .option(
      `--${prefix}column <field=heading>`,
      'The column that holds a field, by heading or letter, as in rating=C; repeatable',
      collect,
    )
    .option(`--${prefix}ignore <heading>`, 'A column to leave unread; repeatable', collect)
    .option(`--${prefix}keep <${keep.choices}>`, keep.help, collect)
    .optionsGroup('Options:');
}

export function addTapeFlags(command: Command, prefix = '', tenors = '5Y'): Command {
  const title = 'Reading the loan tape:';
  command
    .optionsGroup(title)
    .option('--tenor <tenor>', `The CDS spreads to use, such as ${tenors}`)
    .option('--default-rating <rating>', "The rating of the tape's unrated loans (default: CCC)");
  return addTableFlags(command, title, prefix, {
    choices: 'rows|cash|names',
    help: 'Read subtotals and labels as loans, count cash as loans, or count each name as an obligor; repeatable',
  });
}

export const POOL_HELP =
  'A loan tape in CSV or XLSX, a rating mix such as "BB 20%, B 80%", or a pool\'s name';

export const poolFlag = (): Option =>
  new Option('--pool <file|mix|name>', POOL_HELP).conflicts(['rating', 'warf']);

export const warfFlag = (): Option =>
  new Option(
    '--warf <number>',
    "The pool's weighted average rating factor on Moody's scale, such as 2720",
  ).conflicts('rating');

export const stressFlag = (): Option =>
  new Option(
    '--stress <terms|name>',
    'A year to value, as in "defaults=8%; spreads=2; name=Recession" (the share of B loans that default, and a multiple of spreads), or 2001, 2008, 2020 or 2009-trough; repeatable',
  ).argParser(collect);

export const currencyFlag = (): Option =>
  new Option('--currency <code>', "The book's currency, and that of notes that state none");

export const fxFlag = (): Option =>
  new Option(
    '--fx <ccy=rate>',
    "The worth of 1 unit in the book's currency, as in USD=0.9; repeatable",
  ).argParser(collect);

export const gridFlag = (): Option =>
  new Option('--grid <file>', 'A grid.json from "build", whose assumptions replace the defaults');

export const modeFlag = (): Option => new Option(`--mode <${MODES.join('|')}>`, MODE_HELP);

export const jsonFlag = (): Option => new Option('--json', 'Print the result as JSON');

export const threadsFlag = (): Option =>
  new Option('--threads <count>', 'Worker threads; results do not depend on their number');

/** What the user typed for an option named as in a configuration file. */
export function typedFlag(flags: Flags, name: string): unknown {
  return flags[name.replace(/[-_](.)/g, (_, letter: string) => letter.toUpperCase())];
}

export const titleFlag = (): Option =>
  new Option('--title <text>', "The report's title, such as the fund's name");
