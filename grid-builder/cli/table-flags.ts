/** A command that reads several tables tells their flags apart by a prefix: --terms-sheet. */
import { asFlag } from '../../src/credit/advice';
import { InputError } from '../../src/credit/input-error';
import type { TableSource } from '../../src/input/table/source';
import { type Flags, typedFlag } from './flags';

export type TableChoices = Pick<TableSource, 'typed' | 'spelling'>;

/** Other options, such as a tape's tenor, suit only one of a command's tables. */
const OF_ANY_TABLE = [
  'sheet',
  'decimal',
  'column',
  'ignore',
  'keep',
  'unit',
  'date-order',
  'leave-out',
];

export function tableFlags(flags: Flags, prefix = ''): TableChoices {
  const flagName = (option: string): string =>
    OF_ANY_TABLE.includes(option) ? prefix + option : option;
  return {
    typed: (option) => [typedFlag(flags, flagName(option)) ?? []].flat().map(String),
    spelling: (mention) => asFlag({ ...mention, option: flagName(mention.option) }),
  };
}

/** Where `table` is not given, its reading flags would do nothing. `more` are its own options. */
export function refuseTableFlags(
  flags: Flags,
  prefix: string,
  table: string,
  more: readonly string[] = [],
): void {
  const { typed, spelling } = tableFlags(flags, prefix);
  const stray = [...more, 'sheet', 'decimal', 'column', 'ignore', 'keep'].find(
    (option) => typed(option).length > 0,
  );
  if (!stray) return;
  throw new InputError(`${spelling({ option: stray })} applies only to ${table}.`, 'Leave it out.');
}
