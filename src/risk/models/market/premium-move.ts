/**
 * The market model's spread term. Every risk premium is multiplied by the same amount, and a note
 * loses that widening over its remaining duration, on what it is still worth:
 *
 *     held × (G / Ḡ − 1),     G = exp(−premium × (multiple − 1) × duration)
 *
 * Ḡ makes the term's mean 0, so that the expected return is the premium itself.
 */
import type { Assumptions } from '../../../credit/assumptions';
import type { Premium, PricedNote, Strands } from '../../pool-model';
import { curvePremium, type PoolAverages } from './premium-curve';
import { HIGHEST_MOVING_PREMIUM } from './rules';

/** Less of a note than this is none: its duration would be rounding error over rounding error. */
const LEAST_LEFT = 1e-9;

/** Without strands the note has matured by the horizon, and nothing is left to move. */
export function marketPremium(
  pool: PoolAverages,
  assumptions: Assumptions,
  horizon: number,
  strands: Strands | null,
): Premium {
  const curve: Premium['curve'] = (tranche) => curvePremium(tranche, pool, assumptions);
  if (!strands) return { curve, addMove: () => {} };

  const { nodes, step, origins } = strands;
  const volatility = assumptions.premium_volatility * Math.sqrt(horizon);
  const multiples = Float64Array.from({ length: nodes * origins.length }, (_, j) =>
    Math.exp(-volatility * (origins[Math.floor(j / nodes)] + (j % nodes) * step)),
  );
  const prices = blankPrices(multiples.length);
  const { held, moved } = prices;
  return {
    curve,
    addMove(returns, note, weights) {
      fillPrices(prices, note, multiples);
      let [meanHeld, meanMoved] = [0, 0];
      for (let j = 0; j < weights.length; j++) {
        meanHeld += weights[j] * held[j];
        meanMoved += weights[j] * moved[j];
      }
      const centring = meanMoved > 0 ? meanHeld / meanMoved : 1;
      for (let j = 0; j < returns.length; j++) returns[j] += centring * moved[j] - held[j];
    },
  };
}

/** The term in each scenario of a stress, where the multiples are given and nothing is centred. */
export function movesAt(multiples: Float64Array, note: PricedNote): Float64Array {
  const prices = blankPrices(multiples.length);
  fillPrices(prices, note, multiples);
  return prices.moved.map((moved, j) => moved - prices.held[j]);
}

/** The note's price at the horizon in each scenario: at an unchanged premium, and after its move. */
interface Prices {
  readonly held: Float64Array;
  readonly moved: Float64Array;
}

function blankPrices(length: number): Prices {
  return { held: new Float64Array(length), moved: new Float64Array(length) };
}

function fillPrices(
  { held, moved }: Prices,
  { lower, upper, annuity: annuityToday, spreads, curvePremium, spreadDuration }: PricedNote,
  multiples: Float64Array,
): void {
  const { coupon, valuation } = spreads;
  // The curve is a floor, so that a rich price cannot lower the VaR.
  const premium = Math.min(HIGHEST_MOVING_PREMIUM, Math.max(coupon - valuation, curvePremium));
  const stretch = spreadDuration === null ? 1 : spreadDuration / annuityToday;
  const longest = spreadDuration ?? Infinity;
  const perThickness = 1 / (upper.cap - lower.cap);
  const { startLoss: lossA, annuity: annuityA, protection: protectionA } = lower.scenarios;
  const { startLoss: lossD, annuity: annuityD, protection: protectionD } = upper.scenarios;
  for (let j = 0; j < held.length; j++) {
    const left = 1 - (lossD[j] - lossA[j]) * perThickness;
    const annuity = Math.max(0, annuityD[j] - annuityA[j]) * perThickness;
    const price = left + valuation * annuity - (protectionD[j] - protectionA[j]) * perThickness;
    if (left < LEAST_LEFT || price <= 0) {
      held[j] = moved[j] = 0;
      continue;
    }
    const duration = Math.min(longest, (stretch * annuity) / left);
    held[j] = price;
    moved[j] = price * Math.exp(-premium * (multiples[j] - 1) * duration);
  }
}
