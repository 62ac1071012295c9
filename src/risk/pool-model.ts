/**
 * What the measures need to know of a pool, whatever its loans and whichever model reprices it.
 *
 * Everything is stated for base tranches [0, cap], in fractions of the pool's notional. The tranche
 * [a, d] is the difference of two, so all tranches on a pool share this work.
 */
import type { Tranche } from '../credit/tranche';

/** The pool as seen from one moment, in each of a set of scenarios. */
export interface Outlook {
  /** Years from today. */
  readonly time: number;
  /** The pool's loss so far. */
  readonly poolLoss: Float64Array;
  /** Writes E[min(pool loss by `date`, cap) | scenario] for each cap. The date is after `time`. */
  fillCappedLosses(date: number, caps: readonly number[], results: readonly Float64Array[]): void;
}

export interface PoolModel {
  /** The scenarios' probabilities. They sum to 1. */
  readonly weights: Float64Array;
  /** Null where each scenario is an outcome of the first period, with nothing more drawn. */
  readonly strands: Strands | null;
  /** By rising factor of the first period, which is what ties one pool to another. */
  readonly byFactor: readonly FactorNode[];
  readonly atHorizon: Outlook;
  /** A single scenario, if today has a pricing model of its own. If null, the scenarios' mean. */
  readonly today: Outlook | null;
  /** The pool's loss by the horizon: its mean, and its quantile at the confidence level. */
  readonly expectedPoolLoss: number;
  readonly poolLossVar: number;
  /** Of the normal spread shock, which is independent of the scenarios. A fraction a year. */
  readonly spreadVolatility: number;
  /** Null where notes earn no usual premium, and the normal shock is the whole spread term. */
  readonly premium: Premium | null;
  /** Null where the scenarios come from quadrature. */
  readonly sampling: {
    readonly paths: number;
    /** Weights of half-samples: a figure's scatter over them is its standard error. */
    readonly halves: readonly Float64Array[];
    readonly poolLossVarError: number;
  } | null;
}

/**
 * Each outcome of the first period is crossed with nodes of the market's factor, along which a
 * return is smooth. Scenario `outcome × nodes + i` has that factor at `origins[outcome] + i × step`.
 */
export interface Strands {
  readonly nodes: number;
  readonly step: number;
  readonly origins: Float64Array;
}

/** The outcomes from `first` on, each with its probability of happening together with this node. */
export interface FactorNode {
  readonly first: number;
  readonly weights: Float64Array;
}

/** Risk premiums that move with the scenarios. */
export interface Premium {
  /** What the market usually pays for the slice beyond its fair spread, as a fraction a year. */
  curve(tranche: Tranche): number;
  /** Adds what their move does to the note's price in each scenario. Under `weights` its mean is 0. */
  addMove(returns: Float64Array, note: PricedNote, weights: Float64Array): void;
}

/** The note between two base tranches. Spreads are fractions a year. */
export interface PricedNote {
  readonly lower: { readonly cap: number; readonly scenarios: BaseLegs };
  readonly upper: { readonly cap: number; readonly scenarios: BaseLegs };
  /** Today's, per unit of par. */
  readonly annuity: number;
  readonly spreads: { readonly coupon: number; readonly valuation: number };
  readonly curvePremium: number;
  /** The user's own, in years. */
  readonly spreadDuration: number | null;
}

/** By scenario, in pool notionals, discounted to the outlook's time. */
export interface BaseLegs {
  readonly startLoss: Float64Array;
  readonly finalLoss: Float64Array;
  readonly annuity: Float64Array;
  readonly protection: Float64Array;
}

/** What a tranche asks of a quadrature. Tranches that ask the same share its scenarios. */
export interface Detail {
  /** Multiplies the number of strata of loss. */
  readonly refinement: number;
  /** False where nothing after the horizon matters, so the factors can be summed out. */
  readonly keepFactor: boolean;
}

/** What a tranche asks of a Monte Carlo run. Tranches that ask the same share it. */
export interface Sample {
  /** Rounded up to whole strata. */
  readonly paths: number;
  readonly scenariosPerPath: number;
  /** Frequencies of the later loss's transform, in a model that uses one. */
  readonly slots: number;
}
