/** A deal's results: the work that they need, and their assembly from it. */
import type { Assumptions } from '../credit/assumptions';
import { addTallies, deviationOf, type Estimate, meanOf, upperQuantileOf } from '../maths/tally';
import { computeRisk } from '../risk/engine';
import { percent } from '../risk/format';
import type { RiskOutputs } from '../risk/outputs';
import type { RiskRequest } from '../risk/request';
import { attachDetachRequests, slicesOf } from './attach-detach';
import { breakEvenDefaultRates } from './break-even';
import { type Deal, ownBook } from './deal';
import { dealWarnings } from './deal-warnings';
import { type Batch, lifetimeBatches, type LifetimeTally, simulateLifetime } from './lifetime';
import {
  type Repriced,
  repriceScenarios,
  type VarBatch,
  varBatches,
  waterfallVar,
} from './one-year-var';
import type { DealTrancheFigures } from './outputs';

export interface DealWork {
  readonly deal: Deal;
  readonly confidence: number;
  readonly lifetime: readonly Batch[];
  readonly repricing: readonly VarBatch[];
  readonly attachDetach: readonly RiskRequest[];
}

export interface DoneWork {
  readonly lifetime: LifetimeTally;
  readonly repricing: readonly Repriced[];
  readonly attachDetach: readonly RiskOutputs[];
}

export type TrancheResult = DealTrancheFigures & {
  readonly name: string;
  readonly implied_rating: string | null;
  /** For each sampled figure. */
  readonly standard_errors: Partial<DealTrancheFigures>;
};

export interface DealResult {
  readonly pool_el: number;
  readonly pool_value: number;
  readonly standard_errors: Readonly<Record<'pool_el' | 'pool_value', number>>;
  readonly tranches: readonly TrancheResult[];
  readonly warnings: readonly string[];
}

export function planDeal(deal: Deal, assumptions: Assumptions, withVar: boolean): DealWork {
  const { confidence } = assumptions;
  return {
    deal,
    confidence,
    lifetime: lifetimeBatches(deal),
    repricing: withVar ? varBatches(deal, confidence) : [],
    attachDetach: withVar ? attachDetachRequests(deal, assumptions) : [],
  };
}

/** On this thread. Tallies add in the batches' order, so that threads give the same sums. */
export function doWork({ lifetime, repricing, attachDetach }: DealWork): DoneWork {
  const [first, ...others] = lifetime;
  return {
    lifetime: others.reduce(
      (total, batch) => addTallies(total, simulateLifetime(batch)),
      simulateLifetime(first),
    ),
    repricing: repricing.map(repriceScenarios),
    attachDetach: computeRisk(attachDetach),
  };
}

export function dealResult(work: DealWork, done: DoneWork): DealResult {
  const { deal } = work;
  const [loss, value] = [done.lifetime.poolLoss, done.lifetime.poolValue].map(meanOf) as Estimate[];
  const tranches = breakEvenDefaultRates(deal).map((breakEven, k) =>
    trancheResult(work, done, k, breakEven),
  );
  return {
    pool_el: loss.value,
    pool_value: value.value,
    standard_errors: { pool_el: loss.standardError, pool_value: value.standardError },
    tranches,
    warnings: [
      ...dealWarnings(deal),
      ...(work.repricing.length > 0 &&
      work.attachDetach.length === 0 &&
      ownBook(deal.collateral).holdings.length === 0
        ? ['There is no attach/detach VaR: a tranche is too thin for the VaR engine.']
        : []),
      ...tranches.flatMap((each, k) => trancheWarnings(deal, each, k)),
    ],
  };
}

function trancheResult(
  { deal, confidence, repricing }: DealWork,
  done: DoneWork,
  k: number,
  breakEven: number | null,
): TrancheResult {
  const { name, coupon } = deal.tranches[k];
  const tally = done.lifetime.tranches[k];
  const isRated = coupon !== null;
  const targetPd = targetPdOf(deal, k);
  const shock = deal.maturity * spreadVolatility(deal);
  const throughWaterfall =
    repricing.length > 0 ? waterfallVar(repricing, done.repricing, k, { confidence, shock }) : null;
  const slice = done.attachDetach.at(k);
  const principalLoss = meanOf(tally.principal_el) as Estimate;

  const estimates = {
    pd: isRated ? meanOf(tally.pd) : null,
    el: isRated ? meanOf(tally.el) : null,
    value: meanOf(tally.value),
    average_life: meanOf(tally.average_life),
    principal_el: principalLoss,
    repayment_rate: { ...principalLoss, value: 1 - principalLoss.value },
    principal_var: upperQuantileOf(tally.principalLoss, 1 - confidence),
    impairment_rate: meanOf(tally.impairment_rate),
    irr_mean: meanOf(tally.irr),
    irr_deviation: deviationOf(tally.irr),
    irr_not_positive: meanOf(tally.irr_not_positive),
    no_irr: meanOf(tally.no_irr),
    skipped_share: meanOf(tally.skipped_share),
    scenario_default_rate:
      targetPd === undefined ? null : upperQuantileOf(done.lifetime.defaultRates, targetPd),
    var_97_1y: throughWaterfall,
    attach_detach_var_97_1y: slice
      ? { value: slice.final_var_97_1y, standardError: slice.standard_error }
      : null,
  };
  const pick = (part: keyof Estimate): Record<keyof typeof estimates, number | null> =>
    Object.fromEntries(
      Object.entries(estimates).map(([figure, estimate]) => [figure, estimate?.[part] ?? null]),
    ) as ReturnType<typeof pick>;
  const measure = estimates[deal.ratedBy];
  return {
    name,
    implied_rating: measure && impliedRating(deal, measure.value),
    ...slicesOf(deal)[k],
    ...pick('value'),
    break_even_default_rate: breakEven,
    var_bias: throughWaterfall?.bias ?? null,
    standard_errors: pick('standardError'),
  };
}

function targetPdOf({ ratedBy, ratingLimits, tranches }: Deal, k: number): number | undefined {
  return ratedBy === 'pd'
    ? ratingLimits.find(({ rating }) => rating === tranches[k].rating)?.limit
    : undefined;
}

function impliedRating({ ratingLimits }: Deal, measure: number): string | null {
  const worst = ratingLimits.at(-1);
  // No sample can show that a limit of zero is met.
  return worst
    ? (ratingLimits.find(({ limit }) => limit > 0 && measure <= limit)?.rating ??
        `below ${worst.rating}`)
    : null;
}

/** Of the deal's own loans; of all obligors where it holds only tranches. */
function spreadVolatility({ collateral }: Deal): number {
  const { obligors } = collateral;
  const own = ownBook(collateral).positions;
  const positions = own.length > 0 ? own : obligors.map((_, obligor) => ({ obligor, par: 1 }));
  const total = positions.reduce((sum, { par }) => sum + par, 0);
  return positions.reduce(
    (sum, { obligor, par }) => sum + (par / total) * obligors[obligor].spreadVolatility,
    0,
  );
}

/** Beyond a quantile, for it to be more than the sample's worst few. */
const FEWEST_TAIL_PATHS = 5;
/** A value that many times par, or that many times less. */
const FAR_FROM_PAR = 2;

function trancheWarnings(deal: Deal, result: TrancheResult, k: number): string[] {
  const { name, break_even_default_rate: breakEven, scenario_default_rate: needed } = result;
  const [measure, error] = [result[deal.ratedBy], result.standard_errors[deal.ratedBy] ?? 0];
  // With no default in the sample, the rule of three bounds the PD.
  const reach = Math.max(2 * error, deal.ratedBy === 'pd' ? 3 / deal.paths : 0);
  const range =
    measure === null
      ? []
      : [impliedRating(deal, measure - reach), impliedRating(deal, measure + reach)];
  const value = result.value ?? 1;
  return [
    ...(result.var_97_1y !== null && Math.max(value, 1 / value) > FAR_FROM_PAR
      ? [
          `${name}: its value is ${percent(value, 0)} of par, yet its one-year VaR takes it to be worth par. Treat that VaR as indicative.`,
        ]
      : []),
    ...((targetPdOf(deal, k) ?? 1) * deal.paths < FEWEST_TAIL_PATHS
      ? [
          `${name}: too few paths reach the PD of ${deal.tranches[k].rating}, so its scenario default rate may be too low.`,
        ]
      : []),
    ...(range[0] !== range[1]
      ? [
          `${name}: within its sampling error, the implied rating could be ${range[0]} to ${range[1]}. More paths would narrow it.`,
        ]
      : []),
    ...(breakEven !== null && needed !== null && breakEven < needed
      ? [
          `${name}: its break-even default rate is below the scenario default rate of ${deal.tranches[k].rating}.`,
        ]
      : []),
  ];
}
