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
import { normalQuantile } from '../maths/normal';
import { tailHeavyStrata } from '../maths/stratified-normal';
import { randomHalf, standardError } from '../maths/weighted-sample';
import { FlowReader } from './collateral/flows';
import { Simulator } from './collateral/simulator';
import { World } from './collateral/world';
import { type Deal, discountFactors } from './deal';
import { Ledger } from './waterfall/ledger';
import { runWaterfall } from './waterfall/waterfall';

export interface VarBatch {
  readonly deal: Deal;
  /** Of cumulative probability in the first year's global factor; one for each scenario. */
  readonly strata: readonly { readonly from: number; readonly to: number }[];
  readonly batch: number;
}

/** By tranche, then scenario. The halves are two independent sets of futures. */
export type Repriced = readonly {
  readonly valueByHalf: readonly [number[], number[]];
  readonly firstAnnuity: number[];
  readonly laterAnnuityByHalf: readonly [number[], number[]];
}[];

/** In each half. */
const FUTURES = 24;
const SCENARIOS_PER_BATCH = 128;
const FEWEST_STRATA = 128;
const HALF_SAMPLES = 64;
/** In years. With less, no premium can make the tranche worth par. */
const LEAST_ANNUITY = 0.001;

/** About as many paths in all as the deal asks for. Each stratum has two scenarios. */
export function varBatches(deal: Deal, confidence: number): VarBatch[] {
  const count = Math.max(FEWEST_STRATA, Math.round(deal.paths / (4 * FUTURES)));
  const strata = tailHeavyStrata(count, 1 - confidence).flatMap((stratum) => [stratum, stratum]);
  return Array.from({ length: Math.ceil(strata.length / SCENARIOS_PER_BATCH) }, (_, batch) => ({
    deal,
    batch,
    strata: strata.slice(batch * SCENARIOS_PER_BATCH, (batch + 1) * SCENARIOS_PER_BATCH),
  }));
}

export function repriceScenarios({ deal, strata, batch }: VarBatch): Repriced {
  const random = alea(`deal VaR ${deal.seed} ${batch}`);
  const within = (from: number, to: number): number =>
    normalQuantile(clamp(from + (to - from) * random(), 1e-15, 1 - 1e-15));
  const simulator = new Simulator(deal, random, true);
  const [today, atHorizon, world] = [new World(deal), new World(deal), new World(deal)];
  const [reader, ledger, discount] = [
    new FlowReader(deal),
    new Ledger(deal),
    discountFactors(deal),
  ];
  const zeros = (): number[] => strata.map(() => 0);
  const repriced = deal.tranches.map((): Repriced[number] => ({
    valueByHalf: [zeros(), zeros()],
    firstAnnuity: zeros(),
    laterAnnuityByHalf: [zeros(), zeros()],
  }));

  /** Up to the horizon and after it, by tranche. */
  const annuities = [0, 1].map(() => new Float64Array(deal.tranches.length));
  /** The premium accrues only on a balance that assets still cover, written down or not. */
  const accrue = (): void => {
    const { period, balance, outstanding } = ledger;
    const annuity = annuities[Number(period >= deal.frequency)];
    let cover = ledger.isLastPeriod ? Infinity : ledger.assets() + ledger.reserve;
    for (let k = 0; k < balance.length; cover -= balance[k++]) {
      const uncovered = clamp(balance[k] - cover, 0, balance[k]);
      annuity[k] += (discount[period] * (outstanding[k][period] - uncovered)) / deal.frequency;
    }
  };

  strata.forEach(({ from, to }, j) => {
    atHorizon.setTo(today);
    simulator.draw(atHorizon, 0, 1, within(from, to));
    for (let future = 0; future < 2 * FUTURES; future++) {
      const [half, slot] = [future & 1, future >> 1];
      world.setTo(atHorizon);
      simulator.draw(
        world,
        1,
        simulator.stages.length,
        within(slot / FUTURES, (slot + 1) / FUTURES),
      );
      for (const each of annuities) each.fill(0);
      runWaterfall(ledger, reader.read(world), accrue);
      repriced.forEach(({ valueByHalf, firstAnnuity, laterAnnuityByHalf }, k) => {
        const scale = 1 / (FUTURES * deal.tranches[k].size);
        const [first, later] = [annuities[0][k], annuities[1][k]];
        valueByHalf[half][j] +=
          scale * (dot(discount, ledger.interestPaid[k]) + dot(discount, ledger.principalPaid[k]));
        firstAnnuity[j] += (scale * first) / 2;
        laterAnnuityByHalf[half][j] += scale * later;
      });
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
  const column = (of: (part: Repriced[number]) => number[]): Float64Array =>
    new Float64Array(parts.flatMap((part) => of(part[tranche])));
  const values = [0, 1].map((half) => column((part) => part.valueByHalf[half]));
  const annuities = [0, 1].map((half) => column((part) => part.laterAnnuityByHalf[half]));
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
