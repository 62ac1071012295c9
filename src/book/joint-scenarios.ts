/** Scenarios of a whole portfolio, from those of its pools. */
import { alea } from 'seedrandom';
import { firstIndex, groupBy } from '../maths/arrays';
import { tailHeavyStrata } from '../maths/stratified-normal';
import { randomHalf } from '../maths/weighted-sample';
import type { PoolModel } from '../risk/pool-model';

/** A position's result in money, in each of its pool's scenarios. */
export interface Outcomes {
  readonly position: number;
  readonly model: PoolModel;
  readonly returns: Float64Array;
  readonly shock: number;
}

export interface JointScenarios {
  readonly weights: Float64Array;
  readonly halves: readonly Float64Array[];
  /** Calls `visit` with each position's return in each joint scenario. */
  forEach(visit: (outcomes: Outcomes, returns: Float64Array) => void): void;
}

const STRATA = 2 ** 15;
const HALVES = 32;

/** For positions that share one pool and one model, nothing need be drawn. */
export function ownScenarios(outcomes: readonly Outcomes[]): JointScenarios {
  return {
    weights: outcomes[0].model.weights,
    halves: [],
    forEach: (visit) => outcomes.forEach((each) => visit(each, each.returns)),
  };
}

/** Two draws of the factor in each stratum. Each deal then draws one of its scenarios at that factor. */
export function sampledScenarios(
  outcomes: readonly Outcomes[],
  deals: readonly string[],
  confidence: number,
  seed: number,
): JointScenarios {
  const random = alea(`portfolio ${seed}`);
  const draws = tailHeavyStrata(STRATA, 1 - confidence).flatMap((stratum) => [stratum, stratum]);
  const factorRanks = Float64Array.from(draws, ({ from, to }) => from + (to - from) * random());
  const weights = Float64Array.from(draws, ({ from, to }) => (to - from) / 2);
  const returns = new Float64Array(draws.length);
  return {
    weights,
    halves: Array.from({ length: HALVES }, () => {
      const multipliers = randomHalf(STRATA, random);
      return weights.map((weight, j) => weight * multipliers[j]);
    }),
    forEach(visit) {
      for (const [model, group] of groupBy(outcomes, (each) => each.model)) {
        const pick = scenarioPicker(model, factorRanks);
        for (const each of group) {
          const own = alea(`${deals[each.position]} ${seed}`);
          for (let j = 0; j < returns.length; j++) returns[j] = each.returns[pick(j, own())];
          visit(each, returns);
        }
      }
    },
  };
}

/** For a draw, the scenario at the given rank among those on the draw's node of the factor. */
function scenarioPicker(
  { weights, factorNodes }: PoolModel,
  factorRanks: Float64Array,
): (draw: number, rank: number) => number {
  const below = new Float64Array(weights.length + 1);
  weights.forEach((weight, j) => (below[j + 1] = below[j] + weight));
  const last = factorNodes.length - 2;
  const nodes = Int32Array.from(factorRanks, (rank) =>
    firstIndex(0, last, (node) => below[factorNodes[node + 1]] > rank),
  );
  return (draw, rank) => {
    const start = factorNodes[nodes[draw]];
    const end = factorNodes[nodes[draw] + 1];
    const target = below[start] + rank * (below[end] - below[start]);
    return firstIndex(start, end - 1, (j) => below[j + 1] > target);
  };
}
