/** Flags that several commands share. Only declarations: start-up loads this file. */
import { type Command, Option } from 'commander';
import { ASSUMPTION_NAMES, ASSUMPTIONS, optionName } from '../src/credit/assumptions';
import { PRESET_NAMES } from '../src/credit/presets';
import { MODE_HELP, MODES } from '../src/grid/query';
import { formatAssumption } from '../src/input/assumption-values';

/** Commander's options: a camel-case key for each flag given. */
export interface Flags {
  readonly config?: string;
  readonly grid?: string;
  readonly mode?: string;
  readonly threads?: string;
  readonly json?: boolean;
  readonly [flag: string]: unknown;
}

export function addAssumptionFlags(command: Command): Command {
  command.optionsGroup('Assumptions:');
  command.option('--config <name|file>', `A YAML or JSON file, or ${PRESET_NAMES.join(', ')}`);
  for (const name of ASSUMPTION_NAMES) {
    const { help, quantity, words = {}, default: value } = ASSUMPTIONS[name];
    const placeholder = quantity ? 'value' : Object.keys(words).join('|');
    const description = `${help} (default: ${formatAssumption(name, value)})`;
    command.option(`--${optionName(name)} <${placeholder}>`, description);
  }
  return command.optionsGroup('Options:');
}

/** For a command that reads a table: they settle what a file leaves open. */
export function addTableFlags(command: Command): Command {
  const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
  return command
    .optionsGroup('Reading the file:')
    .option('--sheet <name>', "The workbook's sheet, if several fit")
    .option('--decimal <point|comma>', 'The decimal mark, if the numbers do not show it')
    .option(
      '--column <field=heading>',
      "A field's column, by heading or letter; repeatable",
      collect,
    )
    .option('--ignore <heading>', 'A column to leave unread; repeatable', collect)
    .optionsGroup('Options:');
}

export const gridFlag = (): Option =>
  new Option('--grid <file>', 'A grid.json; its assumptions replace the defaults');

export const modeFlag = (): Option => new Option(`--mode <${MODES.join('|')}>`, MODE_HELP);

export const jsonFlag = (): Option => new Option('--json', 'Print JSON');

export const threadsFlag = (): Option =>
  new Option('--threads <count>', 'Worker threads; results do not depend on their number');

/** What the user typed for an option named as in a configuration file. */
export function typedFlag(flags: Flags, name: string): unknown {
  return flags[name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase())];
}
