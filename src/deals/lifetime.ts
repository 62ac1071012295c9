/** A deal's whole life, by plain Monte Carlo, in batches that threads can share. */
import { alea } from 'seedrandom';
import {
  addToHistogram,
  addValue,
  type Histogram,
  type Moments,
  newHistogram,
  newMoments,
} from '../maths/tally';
import { FlowReader } from './collateral/flows';
import { Simulator } from './collateral/simulator';
import { World } from './collateral/world';
import { type Deal, discountFactors, periodsOf } from './deal';
import { internalRateOfReturn, trancheOutcome } from './tranche-outcome';
import { Ledger } from './waterfall/ledger';
import { runWaterfall } from './waterfall/waterfall';

const PATHS_PER_BATCH = 5000;

// prettier-ignore
const MEASURES = [
  'pd', 'el', 'value', 'average_life', 'principal_el', 'impairment_rate', 'skipped_share', 'irr', 'irr_not_positive', 'no_irr',
] as const;

export type TrancheTally = Record<(typeof MEASURES)[number], Moments> & {
  readonly principalLoss: Histogram;
  /** Summed over the paths, by period. */
  readonly outstanding: Float64Array;
};

export interface LifetimeTally {
  readonly tranches: readonly TrancheTally[];
  readonly poolValue: Moments;
  /** Of the initial loans, before any reinvestment. */
  readonly poolLoss: Moments;
  readonly poolLosses: Histogram;
  readonly defaultRates: Histogram;
  readonly defaultedPar: Float64Array;
}

export interface Batch {
  readonly deal: Deal;
  readonly batch: number;
}

export function lifetimeBatches(deal: Deal): Batch[] {
  return Array.from({ length: Math.ceil(deal.paths / PATHS_PER_BATCH) }, (_, batch) => ({
    deal,
    batch,
  }));
}

export function simulateLifetime({ deal, batch }: Batch): LifetimeTally {
  const byPeriod = (): Float64Array => new Float64Array(periodsOf(deal));
  const tally: LifetimeTally = {
    tranches: deal.tranches.map(() => ({
      ...(Object.fromEntries(MEASURES.map((name) => [name, newMoments()])) as Record<
        (typeof MEASURES)[number],
        Moments
      >),
      principalLoss: newHistogram(),
      outstanding: byPeriod(),
    })),
    poolValue: newMoments(),
    poolLoss: newMoments(),
    poolLosses: newHistogram(),
    defaultRates: newHistogram(),
    defaultedPar: byPeriod(),
  };
  const simulator = new Simulator(deal, alea(`deal ${deal.seed} ${batch}`));
  const [today, world, reader, ledger] = [
    new World(deal),
    new World(deal),
    new FlowReader(deal),
    new Ledger(deal),
  ];
  const discount = discountFactors(deal);

  for (
    let left = Math.min(PATHS_PER_BATCH, deal.paths - batch * PATHS_PER_BATCH);
    left > 0;
    left--
  ) {
    world.setTo(today);
    simulator.draw(world);
    runWaterfall(ledger, reader.read(world));
    let [poolValue, defaultRate] = [0, 0];
    tally.tranches.forEach(
      (each, k) => (poolValue += deal.tranches[k].size * record(each, ledger, k, discount)),
    );
    for (let t = 0; t < ledger.periods; t++) {
      tally.defaultedPar[t] += reader.defaultedPar[t];
      defaultRate += reader.defaultedPar[t];
    }
    const poolLoss = reader.losses[reader.losses.length - 1][ledger.periods - 1];
    addValue(tally.poolValue, poolValue);
    addValue(tally.poolLoss, poolLoss);
    addToHistogram(tally.poolLosses, poolLoss);
    addToHistogram(tally.defaultRates, defaultRate);
  }
  return tally;
}

/** Returns the tranche's value. */
function record(
  tally: TrancheTally,
  ledger: Ledger,
  tranche: number,
  discount: Float64Array,
): number {
  const outcome = trancheOutcome(ledger, tranche, discount);
  const irr = internalRateOfReturn(ledger, tranche);
  addValue(tally.pd, Number(!outcome.isPaidInFull));
  addValue(tally.el, outcome.loss);
  addValue(tally.value, outcome.value);
  addValue(tally.average_life, outcome.averageLife);
  addValue(tally.principal_el, outcome.principalLoss);
  addValue(tally.impairment_rate, Number(outcome.isImpaired));
  addValue(tally.skipped_share, outcome.skipped);
  if (irr !== null) addValue(tally.irr, irr);
  addValue(tally.irr_not_positive, Number(irr === null || irr <= 1e-10));
  addValue(tally.no_irr, Number(irr === null));
  addToHistogram(tally.principalLoss, outcome.principalLoss);
  for (let t = 0; t < ledger.periods; t++) tally.outstanding[t] += ledger.outstanding[tranche][t];
  return outcome.value;
}
