/** The boundaries that free the most spread. Ratings jump, so it searches a grid. */
import { rankOf, type RatingScale } from './rating-scale';

const GRID = 1000;

export interface Minimums {
  /** Places on the scale that each may not fall below. */
  readonly senior: number;
  readonly junior: number;
  readonly highestAttach: number;
}

/** Rising; null if none meets the minimums. Ties go to the thinner subordination. */
export function cheapestBoundaries(
  capped: (cap: number) => number,
  scale: RatingScale,
  minimums: Minimums,
  tranches: 2 | 3,
): number[] | null {
  const losses = Array.from({ length: GRID + 1 }, (_, step) => capped(step / GRID));
  const rank = (from: number, to: number): number =>
    rankOf(scale, ((losses[to] - losses[from]) * GRID) / (to - from));
  const cost = (from: number, to: number): number =>
    to > from ? (to - from) * scale.grades[rank(from, to)].spread : 0;

  let best: { cost: number; steps: number[] } | null = null;
  for (let senior = 1; senior < GRID && senior / GRID <= minimums.highestAttach; senior++) {
    if (rank(senior, GRID) > minimums.senior) continue;
    for (let junior = tranches === 2 ? senior : 1; junior <= senior; junior++) {
      if (rank(0, junior) > minimums.junior) continue;
      const total = cost(0, junior) + cost(junior, senior) + cost(senior, GRID);
      if (!best || total < best.cost - 1e-6)
        best = { cost: total, steps: [...new Set([junior, senior])] };
    }
  }
  return best && best.steps.map((step) => step / GRID);
}
