/** `pool FILE`: what a pool holds, what it may lose, and through whom. */
import type { TypedArguments } from '../../src/input/query';
import { describePool } from '../../src/review/describe-pool';
import { choosePool } from '../cli/choose-pool';
import type { Flags } from '../cli/flags';
import { readSettings } from '../cli/settings';
import { printJson, warn } from '../cli/terminal';
import { printPoolReport } from '../reports/print-pool-report';

export async function run(typed: string, flags: Flags & TypedArguments): Promise<void> {
  const setup = await readSettings(flags);
  const source = await choosePool(typed, flags, setup);
  const result = describePool(source, flags, setup.settings.assumptions);
  result.warnings.forEach(warn);
  if (flags.json) printJson(result);
  else printPoolReport(result);
}
