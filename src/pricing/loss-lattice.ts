/**
 * The lattice on which a pool's loss is summed, up to a `reach`; its top point holds all beyond.
 *
 * Equal loans count their defaults, and Beta recoveries are added afterwards. Unequal loans whose
 * losses have a common unit are exact too. Otherwise each loss is split between two points, which
 * keeps its mean and adds under 0.1% to its variance.
 */
import { lossBeta, lossPoints, summedLosses } from '../credit/recovery';
import { clamp, firstIndex } from '../maths/arrays';
import { Counts } from '../maths/counts';
import type { LoanKind, PricingPool } from './pricing-pool';

export interface LossLattice {
  readonly top: number;
  /** A default's loss in steps: one figure, or a distribution. */
  lossOf(kind: LoanKind): number | Counts;
  /** At each point, E[min(loss, cap)]. */
  cappedLoss(cap: number): Float64Array;
  /** At each point, P(loss > level). */
  exceedance(level: number): Float64Array;
}

/** A loss that equals a level but for rounding does not exceed it. */
const ROUNDING = 1e-9;
const STEPS_PER_LOSS = 16;
const [FEWEST_POINTS, MOST_POINTS] = [256, 4096];

export function lossLattice(pool: PricingPool, reach: number): LossLattice {
  const [{ share, recovery }] = pool.kinds;
  return pool.kinds.every((kind) => kind.share === share && kind.recovery === recovery)
    ? defaultCounts(pool, reach)
    : equalSteps(pool, reach);
}

function table(top: number, at: (point: number) => number): Float64Array {
  const values = new Float64Array(top + 1);
  for (let point = 0; point <= top; point++) values[point] = at(point);
  return values;
}

function defaultCounts({ kinds, concentration }: PricingPool, reach: number): LossLattice {
  const [{ share, recovery: mean }] = kinds;
  const sums = summedLosses({ mean, concentration });
  const loans = kinds.reduce((sum, kind) => sum + kind.names.length, 0);
  const top = firstIndex(1, loans, (count) => share * sums.lowest(count) > reach + ROUNDING);
  return {
    top,
    lossOf: () => 1,
    cappedLoss: (cap) =>
      table(top, (count) => {
        if (share * sums.highest(count) <= cap) return share * count * sums.mean;
        return share * sums.lowest(count) >= cap
          ? cap
          : share * sums.of(count).cappedMean(cap / share);
      }),
    exceedance: (level) =>
      table(top, (count) => {
        if (share * sums.highest(count) <= level + ROUNDING) return 0;
        return share * sums.lowest(count) >= level ? 1 : 1 - sums.of(count).cdf(level / share);
      }),
  };
}

function equalSteps({ kinds, concentration }: PricingPool, reach: number): LossLattice {
  const meanLoss = ({ share, recovery }: LoanKind): number => share * (1 - recovery);
  const total = (of: (kind: LoanKind) => number): number =>
    kinds.reduce((sum, kind) => sum + kind.names.length * of(kind), 0);
  const span = Math.max(reach, 1e-4);
  const typical = total(meanLoss) / total(() => 1);
  const unit =
    concentration === 'fixed' ? commonUnit(kinds.map(meanLoss), span / MOST_POINTS) : null;
  const step = unit ?? clamp(typical / STEPS_PER_LOSS, span / MOST_POINTS, span / FEWEST_POINTS);
  const top = Math.ceil(reach / step + ROUNDING) + 1;

  const lossOf = (kind: LoanKind): number | Counts => {
    const recovery = { mean: kind.recovery, concentration };
    const steps = Math.min(top, meanLoss(kind) / step);
    if (!lossBeta(recovery)) return unit === null ? steps : Math.round(steps);
    const spread = new Counts(Math.ceil(Math.min(top, kind.share / step)));
    for (const { loss, weight } of lossPoints(recovery)) {
      spread.addSplit(Math.min(top, (loss * kind.share) / step), weight);
    }
    return spread;
  };
  return {
    top,
    lossOf,
    cappedLoss: (cap) => table(top, (point) => Math.min(cap, point * step)),
    exceedance: (level) =>
      table(top, (point) =>
        unit === null
          ? clamp(point + 0.5 - level / step, 0, 1)
          : Number(point * step > level + ROUNDING),
      ),
  };
}

/** The largest unit, down to `finest`, of which every loss is a whole number. */
function commonUnit(losses: readonly number[], finest: number): number | null {
  const smallest = Math.min(...losses.filter((loss) => loss > 0));
  for (let parts = 1; parts <= 64 && smallest / parts >= finest && smallest < Infinity; parts++) {
    const unit = smallest / parts;
    if (losses.every((loss) => Math.abs(loss / unit - Math.round(loss / unit)) < 1e-6)) return unit;
  }
  return null;
}
