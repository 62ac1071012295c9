/**
 * What the measures need to know of a pool, whatever its loans and whichever model reprices it.
 *
 * Everything is stated for base tranches [0, cap], in fractions of the pool's notional. The tranche
 * [a, d] is the difference of two, so all tranches on a pool share this work.
 */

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
  /** Scenarios come by rising factor. Where each of its nodes starts, and where the last ends. */
  readonly factorNodes: readonly number[];
  readonly atHorizon: Outlook;
  /** A single scenario, if today has a pricing model of its own. If null, the scenarios' mean. */
  readonly today: Outlook | null;
  /** The pool's loss by the horizon: its mean, and its quantile at the confidence level. */
  readonly expectedPoolLoss: number;
  readonly poolLossVar: number;
  /** A fraction a year. */
  readonly spreadVolatility: number;
  /** Null where the scenarios come from quadrature. */
  readonly sampling: {
    /** Weights of half-samples: a figure's scatter over them is its standard error. */
    readonly halves: readonly Float64Array[];
    readonly poolLossVarError: number;
  } | null;
}
