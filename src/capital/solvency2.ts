/** The Solvency II spread stress on a securitisation: Delegated Regulation 2015/35, article 178. */
import { RATINGS } from '../credit/ratings';
import type { CapitalConstants } from './constants';
import { type Charge, NEEDS_RATING, type Securitisation } from './terms';

export function spreadStress(
  tranche: Securitisation,
  table: CapitalConstants['solvency2'],
): Charge {
  const { rating, senior, sts, resecuritisation } = tranche;
  const kind = resecuritisation
    ? 'resecuritisation'
    : !sts
      ? 'other'
      : senior
        ? 'sts_senior'
        : 'sts_non_senior';
  if (rating === null) return NEEDS_RATING;
  if (rating === 'unrated') {
    if (kind === 'sts_senior')
      return {
        charge: null,
        reason:
          'has no sourced factor for an unrated senior STS tranche; enter that charge yourself',
      };
    const { stress, verified } = table.unrated;
    return {
      charge: stress / 100,
      unverified: verified ? [] : ['The Solvency II stress for unrated tranches is unverified'],
    };
  }

  // Credit quality steps: AAA is 0, then one for each class; 5 and 6 share their slopes.
  const step = rating === 'below CCC-' ? 5 : Math.min(5, Math.ceil(RATINGS.indexOf(rating) / 3));
  const duration = Math.max(1, tranche.duration);
  const bands = table[kind]
    .toSorted((a, b) => a.from_year - b.from_year)
    .filter((band) => band.from_year < duration);
  const stress = bands.reduce(
    (sum, band, index) =>
      sum + band.slopes[step] * ((bands[index + 1]?.from_year ?? duration) - band.from_year),
    0,
  );
  const verified = bands.every((band) => band.verified);
  return {
    charge: Math.min(1, stress / 100),
    unverified: verified ? [] : [`Solvency II slopes for "${kind}" positions are unverified`],
  };
}
