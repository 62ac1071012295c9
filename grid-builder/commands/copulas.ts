/** `copulas`: how much of a VaR is the choice of copula. */
import { isUnequal, poolLabel } from '../../src/credit/pool';
import { parseTranche, type TypedArguments } from '../../src/input/query';
import { formatSlice } from '../../src/risk/format';
import { compareCopulas, COMPARISON_FIGURES } from '../../src/tranche/compare-copulas';
import { requiredPool } from '../cli/choose-pool';
import type { Flags } from '../cli/flags';
import { readSettings } from '../cli/settings';
import { print, printable, printJson, printTable, warn } from '../cli/terminal';
import { counted, figureTable } from '../../src/report/figure-text';
import { onThreads } from '../threads/live-answers';

export async function run(flags: Flags & TypedArguments & { with?: string[] }): Promise<void> {
  const setup = await readSettings({ model: 'correlated', ...flags });
  const tranche = parseTranche(flags);
  const pool = await requiredPool(flags, setup);
  const request = { pool, tranche, assumptions: setup.settings.assumptions };
  const comparison = await compareCopulas(request, flags.with, onThreads(flags));

  comparison.warnings.forEach(warn);
  if (flags.json) return printJson(comparison);
  const shown = Object.entries(COMPARISON_FIGURES).filter(
    ([name]) => name !== 'standard_error' || isUnequal(pool),
  );
  print(
    `${formatSlice(tranche)} tranche, ${counted(tranche.maturity, 'year')}, on ${printable(poolLabel(pool))}: the correlated model under each copula\n`,
  );
  printTable(
    figureTable(Object.fromEntries(shown), 'Copula', comparison.copulas, ({ copula }) => copula),
  );
}
