/**
 * What a one-year model is. Its rules are light, and are all that reading a grid needs. Its engine
 * makes scenarios and reprices them. Nothing outside this folder branches on a model's name.
 */
import type { Assumptions } from '../../credit/assumptions';
import type { Exposure } from '../../credit/exposures';
import type { Model } from '../../credit/models';
import type { EqualLoans } from '../../credit/pool';
import type { RiskOutputs } from '../outputs';
import type { Detail, Outlook, PoolModel, Sample } from '../pool-model';
import type { Draws } from '../unequal-loans/paths';

export interface ModelRules {
  /** Rises whenever a change moves the figures that a grid stores. Frozen values guard it. */
  readonly revision: number;
  /** A sentence for a reader who must choose among the models. */
  readonly summary: string;
  /** A line for a board, which has read none of the papers. */
  readonly inBrief: string;
  /** The model behind `other_model`. */
  readonly comparedWith: Model;
  /** The model whose expected return stands for this one's where a forecast is needed. */
  readonly forecastFrom: Model;
  /** The share of the period's carry that defaulted notional forgoes. */
  readonly carryLostOnDefault: number;
  /** The assumption that holds θ, the annuity under which the loss VaR stands in. */
  readonly fallback: Extract<keyof Assumptions, `fallback_${string}`>;
  /** Without a coupon a note earns a usual risk premium, and not just its fair spread. */
  readonly hasPremiumCurve: boolean;
  /** Where a result is outside what the model was made for. */
  readonly cautions?: (outputs: RiskOutputs, assumptions: Assumptions) => Caution[];
}

export interface Caution {
  readonly code: 'premium_capped' | 'other_horizon';
  readonly message: string;
}

/** What a tranche needs resolved. */
export interface TrancheScale {
  readonly thickness: number;
  /** From the horizon to maturity. */
  readonly yearsLeft: number;
}

/** Every `assumptions` here is that of `poolAssumptions`. */
export interface ModelEngine {
  /** A grid's steps of strike, as far as a pool's losses reach. Smoother figures need fewer. */
  readonly strikeSteps: number;
  readonly equalLoans: EqualLoanEngine;
  readonly unequalLoans: UnequalLoanEngine;
}

/** By quadrature. */
export interface EqualLoanEngine {
  /** `spreadShock` is the standard deviation of the normal spread term, if the model has one. */
  detail(scale: TrancheScale, spreadShock: number): Detail;
  model(loans: EqualLoans, assumptions: Assumptions, horizon: number, detail: Detail): PoolModel;
}

/** By Monte Carlo over the first period, which all models draw in the same way. */
export interface UnequalLoanEngine {
  /** Of a grid's surface, unless the assumptions fix them: it cannot run to one tranche's target. */
  readonly surfacePaths: number;
  /** `asked` is null for the first run towards a target error, for which `usual` is a guide. */
  sample(scale: TrancheScale, asked: number | null, usual: number): Sample;
  /** Its scenarios go path by path, `sample.scenariosPerPath` of each. */
  atHorizon(pool: SampledPool, draws: Draws): Outlook;
  /** Adds what is the model's own to one with a scenario for each path, and these factors. */
  complete(byPath: PoolModel, pool: SampledPool, factors: Float64Array): PoolModel;
}

export interface SampledPool {
  readonly exposures: readonly Exposure[];
  readonly assumptions: Assumptions;
  readonly horizon: number;
  readonly sample: Sample;
}
