import type { SizeFigures } from '../outputs';

type Concession = Pick<
  SizeFigures,
  'tranching_premium_bp' | 'concession_bp' | 'concessionality_rate' | 'borrower_spread_bp'
>;

/** How the spread that tranching frees is divided. All spreads are in basis points. */
export function concessionOf(
  poolSpread: number,
  tranches: readonly Record<'size' | 'spread' | 'extra', number>[],
): Concession {
  const premium = tranches.reduce((left, { size, spread }) => left - size * spread, poolSpread);
  const concession = tranches.reduce((left, { size, extra }) => left - size * extra, premium);
  return {
    tranching_premium_bp: premium,
    concession_bp: concession,
    concessionality_rate: concession / poolSpread,
    borrower_spread_bp: poolSpread - concession,
  };
}
