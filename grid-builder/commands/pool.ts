/** `pool FILE`: what a pool holds, what it may lose, and through whom. */
import { poolAssumptions } from '../../src/credit/assumptions-in-force';
import { MATURITY } from '../../src/credit/tranche';
import { unusedSectorWarnings } from '../../src/grid/warnings';
import { parseQuantity } from '../../src/input/numbers';
import { parseSlice, type TypedArguments } from '../../src/input/query';
import { ENGINE_VERSION } from '../../src/version';
import type { Flags } from '../cli/flags';
import { choosePool } from '../cli/choose-pool';
import { reportOnPool } from '../../src/review/pool-report';
import { printPoolReport } from '../reports/print-pool-report';
import { readSettings } from '../cli/settings';
import { printJson, warn } from '../cli/terminal';

export async function run(typed: string, flags: Flags & TypedArguments): Promise<void> {
  const setup = await readSettings(flags);
  const { assumptions } = setup.settings;
  const slice = (flags.attach ?? flags.detach) === undefined ? undefined : parseSlice(flags);
  const maturity =
    flags.maturity === undefined ? Infinity : parseQuantity('maturity', flags.maturity, MATURITY);
  const horizon = Math.min(assumptions.horizon, maturity);

  const source = await choosePool(typed, flags, setup);
  unusedSectorWarnings([source.pool], assumptions).forEach(warn);
  const report = reportOnPool(source, { ...poolAssumptions(assumptions), horizon }, slice);
  if (flags.json) printJson({ ...report, engine_version: ENGINE_VERSION, assumptions });
  else printPoolReport(report);
}
