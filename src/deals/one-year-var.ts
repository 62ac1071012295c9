/**
 * A tranche's one-year VaR through the waterfall, by nested simulation. Each scenario of the first
 * year has its own futures; both levels are stratified in the global factor. As in the VaR engine, a
 * risk premium m makes the tranche worth par today, and is held fixed:
 *
 *     return = (PV of all its cash − m · annuity after the horizon − 1) / D(1) − duration · Δs
 */
import { alea } from 'seedrandom';
import { clamp, dot } from '../maths/arrays';
import { blurredLowerTail } from '../maths/blurred-tail';
import { finiteNormalQuantile } from '../maths/normal';
import { tailHeavyStrata } from '../maths/stratified-normal';
import { randomHalf, standardError } from '../maths/weighted-sample';
import { Simulator } from './collateral/simulator';
import { World } from './collateral/world';
import { type Deal, discountFactors } from './deal';
import { PathValuer } from './path-valuer';

export interface VarBatch {
  readonly deal: Deal;
  /** Of cumulative probability in the first year's global factor; one for each scenario. */
  readonly strata: readonly { readonly from: number; readonly to: number }[];
  readonly batch: number;
}

/**
 * One tranche's means over each scenario's futures, by scenario, for one unit of its par. An annuity
 * is the present value of a premium of 1 a year. The two halves are independent sets of futures.
 */
interface RepricedTranche {
  /** The present value of all its cash. */
  readonly valueByHalf: readonly [number[], number[]];
  /** Up to the horizon. */
  readonly firstAnnuity: number[];
  readonly laterAnnuityByHalf: readonly [number[], number[]];
}

export type Repriced = readonly RepricedTranche[];

const HALVES = [0, 1] as const;
/** In each half. */
const FUTURES = 24;
const SCENARIOS_PER_BATCH = 128;
const FEWEST_STRATA = 128;
/** Random halves of the scenarios, whose VaRs give the standard error. */
const HALF_SAMPLES = 64;
/** In years. With less, no premium can make the tranche worth par. */
const LEAST_ANNUITY = 0.001;

/** About as many paths in all as the deal asks for. Each stratum has two scenarios. */
export function varBatches(deal: Deal, confidence: number): VarBatch[] {
  const pathsPerStratum = 2 * HALVES.length * FUTURES;
  const count = Math.max(FEWEST_STRATA, Math.round(deal.paths / pathsPerStratum));
  const strata = tailHeavyStrata(count, 1 - confidence).flatMap((stratum) => [stratum, stratum]);
  return Array.from({ length: Math.ceil(strata.length / SCENARIOS_PER_BATCH) }, (_, batch) => ({
    deal,
    batch,
    strata: strata.slice(batch * SCENARIOS_PER_BATCH, (batch + 1) * SCENARIOS_PER_BATCH),
  }));
}

export function repriceScenarios({ deal, strata, batch }: VarBatch): Repriced {
  const random = alea(`deal VaR ${deal.seed} ${batch}`);
  const factorWithin = (from: number, to: number): number =>
    finiteNormalQuantile(from + (to - from) * random());
  const simulator = new Simulator(deal, random, true);
  const stages = simulator.stages.length;
  // `today` never changes. Each scenario overwrites `atHorizon`, and each of its futures `future`.
  const [today, atHorizon, future] = [new World(deal), new World(deal), new World(deal)];
  const valuer = new PathValuer(deal);
  const zeros = (): number[] => strata.map(() => 0);
  const repriced = deal.tranches.map((): RepricedTranche => ({
    valueByHalf: [zeros(), zeros()],
    firstAnnuity: zeros(),
    laterAnnuityByHalf: [zeros(), zeros()],
  }));

  const addFuture = (scenario: number, half: number): void => {
    valuer.run(future);
    repriced.forEach(({ valueByHalf, firstAnnuity, laterAnnuityByHalf }, k) => {
      const scale = 1 / (FUTURES * deal.tranches[k].size);
      valueByHalf[half][scenario] += scale * valuer.presentValue(k);
      firstAnnuity[scenario] += (scale * valuer.firstAnnuity[k]) / HALVES.length;
      laterAnnuityByHalf[half][scenario] += scale * valuer.laterAnnuity[k];
    });
  };

  strata.forEach(({ from, to }, scenario) => {
    atHorizon.setTo(today);
    simulator.draw(atHorizon, 0, 1, factorWithin(from, to));
    // Each half has one future in each of FUTURES equally likely bands of the next global factor.
    for (let band = 0; band < FUTURES; band++) {
      for (const half of HALVES) {
        future.setTo(atHorizon);
        simulator.draw(future, 1, stages, factorWithin(band / FUTURES, (band + 1) / FUTURES));
        addFuture(scenario, half);
      }
    }
  });
  return repriced;
}

export interface WaterfallVar {
  readonly value: number;
  readonly standardError: number;
  /** How much higher the VaR comes out with half the futures: an estimate of its own bias. */
  readonly bias: number;
}

/** `shock` is the standard deviation of duration × Δs. The parts follow the batches. */
export function waterfallVar(
  batches: readonly VarBatch[],
  parts: readonly Repriced[],
  tranche: number,
  { confidence, shock }: { confidence: number; shock: number },
): WaterfallVar | null {
  const { deal } = batches[0];
  const column = (of: (part: RepricedTranche) => number[]): Float64Array =>
    new Float64Array(parts.flatMap((part) => of(part[tranche])));
  const values = HALVES.map((half) => column((part) => part.valueByHalf[half]));
  const annuities = HALVES.map((half) => column((part) => part.laterAnnuityByHalf[half]));
  const firstAnnuity = column((part) => part.firstAnnuity);
  const [value, annuity] = [values, annuities].map(([a, b]) =>
    a.map((each, j) => (each + b[j]) / 2),
  );
  const weights = new Float64Array(
    batches.flatMap(({ strata }) => strata.map(({ from, to }) => (to - from) / 2)),
  );
  const wholeAnnuity = (some: Float64Array): number => dot(some, firstAnnuity) + dot(some, annuity);
  if (wholeAnnuity(weights) < LEAST_ANNUITY) return null;

  const growth = 1 / discountFactors(deal)[deal.frequency - 1];
  /** `some` weighs the scenarios. The premium always comes from both halves. */
  const varOf = (
    some: Float64Array,
    worth: Float64Array = value,
    later: Float64Array = annuity,
  ): number => {
    const premium = (dot(some, value) - 1) / Math.max(LEAST_ANNUITY, wholeAnnuity(some));
    const returns = worth.map((each, j) => growth * (each - premium * later[j] - 1));
    return -blurredLowerTail(returns, some, shock, 1 - confidence).quantile;
  };
  const estimate = varOf(weights);
  const random = alea(`deal halves ${deal.seed}`);
  const ofHalfSamples = Array.from({ length: HALF_SAMPLES }, () => {
    const multipliers = randomHalf(weights.length / 2, random);
    return varOf(weights.map((weight, j) => weight * multipliers[j]));
  });
  const withHalfTheFutures =
    (varOf(weights, values[0], annuities[0]) + varOf(weights, values[1], annuities[1])) / 2;
  return {
    value: clamp(estimate, 0, 1),
    standardError: standardError(estimate, ofHalfSamples),
    bias: clamp(withHalfTheFutures, 0, 1) - clamp(estimate, 0, 1),
  };
}
