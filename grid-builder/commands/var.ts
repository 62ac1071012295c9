/** `var`: one tranche. */
import { parseTranche, toQuery, type TypedArguments } from '../../src/input/query';
import { analyseTranche } from '../../src/tranche/analyse-tranche';
import { requiredPool } from '../cli/choose-pool';
import type { Flags } from '../cli/flags';
import { readSettings, stressesAsked } from '../cli/settings';
import { printJson, warn } from '../cli/terminal';
import { printTranche } from '../reports/print-tranche';
import { onThreads } from '../threads/live-answers';

export async function run(flags: Flags & TypedArguments): Promise<void> {
  const setup = await readSettings(flags);
  const tranche = parseTranche(flags);
  const pool = await requiredPool(flags, setup);
  const query = toQuery(pool, tranche, setup.settings, flags.rating ?? flags.pool);
  const stresses = stressesAsked(flags, setup);
  const result = await analyseTranche({ query, grid: setup.grid, stresses }, onThreads(flags));

  result.warnings.forEach(warn);
  if (flags.json) printJson(result);
  else printTranche(query, result);
}
