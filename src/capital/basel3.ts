/** The Basel III securitisation framework, CRE40–44, without its look-through caps. Weights are in percent. */
import { clamp } from '../maths/arrays';
import type { CapitalConstants } from './constants';
import {
  type Charge,
  chargeAtWeight,
  FULL_WEIGHT,
  NEEDS_RATING,
  type Securitisation,
  UNRATED,
} from './terms';

type Basel3 = CapitalConstants['basel3'];

const SA_ONLY: Charge = { charge: null, reason: 'does not apply to a resecuritisation' };
/** Effective loans from which a pool counts as granular. */
const GRANULAR = 25;

export function secSa(tranche: Securitisation, table: Basel3): Charge {
  const { kSa, delinquent, sts, resecuritisation } = tranche;
  if (kSa === null)
    return {
      charge: null,
      reason: "needs k-sa, 8% of the pool's average standardised risk weight",
    };
  const p = table.sa_p[resecuritisation ? 'resecuritisation' : sts ? 'sts' : 'ordinary'];
  return floored(
    supervisoryWeight(tranche, (1 - delinquent) * kSa + 0.5 * delinquent, p),
    tranche,
    table,
  );
}

export function secIrba(tranche: Securitisation, table: Basel3): Charge {
  const { kIrb, lgd, effectiveLoans, senior, retail, sts, resecuritisation } = tranche;
  if (resecuritisation) return SA_ONLY;
  const pool = retail ? 'retail' : effectiveLoans >= GRANULAR ? 'granular' : 'concentrated';
  const [c1, c2, c3, c4, c5] = table.irba[`${senior ? 'senior' : 'non_senior'}_${pool}`];
  const fitted = c1 + c2 / effectiveLoans + c3 * kIrb + c4 * lgd + c5 * trancheMaturity(tranche);
  const p = Math.max(table.irba_least_p, (sts ? table.irba_sts_scale : 1) * fitted);
  return floored(supervisoryWeight(tranche, kIrb, p), tranche, table);
}

export function secErba(tranche: Securitisation, table: Basel3): Charge {
  const { rating, senior, sts, resecuritisation, attach, detach } = tranche;
  if (resecuritisation) return SA_ONLY;
  if (rating === null || rating === 'unrated') return rating === null ? NEEDS_RATING : UNRATED;
  if (rating === 'below CCC-') return chargeAtWeight(FULL_WEIGHT);

  // Pairs of weights at one and five years: senior, non-senior, then the same for STS.
  const weight = (pair: number): number => {
    const [short, long] = table.erba[rating].slice(2 * pair);
    return short + ((long - short) * (trancheMaturity(tranche) - 1)) / 4;
  };
  if (senior) return floored(weight(sts ? 2 : 0), tranche, table);
  const thinned = weight(sts ? 3 : 1) * (1 - Math.min(detach - attach, 0.5));
  return floored(sts ? thinned : Math.max(thinned, weight(0)), tranche, table);
}

/** The simplified supervisory formula, for pool capital k. */
function supervisoryWeight({ attach, detach }: Securitisation, k: number, p: number): number {
  if (detach <= k) return FULL_WEIGHT;
  if (k === 0) return 0;
  const a = -1 / (p * k);
  const above = (Math.exp(a * (detach - k)) - Math.exp(a * Math.max(0, attach - k))) / a;
  return (FULL_WEIGHT * (Math.max(0, k - attach) + above)) / (detach - attach);
}

function trancheMaturity({ maturity }: Securitisation): number {
  return clamp(1 + 0.8 * (maturity - 1), 1, 5);
}

function floored(
  weight: number,
  { senior, sts, resecuritisation }: Securitisation,
  table: Basel3,
): Charge {
  const floor =
    table.floor[resecuritisation ? 'resecuritisation' : senior && sts ? 'sts_senior' : 'ordinary'];
  return chargeAtWeight(Math.max(floor, weight));
}
