import { COPULA_NAMES } from '../../src/credit/copula-families';
import { unitsOf } from '../../src/credit/figure';
import { InputError } from '../../src/credit/input-error';
import { isUnequal, poolLabel } from '../../src/credit/pool';
import { warningsFor } from '../../src/grid/warnings';
import { parseCopula } from '../../src/input/copula';
import { parseTranche, type TypedArguments } from '../../src/input/query';
import { COMPARISON_FIGURES, underCopula } from '../../src/risk/copula-comparison';
import { formatSlice } from '../../src/risk/format';
import { counted, figureTable } from '../reports/figure-text';
import type { Flags } from '../cli/flags';
import { answerLiveOnThreads } from '../threads/live-answers';
import { requiredPool } from '../cli/choose-pool';
import { readSettings } from '../cli/settings';
import { print, printable, printJson, printTable, warn } from '../cli/terminal';

export async function run(flags: Flags): Promise<void> {
  const setup = await readSettings({ model: 'correlated', ...flags });
  const { assumptions } = setup.settings;
  if (assumptions.model !== 'correlated' || assumptions.sector_correlation !== null) {
    throw new InputError(
      'copulas are compared in the correlated model, without sectors.',
      'Leave out --model and --sector-correlation.',
    );
  }
  const tranche = parseTranche(flags as TypedArguments);
  const pool = await requiredPool(flags, setup);
  const typed = (flags.with as string[] | undefined) ?? COPULA_NAMES;
  const copulas = [...new Set(['gaussian', ...typed, assumptions.copula].map(parseCopula))];
  const requests = copulas.map((copula) => underCopula({ pool, tranche, assumptions }, copula));
  const answers = await answerLiveOnThreads(requests, null, flags);
  const rows = answers.map((answer, k) => ({ copula: copulas[k], ...answer }));

  const warnings = answers.flatMap((answer, k) =>
    warningsFor({ ...requests[k], mode: 'live' }, answer)
      .filter(({ code }) => code !== 'no_coupon')
      .map(({ message }) => `${copulas[k]}: ${message}`),
  );
  warnings.forEach(warn);

  if (flags.json) return printJson({ copulas: rows, warnings, units: unitsOf(COMPARISON_FIGURES) });
  const shown = Object.entries(COMPARISON_FIGURES).filter(
    ([name]) => name !== 'standard_error' || isUnequal(pool),
  );
  print(
    `${formatSlice(tranche)} tranche, ${counted(tranche.maturity, 'year')}, on ${printable(poolLabel(pool))}: the correlated model under each copula\n`,
  );
  printTable(figureTable(Object.fromEntries(shown), 'Copula', rows, ({ copula }) => copula));
}
