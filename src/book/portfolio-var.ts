/**
 * The VaR of many tranches together.
 *
 * All pools share the common factors: that of defaults and, in the market model, the market's.
 * Given them, deals default independently, and tranches of one deal share its defaults. In the
 * other models one spread shock hits every holding, each by its own duration and σ: perfect
 * correlation, the prudent tie. A holding under the fallback adds its default loss alone.
 */
import { InputError } from '../credit/input-error';
import { isUnequal, poolKey } from '../credit/pool';
import { trancheLoss } from '../credit/tranche';
import { clamp, dot, sum } from '../maths/arrays';
import { blurredLowerTail, extent, type LowerTail, weightsAtQuantile } from '../maths/blurred-tail';
import { standardError } from '../maths/weighted-sample';
import { computeRisk, evaluate } from '../risk/engine';
import { type ModelSpec, modelKey, modelSpec, specKey, withFactor } from '../risk/model-spec';
import type { RiskOutputs } from '../risk/outputs';
import type { RiskRequest } from '../risk/request';
import { scenarioTail } from '../risk/scenario-tail';
import { type Outcomes, ownScenarios, sampledScenarios } from './joint-scenarios';
import { type PortfolioDetail, portfolioDetail } from './portfolio-detail';

export interface Position {
  readonly notional: number;
  /** Null for a deal of its own; but a tape is always one deal. */
  readonly deal: string | null;
  /** All positions have one confidence and one seed. */
  readonly request: RiskRequest;
}

/** In the notionals' currency. The arrays follow the positions. */
export interface PortfolioRisk {
  readonly portfolio_var: number;
  /** The mean loss beyond the VaR, at most the portfolio's value. */
  readonly expected_shortfall: number;
  /** Of sampling across deals; 0 where one pool's own scenarios are used. */
  readonly standard_error: number;
  readonly sum_of_vars: number;
  /** Each position's mean loss given that the portfolio is at its VaR, capped at its value. */
  readonly contributions: readonly number[];
  readonly standalone: readonly RiskOutputs[];
  /** Only if it was asked for. */
  readonly detail?: PortfolioDetail;
}

/** With a `tolerance`, a large portfolio is quicker: see `tabulatedOutlook`. */
export function portfolioVar(
  positions: readonly Position[],
  { tolerance = 0, detailed = false } = {},
): PortfolioRisk {
  const deals = dealsOf(positions);
  const { confidence, seed, premium_correlation } = positions[0].request.assumptions;
  const { outcomes, standalone, sharesScenarios } = valuePositions(
    positions,
    new Set(deals).size,
    tolerance,
  );
  const marketCorrelation = outcomes.some(({ model }) => model.premium)
    ? premium_correlation
    : null;
  const joint = sharesScenarios
    ? ownScenarios(outcomes)
    : sampledScenarios(outcomes, deals, { confidence, seed, marketCorrelation });

  const total = new Float64Array(joint.weights.length);
  let widestRange = 0;
  joint.forEach((_, returns) => {
    for (let j = 0; j < total.length; j++) total[j] += returns[j];
    const [low, high] = detailed ? extent(returns) : [0, 0];
    widestRange = Math.max(widestRange, high - low);
  });
  const shock = joint.includesShock ? 0 : sum(outcomes.map((each) => each.shock));
  const tailOf = (weights: Float64Array): LowerTail =>
    scenarioTail({ ...joint, weights }, total, shock).lowerTail(1 - confidence);
  const { quantile, mean } = tailOf(joint.weights);

  const atQuantile = joint.includesShock
    ? weightsNear(quantile, total, joint.weights, 1 - confidence)
    : scenarioTail(joint, total, shock).weightsAt(quantile);
  const spreadMove = shock && (quantile - dot(atQuantile, total)) / shock;
  const values = positions.map(({ notional, request }) => notional * request.assumptions.price);
  const losses: number[] = [];
  joint.forEach(({ position, shock }, returns) => {
    losses[position] = 0 - dot(atQuantile, returns) - shock * spreadMove;
  }, atQuantile);
  const capped = losses.map((loss, position) => Math.min(values[position], loss));
  const contributions = sum(capped) > 0 ? capped : capped.map(() => 0);
  const tail = { joint, total, shock, probability: 1 - confidence, quantile, widestRange };
  const ofHalves = Array.from(joint.halves(), (half) => tailOf(half).quantile);
  return {
    portfolio_var: sum(contributions),
    expected_shortfall: clamp(-mean, 0, sum(values)),
    standard_error: sharesScenarios ? 0 : standardError(quantile, ofHalves),
    sum_of_vars: sum(positions.map(({ notional }, i) => notional * standalone[i].final_var_97_1y)),
    contributions,
    standalone,
    ...(detailed && { detail: portfolioDetail({ ...tail, values, losses, contributions }) }),
  };
}

/** Each position's own figures, and its result in every scenario of its pool. */
function valuePositions(
  positions: readonly Position[],
  dealCount: number,
  tolerance: number,
): { outcomes: Outcomes[]; standalone: RiskOutputs[]; sharesScenarios: boolean } {
  const tiedSpec = (request: RiskRequest): ModelSpec => withFactor(modelSpec(request));
  // Most positions' own figures come with their scenarios. A tape must first find its paths.
  const apart = positions
    .map(({ request }) => request)
    .filter(
      (request) => isUnequal(request.pool) || specKey(tiedSpec(request)) !== modelKey(request),
    );
  const known = new Map(computeRisk(apart).map((outputs, k) => [apart[k], outputs]));
  const requests = positions.map(({ request }) => ({
    ...request,
    assumptions: { ...request.assumptions, paths: known.get(request)?.paths ?? null },
  }));

  const sharesScenarios = dealCount === 1 && new Set(requests.map(modelKey)).size === 1;
  if (
    !sharesScenarios &&
    requests.some(({ assumptions }) => assumptions.copula.startsWith('student-t'))
  ) {
    throw new InputError(
      'copula student-t has a second common factor, which a portfolio cannot tie across deals.',
      'Use another, such as double-t.',
    );
  }
  const outcomes: Outcomes[] = [];
  const standalone: RiskOutputs[] = [];
  for (const each of evaluate(requests, {
    specOf: sharesScenarios ? modelSpec : tiedSpec,
    tolerance,
  })) {
    const { index, model, figures, returns, priced } = each;
    const { notional, request } = positions[index];
    standalone[index] = known.get(request) ?? priced.outputs(figures, returns);
    const fallsBack = standalone[index].final_var_source !== 'return';
    outcomes[index] = {
      position: index,
      model,
      returns: fallsBack
        ? model.atHorizon.poolLoss.map((loss) => -notional * trancheLoss(priced.slice, loss))
        : returns.map((each) => notional * each),
      shock: fallsBack ? 0 : notional * priced.shock,
    };
  }
  return { outcomes, standalone, sharesScenarios };
}

/**
 * Weights for a mean given that `total` is at its quantile, where only one draw is exactly there.
 * Those nearby count too, along a fitted line, so that the weighted total is still the quantile.
 */
function weightsNear(
  quantile: number,
  total: Float64Array,
  weights: Float64Array,
  probability: number,
): Float64Array {
  const [lower, upper] = [0.8, 1.2].map(
    (scale) => blurredLowerTail(total, weights, 0, scale * probability).quantile,
  );
  const near = weightsAtQuantile(total, weights, (upper - lower) / 2, quantile).map((weight) =>
    weight < 1e-12 ? 0 : weight,
  );
  const mass = near.reduce((all, weight) => all + weight);
  const mean = dot(near, total) / mass;
  const variance = near.reduce((all, weight, j) => all + weight * (total[j] - mean) ** 2, 0) / mass;
  const tilt = variance > (1e-9 * mean) ** 2 ? (quantile - mean) / variance : 0;
  return near.map((weight, j) => (weight / mass) * (1 + tilt * (total[j] - mean)));
}

/** A key for each position's deal. It does not depend on the positions' order. */
function dealsOf(positions: readonly Position[]): string[] {
  const pools = new Map<string, string>();
  const seen = new Map<string, number>();
  return positions.map(({ deal, notional, request: { pool, tranche, assumptions } }) => {
    if (deal !== null && (pools.get(deal) ?? poolKey(pool)) !== poolKey(pool)) {
      throw new InputError(
        `deal ${JSON.stringify(deal)} has holdings on different pools.`,
        'Give them one rating, or different deals.',
      );
    }
    if (deal !== null) pools.set(deal, poolKey(pool));
    if (pool.kind === 'loans') return `tape ${pool.digest}`;
    if (deal !== null) return `deal ${deal}`;
    const own = JSON.stringify([
      poolKey(pool),
      tranche,
      notional,
      assumptions.coupon,
      assumptions.price,
    ]);
    seen.set(own, (seen.get(own) ?? 0) + 1);
    return `${own} ${seen.get(own)}`;
  });
}
