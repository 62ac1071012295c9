/**
 * The outcomes of the first period for equal loans, without sampling. An outcome is a narrow bin of
 * the pool's loss. Those who survive matter far less than the loss does, so default counts that
 * give the same loss share an outcome unless they are far apart.
 */
import type { Assumptions } from '../../../credit/assumptions';
import { conditionalPd } from '../../../credit/factor-model';
import type { EqualLoans } from '../../../credit/pool';
import { lossSum } from '../../../credit/recovery';
import { clamp, firstIndex, groupBy, sortedDistinct } from '../../../maths/arrays';
import type { BetaSum } from '../../../maths/beta-sum';
import { Counts } from '../../../maths/counts';
import { normalQuantile } from '../../../maths/normal';
import type { QuadratureNode } from '../../../maths/quadrature';
import { solveIncreasing } from '../../../maths/roots';
import { firstRecoveries } from '../../cyclical-recovery';
import { firstThreshold, GAUSSIAN_DEPENDENCE } from '../../thresholds';

/** Losses in this file are in loans' notionals. */
export interface Outcome {
  readonly loss: number;
  /** The mean count, so not always whole. */
  readonly defaults: number;
  /** For each node of the factor, the probability of both that node and this outcome. */
  readonly byNode: Float64Array;
}

export interface FirstPeriod {
  /** By rising loss, but for outcomes that share a bin. */
  readonly outcomes: readonly Outcome[];
  readonly lossVar: number;
}

export interface Binning {
  /** The width of a bin, in normal scores of the loss. */
  readonly width: number;
  /** Bins close in on the loss VaR, where a tranche that the market hardly moves has its own. */
  readonly closeIn: boolean;
  /** In place of `MOST_MIXING`. */
  readonly mostMixing?: number;
}

/** A node of the factor and a default count. */
interface State {
  readonly node: number;
  readonly defaults: number;
  readonly weight: number;
  readonly sum: BetaSum;
}

/** The part of a state that falls in one bin. */
interface Piece extends Omit<State, 'sum'> {
  readonly bin: number;
  readonly loss: number;
}

const NEGLIGIBLE = 1e-11;
/** One default's Beta is then exact at the usual concentration. */
const LEAST_SHAPE = 11;
/** The narrowest bin, as a fraction of the pool, and how fast they widen away from the loss VaR. */
const NARROWEST = 6e-7;
const WIDENING = 1.5;
/** An outcome splits where its weight times the variance of its share of survivors is over this. */
const MOST_MIXING = 1e-7;

export function firstPeriod(
  loans: EqualLoans,
  assumptions: Assumptions,
  horizon: number,
  nodes: readonly QuadratureNode[],
  { width, closeIn, mostMixing = MOST_MIXING }: Binning,
): FirstPeriod {
  const states = statesOf(loans, assumptions, horizon, nodes);
  const cdf = (loss: number): number =>
    states.reduce((total, { weight, sum }) => total + weight * sum.cdf(loss), 0);
  const top = states.reduce((most, { sum }) => Math.max(most, sum.highest), 0);
  const lossVar = solveIncreasing((loss) => cdf(loss) - assumptions.confidence, 0, top, 1e-10);

  const even = evenEdges(states, top, width);
  const edges = closeIn ? closingIn(even, lossVar, NARROWEST * loans.count) : even;
  const bins = groupBy(
    states.flatMap((state) => piecesOf(state, edges)),
    (piece) => piece.bin,
  );
  const outcomes = [...bins]
    .sort(([a], [b]) => a - b)
    .flatMap(([, pieces]) => outcomesOf(pieces, loans.count, nodes.length, mostMixing));
  return { outcomes, lossVar };
}

function statesOf(
  loans: EqualLoans,
  { recovery, recovery_slope, recovery_concentration: concentration }: Assumptions,
  horizon: number,
  nodes: readonly QuadratureNode[],
): State[] {
  const threshold = firstThreshold(GAUSSIAN_DEPENDENCE, loans, horizon);
  const recoveryAt = firstRecoveries(loans, recovery_slope, horizon)(recovery);
  const counts = new Counts(loans.count);
  return nodes.flatMap(({ x: factor, weight: likelihood }, node) => {
    const mean = recoveryAt(factor);
    counts.setBinomial(loans.count, conditionalPd(threshold, loans.correlation, factor));
    const states: State[] = [];
    for (let defaults = counts.first; defaults <= counts.last; defaults++) {
      const weight = likelihood * counts.mass[defaults];
      if (weight < NEGLIGIBLE) continue;
      const sum = lossSum({ mean, concentration }, defaults, LEAST_SHAPE);
      states.push({ node, defaults, weight, sum });
    }
    return states;
  });
}

/**
 * Upper edges of bins, about `width` apart in the loss's normal score and wider in its far tails.
 * The first is 0, so that a year without loss has a bin of its own; the last is infinite.
 */
function evenEdges(states: readonly State[], top: number, width: number): number[] {
  // The edges need not be exact, so each state counts as spread evenly over its likely range.
  const points = Math.ceil(100 / width);
  const pointOf = (loss: number): number => top && Math.ceil(points * Math.sqrt(loss / top));
  const mass = new Float64Array(points + 1);
  for (const { weight, sum } of states) {
    const [from, to] = [sum.lowest, sum.highest].map((end) => pointOf((end + sum.mean) / 2));
    for (let point = from; point <= to; point++) mass[point] += weight / (to - from + 1);
  }
  const edges = [0];
  let [below, previous] = [0, -Infinity];
  mass.forEach((weight, point) => {
    const score = clamp(normalQuantile(Math.min(1, (below += weight))), -4, 6);
    const loss = top * (point / points) ** 2;
    const isFar = loss - edges[edges.length - 1] > (width * top) / 2;
    if (point > 0 && (isFar || score - previous >= width * Math.max(1, Math.abs(score) - 1.5))) {
      edges.push(loss);
      previous = score;
    }
  });
  return [...edges, Infinity];
}

function closingIn(edges: readonly number[], centre: number, narrowest: number): number[] {
  const above = firstIndex(1, edges.length - 2, (edge) => edges[edge] > centre);
  const usual = edges[above] - edges[above - 1];
  const close = [centre];
  let reach = 0;
  for (let width = narrowest; width < usual && usual < Infinity; width *= WIDENING) {
    reach += width;
    close.push(centre - reach, centre + reach);
  }
  const far = edges.filter((edge) => edge === 0 || Math.abs(edge - centre) > reach);
  return sortedDistinct([...far, ...close.filter((edge) => edge > 0)]);
}

function piecesOf({ node, defaults, weight, sum }: State, edges: readonly number[]): Piece[] {
  const pieces: Piece[] = [];
  let bin = firstIndex(0, edges.length, (edge) => edges[edge] >= sum.lowest);
  for (let from = sum.lowest, below = 0, meanBelow = 0; below < 1; bin++) {
    const to = Math.min(edges[bin], sum.highest);
    const reached = Math.min(1, sum.cdf(to));
    const share = reached - below;
    if (share <= 0) continue;
    const partialMean = sum.cappedMean(to) - to * (1 - reached);
    const loss = clamp((partialMean - meanBelow) / share, from, to);
    pieces.push({ node, defaults, bin, loss, weight: weight * share });
    [from, below, meanBelow] = [to, reached, partialMean];
  }
  return pieces;
}

function outcomesOf(
  pieces: readonly Piece[],
  loans: number,
  nodes: number,
  mostMixing: number,
): Outcome[] {
  const byNode = new Float64Array(nodes);
  let [total, loss, defaults, squares] = [0, 0, 0, 0];
  for (const piece of pieces) {
    byNode[piece.node] += piece.weight;
    total += piece.weight;
    loss += piece.weight * piece.loss;
    defaults += piece.weight * piece.defaults;
    squares += piece.weight * piece.defaults ** 2;
  }
  if (total < NEGLIGIBLE) return [];
  const mean = defaults / total;
  if ((squares - mean * defaults) / loans ** 2 <= mostMixing) {
    return [{ loss: loss / total, defaults: Math.min(loans, mean), byNode }];
  }
  return [
    pieces.filter((piece) => piece.defaults < mean),
    pieces.filter((piece) => piece.defaults >= mean),
  ].flatMap((half) => outcomesOf(half, loans, nodes, mostMixing));
}
