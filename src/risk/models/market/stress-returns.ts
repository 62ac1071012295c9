/** What notes return in a stress: the mean over which loans default, and what they recover. */
import type { Assumptions } from '../../../credit/assumptions';
import { equalLoans } from '../../../credit/pool';
import { dot, groupBy } from '../../../maths/arrays';
import { type BaseTranche, legsBetween, meanLegs, withBaseTranches } from '../../base-tranches';
import { computeRisk } from '../../engine';
import { movedSlice } from '../../excess-spread';
import { BASIS_POINTS, spreadsOf } from '../../figures';
import { returnRule, returnTerms, totalReturn } from '../../holding-return';
import { type ModelSpec, modelKey, modelSpec, sampledPool } from '../../model-spec';
import type { RiskOutputs, VarDecomposition } from '../../outputs';
import type { Outlook } from '../../pool-model';
import type { RiskRequest } from '../../request';
import { drawPaths } from '../../unequal-loans/paths';
import { sampleWeights } from '../../unequal-loans/sample-design';
import * as equal from './equal-loans';
import { firstPeriod } from './first-period';
import { movesAt } from './premium-move';
import { type Stress, STRESS_MODEL, stressFactors } from './stresses';
import * as unequal from './unequal-loans';

/** Fractions of par. The four terms sum to the return. */
export interface StressReturn extends VarDecomposition {
  readonly return: number;
}

/** A mean needs wider bins of loss than a quantile does. In normal scores. */
const BIN_WIDTH = 0.25;
/** A return is all but linear in the survivors, so a bin's mean count serves for a mean. */
const MOST_MIXING = 1e-4;

export interface Known {
  /** The market model's outputs, if they are already known. */
  readonly today?: readonly RiskOutputs[];
  /** See `tabulatedOutlook`. */
  readonly tolerance?: number;
  /** In place of `BIN_WIDTH`. The work on equal loans falls in proportion. */
  readonly binWidth?: number;
}

export function inStressModel(request: RiskRequest): RiskRequest {
  return { ...request, assumptions: { ...request.assumptions, model: STRESS_MODEL } };
}

/**
 * By request, then stress; null where there is no fair spread. Stresses belong to the market model,
 * whichever one a request names. Those that share a default rate share most of their work.
 */
export function stressReturns(
  asked: readonly RiskRequest[],
  stresses: readonly Stress[],
  {
    today = computeRisk(asked.map(inStressModel)),
    tolerance = 0,
    binWidth = BIN_WIDTH,
  }: Known = {},
): (StressReturn | null)[][] {
  const requests = asked.map(inStressModel);
  const results = requests.map(() => stresses.map((): StressReturn | null => null));
  const byRate = [...groupBy(stresses.keys(), (s) => stresses[s].default_rate).values()];
  for (const group of groupBy(requests.keys(), (k) => modelKey(requests[k])).values()) {
    const spec = modelSpec(requests[group[0]]);
    const slices = group.map((k) => movedSlice(requests[k].tranche, requests[k].assumptions));
    for (const alike of byRate) {
      const pool = stressedPool(
        spec,
        alike.map((s) => stresses[s]),
        binWidth,
      );
      const scenarios = { ...pool, today: null, sampling: null };
      for (const ends of withBaseTranches(scenarios, slices, spec.assumptions.rate, tolerance)) {
        const k = group[ends.at];
        const returns = noteReturns(pool, ends, today[k], requests[k].assumptions);
        returns?.forEach((each, s) => (results[k][alike[s]] = each));
      }
    }
  }
  return results;
}

/** In stresses of one default rate. Scenarios go outcome by outcome, with one for each stress. */
interface StressedPool {
  readonly atHorizon: Outlook;
  /** By scenario, its stress's multiple of premiums. */
  readonly multiples: Float64Array;
  /** For each stress, the scenarios' probabilities in it. */
  readonly byStress: readonly Float64Array[];
  /** The mean of those. */
  readonly weights: Float64Array;
}

function noteReturns(
  { atHorizon, multiples, byStress }: StressedPool,
  { lower, upper }: { lower: BaseTranche; upper: BaseTranche },
  { fair_spread_bp, curve_premium_bp, premium_annuity }: RiskOutputs,
  assumptions: Assumptions,
): StressReturn[] | null {
  const annuity = premium_annuity ?? 0;
  const spreads = spreadsOf({ fair_spread_bp, curve_premium_bp, annuity }, assumptions);
  if (!spreads) return null;

  const rule = returnRule(spreads, atHorizon.time, assumptions);
  const curvePremium = (curve_premium_bp ?? 0) / BASIS_POINTS;
  const { spread_duration: spreadDuration, price } = assumptions;
  const note = { lower, upper, annuity, spreads, curvePremium, spreadDuration };
  const moves = movesAt(multiples, note);
  return byStress.map((weights) => {
    const [below, above] = [lower, upper].map(({ scenarios }) => meanLegs(scenarios, weights));
    const terms = returnTerms(rule, legsBetween(below, above, upper.cap - lower.cap));
    const spread_mtm = dot(weights, moves);
    // A distressed note's model value can fall under zero, but no one loses more than its price.
    const excess = Math.max(0, -price - totalReturn(terms) - spread_mtm);
    const floored = { ...terms, endogenous_mtm: terms.endogenous_mtm + excess };
    return { return: totalReturn(floored) + spread_mtm, ...floored, spread_mtm };
  });
}

function stressedPool(
  spec: ModelSpec,
  stresses: readonly Stress[],
  binWidth: number,
): StressedPool {
  const factors = stresses.map(stressFactors);
  const markets = factors.map(({ market }) => market);
  const { chances, atHorizon } = outcomesGiven(spec, factors[0].first, markets, binWidth);
  const { length: count } = stresses;
  const byScenario = (figure: (chance: number, stress: number) => number): Float64Array =>
    Float64Array.from({ length: chances.length * count }, (_, j) =>
      figure(chances[Math.floor(j / count)], j % count),
    );
  return {
    atHorizon,
    multiples: byScenario((_, s) => stresses[s].premium_multiple),
    byStress: stresses.map((_, own) => byScenario((chance, s) => (s === own ? chance : 0))),
    weights: byScenario((chance) => chance / count),
  };
}

/** The first period's outcomes at one value of Y, each repriced at several values of W. */
function outcomesGiven(
  spec: ModelSpec,
  first: number,
  markets: readonly number[],
  binWidth: number,
): { chances: Float64Array; atHorizon: Outlook } {
  const { assumptions, horizon } = spec;
  if (spec.method === 'quadrature') {
    const loans = equalLoans(spec.pool, assumptions);
    const width = binWidth / spec.detail.refinement;
    const binning = { width, closeIn: false, mostMixing: MOST_MIXING };
    const year = [{ x: first, weight: 1 }];
    const { outcomes } = firstPeriod(loans, assumptions, horizon, year, binning);
    return {
      chances: Float64Array.from(outcomes, ({ byNode }) => byNode[0]),
      atHorizon: equal.marketAtHorizon(loans, assumptions, horizon, outcomes, markets),
    };
  }
  const detail = { ...spec.detail, scenariosPerPath: markets.length };
  const pool = sampledPool({ ...spec, detail });
  const { paths } = pool.sample;
  const draws = drawPaths(pool.exposures, assumptions, horizon, paths, { factor: first });
  const nodes = markets.map((x) => ({ x, weight: 1 }));
  return {
    chances: sampleWeights({ paths, halves: 0 }, assumptions, draws.drawnLosses).weights,
    atHorizon: unequal.marketAtHorizon(pool, draws, () => nodes),
  };
}
