/**
 * An outlook for hundreds of tranches that share no date and no strike. A capped loss is smooth in
 * both, so it is computed on a lattice and read off by quartics. Wherever the lattice's own fourth
 * differences show that this would miss, as near a kink, the outlook itself is asked.
 */
import type { Tranche } from '../credit/tranche';
import { sortedDistinct } from '../maths/arrays';
import { memo } from '../maths/memo';
import type { Outlook, PoolModel } from './pool-model';

/** With fewer maturities, the lattice would cost more than it saves. */
const FEWEST_MATURITIES = 65;
/** Dates are this many years apart, and caps are even in log(cap + offset). */
const DATE_STEP = 0.5;
const CAP_STEP = 0.035;
const CAP_OFFSET = 0.05;
/** The table takes 8 bytes for each scenario at each node. */
const MOST_VALUES = 2e7;

const AROUND = [-2, -1, 0, 1, 2];
const FOURTH_DIFFERENCE = [1, -4, 6, -4, 1];
/** A cubic's greatest error, in fourth differences. The quartic's is smaller. */
const ERROR_PER_DIFFERENCE = 3 / 128;

/** Points of an axis, and their weights in a value between them. One point is a value on a node. */
interface Reading {
  readonly points: readonly number[];
  readonly weights: readonly number[];
}

/** `tolerance` is the mean error allowed in a capped loss, as a fraction of the pool. */
export function tabulatedOutlook(
  { atHorizon: exact, weights }: Pick<PoolModel, 'atHorizon' | 'weights'>,
  tranches: readonly Tranche[],
  tolerance: number,
): Outlook {
  const maturities = sortedDistinct(tranches.map(({ maturity }) => maturity));
  if (maturities.length < FEWEST_MATURITIES) return exact;
  const capNodes = sortedDistinct(
    tranches
      .flatMap(({ attach, detach }) => [attach, detach])
      .flatMap((cap) => capReading(cap)?.points ?? []),
  );
  const dateCount = (maturities[maturities.length - 1] - exact.time) / DATE_STEP;
  if (capNodes.length * dateCount * weights.length > MOST_VALUES) return exact;

  const table = memo((date: number) => {
    const results = capNodes.map(() => new Float64Array(weights.length));
    exact.fillCappedLosses(date, capNodes, results);
    return new Map(capNodes.map((cap, c) => [cap, results[c]]));
  });
  const node = (date: number, cap: number): Float64Array => table(date).get(cap) as Float64Array;

  const errors = new Map<string, number>();
  const errorAlong = (dates: readonly number[], caps: readonly number[]): number => {
    if (dates.length === caps.length) return 0;
    const key = `${dates.join()} ${caps.join()}`;
    if (!errors.has(key)) {
      const line = dates.flatMap((date) => caps.map((cap) => node(date, cap)));
      const differences = new Float64Array(weights.length);
      addFive(differences, line, FOURTH_DIFFERENCE, 1);
      const mean = differences.reduce((sum, each, j) => sum + weights[j] * Math.abs(each), 0);
      errors.set(key, ERROR_PER_DIFFERENCE * mean);
    }
    return errors.get(key) as number;
  };

  /** False if it cannot be read accurately. */
  const read = (result: Float64Array, when: Reading | null, where: Reading | null): boolean => {
    if (!when || !where) return false;
    const middle = ({ points }: Reading): number[] => [points[points.length >> 1]];
    const error = errorAlong(when.points, middle(where)) + errorAlong(middle(when), where.points);
    if (error > tolerance) return false;
    result.fill(0);
    when.points.forEach((date, k) => {
      const line = where.points.map((cap) => node(date, cap));
      if (line.length > 1) addFive(result, line, where.weights, when.weights[k]);
      else for (let j = 0; j < result.length; j++) result[j] += when.weights[k] * line[0][j];
    });
    return true;
  };

  return {
    ...exact,
    fillCappedLosses(date, caps, results) {
      const position = (date - exact.time) / DATE_STEP;
      const when = position < 2.5 ? null : reading(position, (k) => exact.time + k * DATE_STEP);
      const missed = [...caps.keys()].filter((c) => !read(results[c], when, capReading(caps[c])));
      if (missed.length === 0) return;
      exact.fillCappedLosses(
        date,
        missed.map((c) => caps[c]),
        missed.map((c) => results[c]),
      );
    },
  };
}

/** The pool's two ends are nodes of their own. Null close to them, where a quartic has no room. */
function capReading(cap: number): Reading | null {
  if (cap === 0 || cap === 1) return { points: [cap], weights: [1] };
  const position = Math.log1p(cap / CAP_OFFSET) / CAP_STEP;
  const found = reading(position, (k) => CAP_OFFSET * Math.expm1(k * CAP_STEP));
  return found.points.every((point) => point > 0 && point < 1) ? found : null;
}

function reading(position: number, pointAt: (index: number) => number): Reading {
  const nearest = Math.round(position);
  const t = position - nearest;
  if (t === 0) return { points: [pointAt(nearest)], weights: [1] };
  return {
    points: AROUND.map((k) => pointAt(nearest + k)),
    weights: AROUND.map((k) =>
      AROUND.reduce(
        (product, other) => (other === k ? product : (product * (t - other)) / (k - other)),
        1,
      ),
    ),
  };
}

function addFive(
  sum: Float64Array,
  [a, b, c, d, e]: readonly Float64Array[],
  weights: readonly number[],
  scale: number,
): void {
  const [wa, wb, wc, wd, we] = weights.map((weight) => scale * weight);
  for (let j = 0; j < sum.length; j++)
    sum[j] += wa * a[j] + wb * b[j] + wc * c[j] + wd * d[j] + we * e[j];
}
