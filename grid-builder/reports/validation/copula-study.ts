/** How much the VaR owes to the Gaussian copula. */
import type { Assumptions } from '../../../src/credit/assumptions';
import { COPULA_NAMES } from '../../../src/credit/copula-families';
import { cumulativePd } from '../../../src/credit/ratings';
import { parseCopula } from '../../../src/input/copula';
import { underCopula } from '../../../src/tranche/compare-copulas';
import { computeRisk } from '../../../src/risk/engine';
import { formatSlice, percent } from '../../../src/risk/format';
import { html, table } from '../../../src/report/html';
import {
  atMost,
  EQUITY,
  lifetimeLoss,
  MEZZANINE,
  request,
  type Section,
  WHOLE_POOL,
} from './section';

const TRANCHES = [EQUITY, MEZZANINE, { ...MEZZANINE, attach: 0.3, detach: 1 }];

export function copulaStudy(assumptions: Assumptions): Section {
  const poolLoss = cumulativePd(assumptions.pd.B, WHOLE_POOL.maturity) * (1 - assumptions.recovery);
  const results = COPULA_NAMES.map(parseCopula).map((copula) => {
    const requests = [WHOLE_POOL, ...TRANCHES].map((tranche) =>
      underCopula(request('B', tranche, assumptions), copula),
    );
    const [whole, ...tranches] = computeRisk(requests);
    return { copula, tranches, miss: Math.abs(lifetimeLoss(whole) - poolLoss) };
  });
  return {
    title: 'Other copulas',
    body: [
      html`<p>Final VaRs of the correlated model, on B loans at ${MEZZANINE.maturity} years. The other models are always Gaussian. Each copula keeps the loans' PDs and the correlation assumption; its other parameters are examples, not estimates.</p>`,
      table([
        ['Copula', ...TRANCHES.map(formatSlice)],
        ...results.map(({ copula, tranches }) => [
          copula,
          ...tranches.map((each) => percent(each.final_var_97_1y, 1)),
        ]),
      ]),
    ],
    checks: [
      atMost(
        "Every copula keeps the pool's expected loss",
        100 * Math.max(...results.map(({ miss }) => miss)),
        0.001,
        'points',
      ),
    ],
  };
}
