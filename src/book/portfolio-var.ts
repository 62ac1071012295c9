/**
 * The VaR of many tranches together.
 *
 * All pools share the common factor. Given it, deals default independently, and tranches of one
 * deal share its defaults. One spread shock hits every holding, each by its own duration and σ:
 * perfect correlation, the prudent tie. A holding under the fallback adds its default loss alone.
 */
import { InputError } from '../credit/input-error';
import { poolKey } from '../credit/pool';
import { trancheLoss } from '../credit/tranche';
import { dot, sum } from '../maths/arrays';
import { blurredLowerTail, weightsAtQuantile } from '../maths/blurred-tail';
import { standardError } from '../maths/weighted-sample';
import { computeRisk, evaluate } from '../risk/engine';
import { modelKey, modelSpec, withFactor } from '../risk/model-spec';
import type { RiskOutputs } from '../risk/outputs';
import type { RiskRequest } from '../risk/request';
import { type Outcomes, ownScenarios, sampledScenarios } from './joint-scenarios';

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
  /** Of sampling across deals; 0 where one pool's own scenarios are used. */
  readonly standard_error: number;
  readonly sum_of_vars: number;
  /** Each position's mean loss given that the portfolio is at its VaR, capped at its notional. */
  readonly contributions: readonly number[];
  readonly standalone: readonly RiskOutputs[];
}

export function portfolioVar(positions: readonly Position[]): PortfolioRisk {
  const deals = dealsOf(positions);
  const { confidence, seed } = positions[0].request.assumptions;
  const standalone = computeRisk(positions.map(({ request }) => request));
  const requests = positions.map(({ request }, index) => ({
    ...request,
    assumptions: { ...request.assumptions, paths: standalone[index].paths },
  }));

  const oneModel = new Set(deals).size === 1 && new Set(requests.map(modelKey)).size === 1;
  if (!oneModel && requests.some(({ assumptions }) => assumptions.copula.startsWith('student-t'))) {
    throw new InputError(
      'copula student-t has a second common factor, which a portfolio cannot tie across deals. Use another, such as double-t.',
    );
  }
  const outcomes: Outcomes[] = [];
  for (const each of evaluate(requests, oneModel ? modelSpec : (r) => withFactor(modelSpec(r)))) {
    const { index, model, returns, priced } = each;
    const { notional, request } = positions[index];
    outcomes[index] =
      standalone[index].final_var_source === 'return'
        ? {
            position: index,
            model,
            returns: returns.map((r) => notional * r),
            shock: notional * priced.shock,
          }
        : {
            position: index,
            model,
            returns: model.atHorizon.poolLoss.map(
              (loss) => -notional * trancheLoss(request.tranche, loss),
            ),
            shock: 0,
          };
  }
  const joint = oneModel
    ? ownScenarios(outcomes)
    : sampledScenarios(outcomes, deals, confidence, seed);

  const total = new Float64Array(joint.weights.length);
  joint.forEach((_, returns) => {
    for (let j = 0; j < total.length; j++) total[j] += returns[j];
  });
  const shock = sum(outcomes.map((each) => each.shock));
  const quantileOf = (weights: Float64Array): number =>
    blurredLowerTail(total, weights, shock, 1 - confidence).quantile;
  const quantile = quantileOf(joint.weights);

  const atQuantile = weightsAtQuantile(total, joint.weights, shock, quantile);
  const spreadMove = shock && (quantile - dot(atQuantile, total)) / shock;
  const losses: number[] = [];
  joint.forEach(({ position, shock }, returns) => {
    losses[position] = Math.min(
      positions[position].notional,
      0 - dot(atQuantile, returns) - shock * spreadMove,
    );
  });
  const contributions = sum(losses) > 0 ? losses : losses.map(() => 0);
  return {
    portfolio_var: sum(contributions),
    standard_error: oneModel ? 0 : standardError(quantile, joint.halves.map(quantileOf)),
    sum_of_vars: sum(positions.map(({ notional }, i) => notional * standalone[i].final_var_97_1y)),
    contributions,
    standalone,
  };
}

/** A key for each position's deal. It does not depend on the positions' order. */
function dealsOf(positions: readonly Position[]): string[] {
  const pools = new Map<string, string>();
  const seen = new Map<string, number>();
  return positions.map(({ deal, notional, request: { pool, tranche, assumptions } }) => {
    if (deal !== null && (pools.get(deal) ?? poolKey(pool)) !== poolKey(pool)) {
      throw new InputError(
        `deal ${JSON.stringify(deal)} has holdings on different pools. Give them one rating, or different deals.`,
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
