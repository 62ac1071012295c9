/**
 * Basel II, for comparison with older figures: de Servigny and Jobst (eds.), The Handbook of
 * Structured Finance (2007), chapters 15–16.
 */
import { conditionalPd } from '../credit/factor-model';
import { betaCdf } from '../maths/beta';
import { normalQuantile } from '../maths/normal';
import type { CapitalConstants } from './constants';
import {
  type Charge,
  chargeAtWeight,
  FULL_WEIGHT,
  NEEDS_RATING,
  type Securitisation,
  UNRATED,
} from './terms';

type Basel2 = CapitalConstants['basel2'];

/** Capital for unexpected loss. `maturity`, in years, is for corporate loans; null for retail. */
export function irbCapital(
  pd: number,
  lgd: number,
  correlation: number,
  maturity: number | null,
): number {
  const unexpected =
    lgd * (conditionalPd(normalQuantile(pd), correlation, normalQuantile(0.001)) - pd);
  if (maturity === null) return unexpected;
  const b = (0.11852 - 0.05478 * Math.log(pd)) ** 2;
  return (unexpected * (1 + (maturity - 2.5) * b)) / (1 - 1.5 * b);
}

export function ratingsBased(
  { rating, senior, effectiveLoans }: Securitisation,
  table: Basel2,
): Charge {
  if (rating === null || rating === 'unrated') return rating === null ? NEEDS_RATING : UNRATED;
  const weights = (table.rba as Record<string, number[] | undefined>)[rating];
  return chargeAtWeight(weights?.[effectiveLoans < 6 ? 2 : senior ? 0 : 1] ?? FULL_WEIGHT);
}

export function supervisoryFormula(tranche: Securitisation, table: Basel2): Charge {
  const { attach, detach, kIrb: k, lgd, effectiveLoans: n } = tranche;
  if (k === 0) return { charge: table.formula_floor, unverified: [] };
  const h = (1 - k / lgd) ** n;
  const c = k / (1 - h);
  const v = ((lgd - k) * k + 0.25 * (1 - lgd) * k) / n;
  const f = (v + k * k) / (1 - h) - c * c + ((1 - k) * k - v) / (table.formula_tau * (1 - h));
  const g = ((1 - c) * c) / f - 1;
  if (!(k <= lgd && c < 1 && g > 0))
    return { charge: null, reason: "is undefined for this pool's k-irb and LGD" };

  const beta = { mean: c, concentration: g };
  const raised = { mean: (g * c + 1) / (g + 1), concentration: g + 1 };
  const d = 1 - (1 - h) * (1 - betaCdf(beta, k));
  const q = (x: number): number => (1 - h) * ((1 - betaCdf(beta, x)) * x + betaCdf(raised, x) * c);
  const omega = table.formula_omega;
  const s = (x: number): number =>
    x <= k ? x : k + q(x) - q(k) - ((d * k) / omega) * Math.expm1((omega * (k - x)) / k);
  return {
    charge: Math.max(table.formula_floor, (s(detach) - s(attach)) / (detach - attach)),
    unverified: ["The Supervisory Formula's granularity term v is unchecked against its source"],
  };
}
