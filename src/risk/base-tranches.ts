/** Base tranches of one pool, priced today and in every scenario at the horizon. */
import type { Tranche } from '../credit/tranche';
import { chunks, dot, groupBy, sortedDistinct } from '../maths/arrays';
import { BaseLegLadder } from './base-legs';
import type { BaseLegs, PoolModel } from './pool-model';
import { tabulatedOutlook } from './tabulated-outlook';

export interface Legs {
  readonly horizonLoss: number;
  readonly finalLoss: number;
  readonly annuity: number;
  readonly protection: number;
}

/** In pool notionals. */
export interface BaseTranche {
  readonly cap: number;
  readonly today: Legs;
  readonly scenarios: BaseLegs;
  /** The mean of `scenarios`. */
  readonly repriced: Legs;
  /** What each half of a sample would have given as `today`. */
  readonly todayByHalf: readonly Legs[];
}

/** Prices some of its caps. Maturities must rise from call to call; each overwrites the last. */
export type BaseTranchePricer = (maturity: number, caps: readonly number[]) => BaseTranche[];

type Scenarios = Pick<PoolModel, 'weights' | 'atHorizon' | 'today' | 'sampling'>;

/** Tranches times scenarios whose legs are in memory together; each takes 112 bytes. */
const LEGS_AT_ONCE = 1_000_000;
/** Chunks that read one table repeat little work, so they can be smaller. */
const TABULATED_LEGS_AT_ONCE = 300_000;

/**
 * Each tranche's index and two ends, by rising maturity. Each is good until the next is asked for.
 * With a `tolerance`, many tranches are read from a `tabulatedOutlook`.
 */
export function* withBaseTranches(
  scenarios: Scenarios,
  tranches: readonly Tranche[],
  rate: number,
  tolerance = 0,
): Generator<{ at: number; lower: BaseTranche; upper: BaseTranche }> {
  const atHorizon =
    tolerance > 0 ? tabulatedOutlook(scenarios, tranches, tolerance) : scenarios.atHorizon;
  const strikesOf = (some: readonly number[]): number[] =>
    sortedDistinct(some.flatMap((at) => [tranches[at].attach, tranches[at].detach]));
  const rising = [...tranches.keys()].sort((a, b) => tranches[a].maturity - tranches[b].maturity);
  const atOnce = atHorizon === scenarios.atHorizon ? LEGS_AT_ONCE : TABULATED_LEGS_AT_ONCE;
  for (const chunk of chunks(rising, Math.ceil(atOnce / scenarios.weights.length))) {
    const price = baseTranchePricer({ ...scenarios, atHorizon }, strikesOf(chunk), rate);
    for (const [maturity, group] of groupBy(chunk, (at) => tranches[at].maturity)) {
      const caps = strikesOf(group);
      const bases = price(maturity, caps);
      for (const at of group) {
        const { attach, detach } = tranches[at];
        yield { at, lower: bases[caps.indexOf(attach)], upper: bases[caps.indexOf(detach)] };
      }
    }
  }
}

export function baseTranchePricer(
  { weights, atHorizon, today, sampling }: Scenarios,
  allCaps: readonly number[],
  rate: number,
): BaseTranchePricer {
  const horizon = atHorizon.time;
  const fromHorizon = new BaseLegLadder(atHorizon, allCaps, rate);
  const fromToday = today && new BaseLegLadder(today, allCaps, rate);
  const lossByHorizon = allCaps.map(() => new Float64Array(1));
  today?.fillCappedLosses(horizon, allCaps, lossByHorizon);

  return (maturity, caps) => {
    const pricedToday = fromToday?.legsTo(maturity, caps);
    return fromHorizon.legsTo(maturity, caps).map((scenarios, c) => {
      const cap = caps[c];
      const repriced = meanLegs(scenarios, weights);
      const independent = pricedToday && {
        ...meanLegs(pricedToday[c], CERTAIN),
        horizonLoss: lossByHorizon[allCaps.indexOf(cap)][0],
      };
      return {
        cap,
        scenarios,
        repriced,
        today: independent ?? withFirstPeriod(repriced, cap, horizon, rate),
        todayByHalf: (sampling?.halves ?? []).map(
          (half) => independent ?? withFirstPeriod(meanLegs(scenarios, half), cap, horizon, rate),
        ),
      };
    });
  };
}

const CERTAIN = Float64Array.of(1);

export function meanLegs(legs: BaseLegs, weights: Float64Array): Legs {
  return {
    horizonLoss: dot(weights, legs.startLoss),
    finalLoss: dot(weights, legs.finalLoss),
    annuity: dot(weights, legs.annuity),
    protection: dot(weights, legs.protection),
  };
}

/** Today's legs, from their mean at the horizon and the one payment up to it. */
function withFirstPeriod(later: Legs, cap: number, horizon: number, rate: number): Legs {
  const discount = Math.exp(-rate * horizon);
  return {
    ...later,
    annuity: discount * (horizon * (cap - later.horizonLoss) + later.annuity),
    protection: discount * (later.horizonLoss + later.protection),
  };
}

/** The legs of the tranche between two base tranches, per unit of its notional. */
export function legsBetween(lower: Legs, upper: Legs, thickness: number): Legs {
  // Rounding can leave a difference a hair below zero.
  const between = (leg: keyof Legs): number => Math.max(0, (upper[leg] - lower[leg]) / thickness);
  return {
    horizonLoss: between('horizonLoss'),
    finalLoss: between('finalLoss'),
    annuity: between('annuity'),
    protection: between('protection'),
  };
}
