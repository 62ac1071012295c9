/** Where a grid's nodes go. */
import { conditionalPd } from '../credit/factor-model';
import { cumulativePd } from '../credit/ratings';
import { sortedDistinct } from '../maths/arrays';
import { normalQuantile } from '../maths/normal';
import { SUMMARY_SLICES } from './summary-table';

const SHORTEST = 0.5;
const LONGEST = 12;

const evenly = (from: number, to: number, pieces: number): number[] =>
  Array.from({ length: pieces + 1 }, (_, index) => from + ((to - from) * index) / pieces);

/**
 * Risk has a kink where maturity passes the horizon, so no cubic may span it: it is a node, with at
 * least three more on either side.
 */
export function maturityNodes(horizon: number): number[] {
  const usual = [
    ...evenly(SHORTEST, 1, 4),
    ...evenly(1, 2, 4),
    ...evenly(2, 6, 8),
    ...evenly(6, LONGEST, 6),
  ];
  const crowded = horizon <= SHORTEST || usual.filter((node) => node < horizon).length >= 3;
  const before = crowded ? [] : evenly(SHORTEST, horizon, 3);
  const after =
    usual.filter((node) => node > horizon).length >= 3 ? [] : evenly(horizon, LONGEST, 4);
  return sortedDistinct([...usual, ...before, ...after, Math.max(SHORTEST, horizon)]);
}

/** A pool's averages: enough to tell where its losses are. */
export interface PoolProfile {
  readonly pd: number;
  readonly pdShape: number;
  readonly correlation: number;
  readonly lossGivenDefault: number;
}

export interface StrikeLayout {
  readonly strikes: number[];
  readonly strike_offset: number;
}

/** Beyond the pool's losses only spread risk is left, which does not depend on the strikes. */
const LOG_STEP_BEYOND_REACH = 0.6;

/** The pool loss that even a bad twelve years stay under. */
export function lossReach(profile: PoolProfile): number {
  const ceiling = Math.min(0.95, Math.max(0.04, 1.24 * profile.lossGivenDefault));
  return Math.min(ceiling, 0.04 + 1.1 * largePoolLoss(profile, LONGEST, 0.99));
}

/** Even in log(strike + offset) as far as losses reach, and through the summary table's strikes. */
export function strikeNodes(profile: PoolProfile, stepsWithinReach: number): StrikeLayout {
  const offset = Number((0.003 + 2 * largePoolLoss(profile, 1, 0.97)).toFixed(4));
  const position = (strike: number): number => Math.log(strike + offset);
  const reach = lossReach(profile);
  const step = (position(reach) - position(0)) / stepsWithinReach;

  const fixed = SUMMARY_SLICES.flatMap(({ attach, detach }) => [attach, detach]);
  const reachStandsAlone = fixed.every((k) => Math.abs(position(k) - position(reach)) > step);
  const anchors = sortedDistinct(reachStandsAlone ? [...fixed, reach] : fixed);
  const strikes = anchors.slice(1).flatMap((end, index) => {
    const [from, to] = [position(anchors[index]), position(end)];
    const withinReach = from < position(reach) - step;
    const pieces = Math.round(
      (to - from) / (withinReach ? step : Math.min(LOG_STEP_BEYOND_REACH, 4 * step)),
    );
    return evenly(from, to, Math.max(1, pieces)).map((at) => Math.exp(at) - offset);
  });
  const rounded = strikes.map((strike) => Math.abs(Number(strike.toFixed(4))));
  return { strikes: sortedDistinct(rounded), strike_offset: offset };
}

/** Vasicek's quantile of an infinitely granular pool's loss. */
function largePoolLoss(profile: PoolProfile, years: number, confidence: number): number {
  const threshold = normalQuantile(cumulativePd(profile.pd, years, profile.pdShape));
  const factor = normalQuantile(1 - confidence);
  return profile.lossGivenDefault * conditionalPd(threshold, profile.correlation, factor);
}
