/** Scenarios of a whole portfolio, from those of its pools. */
import { alea } from 'seedrandom';
import { clamp, groupBy } from '../maths/arrays';
import { normalCdf, finiteNormalQuantile } from '../maths/normal';
import { tailHeavyStrata } from '../maths/stratified-normal';
import { cubicAt } from '../maths/uniform-curve';
import { randomHalf } from '../maths/weighted-sample';
import type { PoolModel, Strands } from '../risk/pool-model';
import { OutcomePicker } from './outcome-picker';

/** A position's result in money, in each of its pool's scenarios. */
export interface Outcomes {
  readonly position: number;
  readonly model: PoolModel;
  readonly returns: Float64Array;
  /** The standard deviation of its normal spread shock. */
  readonly shock: number;
}

export interface JointScenarios extends Pick<PoolModel, 'weights' | 'strands'> {
  /** The market's factor is drawn, and any normal spread shock with it, as part of the returns. */
  readonly includesShock: boolean;
  /** The weights of random half-samples. */
  halves(): Iterable<Float64Array>;
  /**
   * Calls `visit` with each position's return in each joint scenario, in a buffer that is reused.
   * With `wanted`, only the scenarios that have a weight there are filled.
   */
  forEach(visit: (outcomes: Outcomes, returns: Float64Array) => void, wanted?: Float64Array): void;
}

const STRATA = 2 ** 15;
const HALVES = 32;

/** For positions that share one pool and one model, nothing need be drawn. */
export function ownScenarios(outcomes: readonly Outcomes[]): JointScenarios {
  const { weights, strands } = outcomes[0].model;
  return {
    weights,
    strands,
    includesShock: false,
    halves: () => [],
    forEach: (visit) => outcomes.forEach((each) => visit(each, each.returns)),
  };
}

export interface Sampling {
  readonly confidence: number;
  readonly seed: number;
  /** Of the market's factor with that of defaults; null if no position feels the market. */
  readonly marketCorrelation: number | null;
}

/**
 * Two draws of the common factors in each stratum. Each deal then draws an outcome of its own pool
 * at the factor of defaults.
 */
export function sampledScenarios(
  outcomes: readonly Outcomes[],
  deals: readonly string[],
  { confidence, seed, marketCorrelation }: Sampling,
): JointScenarios {
  const random = alea(`portfolio ${seed}`);
  const draws = tailHeavyStrata(STRATA, 1 - confidence).flatMap((stratum) => [stratum, stratum]);
  const ranks = Float64Array.from(draws, ({ from, to }) => from + (to - from) * random());
  const weights = Float64Array.from(draws, ({ from, to }) => (to - from) / 2);
  const market = marketCorrelation === null ? null : marketDraws(ranks, marketCorrelation, random);
  const pools = [...groupBy(outcomes, (each) => each.model)].map(([model, group]) => ({
    model,
    byDeal: groupBy(group, (each) => deals[each.position]),
  }));
  const picks = new Int32Array(draws.length);
  const returns = new Float64Array(draws.length);
  return {
    weights,
    strands: null,
    includesShock: market !== null,
    *halves() {
      for (let half = 0; half < HALVES; half++) {
        const multipliers = randomHalf(STRATA, random);
        yield weights.map((weight, j) => weight * multipliers[j]);
      }
    },
    forEach(visit, wanted = weights) {
      const filled = Int32Array.from(wanted.keys()).filter((j) => wanted[j] !== 0);
      for (const { model, byDeal } of pools) {
        const picker = new OutcomePicker(model.byFactor, market?.defaultRanks ?? ranks);
        for (const [deal, notes] of byDeal) {
          picker.fill(picks, filled, alea(`${deal} ${seed}`));
          for (const each of notes) {
            if (model.strands && market)
              readStrands(returns, each, model.strands, market, picks, filled);
            else readOutcomes(returns, each, market, picks, filled);
            visit(each, returns);
          }
        }
      }
    },
  };
}

interface MarketDraws {
  readonly markets: Float64Array;
  /** The rank of the factor of defaults. */
  readonly defaultRanks: Float64Array;
  /** The part of the market's move that defaults do not explain, as a standard normal. */
  readonly surprises: Float64Array;
}

const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/**
 * The strata are of the market's factor, which drives most notes. The rest of the factor of
 * defaults follows the golden ratio, which spreads it evenly over any run of strata.
 */
function marketDraws(ranks: Float64Array, correlation: number, random: () => number): MarketDraws {
  const score = (rank: number): number => finiteNormalQuantile(rank);
  const starts = [random(), random()];
  const markets = ranks.map(score);
  const rest = ranks.map((_, j) => score((starts[j % 2] + GOLDEN_RATIO * Math.floor(j / 2)) % 1));
  const news = Math.sqrt(1 - correlation ** 2);
  return {
    markets,
    defaultRanks: markets.map((market, j) => normalCdf(correlation * market + news * rest[j])),
    surprises: markets.map((market, j) => news * market - correlation * rest[j]),
  };
}

/** Beside notes that feel the market, a normal spread shock follows the market's surprise. */
function readOutcomes(
  into: Float64Array,
  { returns, shock }: Outcomes,
  market: MarketDraws | null,
  picks: Int32Array,
  filled: Int32Array,
): void {
  for (let k = 0; k < filled.length; k++) {
    const j = filled[k];
    into[j] = returns[picks[j]] + (market ? shock * market.surprises[j] : 0);
  }
}

/** Each draw's return is the cubic along its outcome's strand, at its value of the market's factor. */
function readStrands(
  into: Float64Array,
  { returns }: Outcomes,
  { nodes, step, origins }: Strands,
  { markets }: MarketDraws,
  picks: Int32Array,
  filled: Int32Array,
): void {
  const perStep = step && 1 / step;
  for (let k = 0; k < filled.length; k++) {
    const j = filled[k];
    const position = clamp((markets[j] - origins[picks[j]]) * perStep, 1, nodes - 2);
    const node = Math.min(nodes - 3, Math.floor(position));
    into[j] = cubicAt(returns, picks[j] * nodes + node, position - node);
  }
}
