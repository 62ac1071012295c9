/** Identities that the market model must satisfy, each computed in two ways. */
import { type Assumptions, DEFAULT_ASSUMPTIONS } from '../../../src/credit/assumptions';
import { cumulativePd, forEveryClass } from '../../../src/credit/ratings';
import { dot } from '../../../src/maths/arrays';
import { computeRisk, evaluate } from '../../../src/risk/engine';
import { BASIS_POINTS } from '../../../src/risk/figures';
import { formatSlice, percent } from '../../../src/risk/format';
import type { RiskRequest } from '../../../src/risk/request';
import { html, table } from '../../../src/report/html';
import {
  ALL_TRANCHES,
  atMost,
  lifetimeLoss,
  overThePool,
  request,
  type Section,
  WHOLE_POOL,
} from './section';

/** The terms of a note bought below par, so that its premium is not the curve's. */
const BOUGHT = { coupon: 0.04, price: 0.95 };
const RECOVERY_SLOPES = [0, 0.15, 0.5];

export function marketIdentities(given: Assumptions): Section {
  const assumptions: Assumptions = { ...given, model: 'market', rate: 0, repricing: true };
  const parts = [
    expectedReturn(assumptions),
    poolLoss(assumptions),
    additiveCurve(assumptions),
    withoutItsAdditions(),
  ];
  return {
    title: "The market model's identities",
    body: [
      html`<p>On a B pool at ${WHOLE_POOL.maturity} years, with a risk-free rate of 0.</p>`,
      parts.map(({ title, body }) => html`<h3>${title}</h3>${body}`),
    ],
    checks: parts.flatMap(({ checks }) => checks),
  };
}

const everyTranche = (assumptions: Assumptions): RiskRequest[] =>
  ALL_TRANCHES.map((tranche) => request('B', tranche, assumptions));

const HEADING = ['', ...ALL_TRANCHES.map(formatSlice)];

function largestGap(one: readonly number[], other: readonly number[]): number {
  return Math.max(...one.map((value, k) => Math.abs(value - other[k])));
}

function expectedReturn(assumptions: Assumptions): Section {
  const requests = everyTranche({ ...assumptions, ...BOUGHT });
  const held = Math.min(assumptions.horizon, WHOLE_POOL.maturity);
  const [premiums, reported, means]: number[][] = [[], [], []];
  for (const { index, model, priced, figures, returns } of evaluate(requests)) {
    const { risk_premium_bp, expected_tranche_loss_1y, expected_return_1y } = priced.outputs(
      figures,
      returns,
    );
    // A tranche that is sure to be wiped out has no premium, and no return to compare.
    const premium = (risk_premium_bp ?? 0) / BASIS_POINTS;
    premiums[index] = premium * held * (1 - (expected_tranche_loss_1y ?? NaN));
    reported[index] = expected_return_1y ?? 0;
    means[index] = risk_premium_bp === null ? 0 : dot(model.weights, returns);
  }
  const row = (label: string, values: number[]): string[] => [
    label,
    ...values.map((each) => percent(each, 3)),
  ];
  return {
    title: 'The expected return is the risk premium',
    body: [
      html`<p>A note earns its risk premium m over the horizon u, on the share that survives its loss ℓ. Each tranche here has a coupon of ${percent(BOUGHT.coupon, 0)} and a price of ${percent(BOUGHT.price, 0)}, which is far too dear for the lowest.</p>`,
      table([
        HEADING,
        row('m·u·(1 − E[ℓ])', premiums),
        row('Expected return', reported),
        row("The scenarios' mean, with spread moves", means),
      ]),
    ],
    checks: [
      atMost(
        'Expected return of the market model less its risk premium',
        BASIS_POINTS * Math.max(largestGap(reported, premiums), largestGap(means, premiums)),
        0.1,
        'bp',
      ),
    ],
  };
}

function poolLoss(assumptions: Assumptions): Section {
  const { pd, pd_shape, market_recovery } = assumptions;
  const exact = cumulativePd(pd.B, WHOLE_POOL.maturity, pd_shape.B) * (1 - market_recovery);
  const slopes = [...new Set([...RECOVERY_SLOPES, assumptions.recovery_slope])];
  const losses = computeRisk(
    slopes.map((recovery_slope) => request('B', WHOLE_POOL, { ...assumptions, recovery_slope })),
  ).map(lifetimeLoss);
  return {
    title: "The recovery slope leaves the pool's expected loss unchanged",
    body: table([
      ['Slope', ...slopes, 'PD × (1 − recovery)'],
      ['Expected loss by maturity', ...[...losses, exact].map((loss) => percent(loss, 4))],
    ]),
    checks: [
      atMost(
        "Every recovery slope keeps the pool's expected loss",
        100 * Math.max(...losses.map((loss) => Math.abs(loss - exact))),
        0.001,
        'points',
      ),
    ],
  };
}

function additiveCurve(assumptions: Assumptions): Section {
  const [whole, ...parts] = computeRisk([
    request('B', WHOLE_POOL, assumptions),
    ...everyTranche(assumptions),
  ]).map((each) => each.curve_premium_bp ?? NaN);
  const mean = overThePool(parts);
  return {
    title: "A pool's premium is the mean of its tranches'",
    body: table([
      [...HEADING, 'Mean by thickness', 'Whole pool'],
      ['Curve premium, bp', ...[...parts, mean, whole].map((bp) => bp.toFixed(2))],
    ]),
    checks: [
      atMost("Tranches' curve premiums less the pool's", Math.abs(mean - whole), 0.01, 'bp'),
    ],
  };
}

/** On the defaults: with no shock to blur it, a small pool's return is too lumpy to compare closely. */
function withoutItsAdditions(): Section {
  const alike: Assumptions = {
    ...DEFAULT_ASSUMPTIONS,
    ...BOUGHT,
    premium_correlation: 1,
    recovery_slope: 0,
    pd_shape: forEveryClass(1),
    premium_volatility: 0,
    spread_volatility: forEveryClass(0),
    correlation: DEFAULT_ASSUMPTIONS.market_correlation,
    recovery: DEFAULT_ASSUMPTIONS.market_recovery,
  };
  const models = ['market', 'correlated'] as const;
  const vars = models.map((model) =>
    computeRisk(everyTranche({ ...alike, model })).map((each) => each.final_var_97_1y),
  );
  return {
    title: 'Without its additions it is the correlated model',
    body: [
      html`<p>Final VaRs from the two engines, with κ = 1, no recovery slope, flat default rates and no spread shock. Whatever the assumptions of this run, both take the default ones, with the market model's correlation and recovery and the coupon and price above.</p>`,
      table([
        HEADING,
        ...models.map((model, k) => [model, ...vars[k].map((each) => percent(each))]),
      ]),
    ],
    checks: [
      atMost(
        'The market model without its additions less the correlated model',
        100 * largestGap(vars[0], vars[1]),
        0.1,
        'points',
      ),
    ],
  };
}
