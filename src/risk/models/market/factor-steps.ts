/** How finely each of the three factors is stepped for a pool of equal loans. */
import type { Assumptions } from '../../../credit/assumptions';
import { resolvingStep } from '../../../credit/factor-model';
import type { EqualLoans } from '../../../credit/pool';
import { clamp } from '../../../maths/arrays';
import { normalQuantile } from '../../../maths/normal';
import { normalNodes, type QuadratureNode } from '../../../maths/quadrature';
import { MARGIN } from '../../../maths/uniform-curve';

/** Cubics along W are then good to about 0.0001 of par. */
const LONGEST_MARKET_STEP = 0.4;
const SHORTEST_STEP = 0.02;

/** Nodes of W, far enough out that what lies beyond is a tiny share of the VaR's tail. */
export function marketNodes(step: number, { confidence }: Assumptions): QuadratureNode[] {
  const reach = Math.max(4.4, -normalQuantile(2e-4 * (1 - confidence)) - 0.1);
  return normalNodes(step, reach + (MARGIN - 1e-9) * step);
}

/** What a step of W may be where nothing but the premium's move depends on it. */
function premiumStep({ premium_volatility }: Assumptions, horizon: number): number {
  return Math.min(LONGEST_MARKET_STEP, 0.25 / (premium_volatility * Math.sqrt(horizon)));
}

/** Of Y, W and Z. The first divides the second, so that the two can be one factor. */
export function factorSteps(
  { correlation, count }: EqualLoans,
  assumptions: Assumptions,
  horizon: number,
): { first: number; market: number; later: number } {
  const { premium_correlation: link, persistence, recovery_slope: slope } = assumptions;
  const ofDefaults = resolvingStep(correlation, count);
  /** A step that moves the recoveries of a bad year's defaults by about `deviation` for each. */
  const ofRecoveries = (deviation: number): number =>
    slope === 0 ? Infinity : (7 * deviation) / (slope * Math.sqrt(count));

  // W tells of Y and of Z only so much, which blurs whatever depends sharply on those.
  const blurred = (loading: number): number =>
    (0.6 * Math.hypot(Math.sqrt(1 - loading ** 2), Math.min(1, ofDefaults))) / loading;
  const market = Math.max(
    2 * SHORTEST_STEP,
    Math.min(premiumStep(assumptions, horizon), blurred(link), blurred(persistence)),
  );

  /** A lattice for a normal that W leaves unknown must not be much coarser than that normal. */
  const resolving = (step: number, loading: number): number =>
    Math.max(SHORTEST_STEP, clamp(1.15 * Math.sqrt(1 - loading ** 2), step / 3, step));
  const { recovery_concentration: concentration } = assumptions;
  const scatter = concentration === 'fixed' ? 0 : 0.45 / Math.sqrt(concentration + 1);
  const first = resolving(Math.min(0.25, ofDefaults, ofRecoveries(scatter)), link);
  const later = 1 / Math.hypot(1 / 0.6, 1 / (1.4 * ofDefaults), 1 / ofRecoveries(0.35));
  return {
    first: market / Math.ceil(market / first),
    market,
    later: resolving(later, persistence),
  };
}
