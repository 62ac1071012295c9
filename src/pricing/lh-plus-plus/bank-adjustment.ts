/** Packham's Merton approximation for granular borrowers that are banks, each holding one large loan. */
import { InputError } from '../../credit/input-error';
import { normalCdf, normalQuantile } from '../../maths/normal';
import type { Borrowers } from './pool';

export interface BalanceSheets {
  /** The large loan's share of a bank's assets. */
  readonly exposure: number;
  /** Debt over assets. */
  readonly bankDebt: number;
  readonly borrowerDebt: number;
}

/** The PDs are to `maturity`. */
export function adjustedForHolding(
  bank: Borrowers,
  loan: Borrowers,
  sheets: BalanceSheets,
  maturity: number,
): Borrowers {
  const assetVolatility = (pd: number, debt: number): number => {
    const c = normalQuantile(pd);
    return (c + Math.sqrt(c * c - 2 * Math.log(debt))) / Math.sqrt(maturity);
  };
  const { exposure, bankDebt, borrowerDebt } = sheets;
  const [b, s] = [assetVolatility(bank.pd, bankDebt), assetVolatility(loan.pd, borrowerDebt)];
  const m = Math.sqrt(bank.correlation * loan.correlation);
  const z = exposure * Math.exp(b * b - m * b * s);
  /** Between two banks whose own and borrowers' assets are so correlated. At 1, a bank's variance. */
  const covariance = (ofBanks: number, ofLoans: number): number =>
    ofBanks * b * b -
    2 * z * b * (ofBanks * b - m * s) +
    z * z * Math.expm1(ofBanks * b * b + ofLoans * s * s - 2 * m * b * s);
  const variance = covariance(1, 1) * maturity;
  const adjusted = {
    ...bank,
    correlation: covariance(bank.correlation, loan.correlation) / covariance(1, 1),
    pd: normalCdf(
      (Math.log((bankDebt + exposure) / (1 + exposure)) + variance / 2) / Math.sqrt(variance),
    ),
  };
  // It expands in the exposure, and volatile assets take it anywhere, or to no number at all.
  const { pd, correlation } = adjusted;
  if (pd > 0 && pd < 1 && correlation >= 0 && correlation < 1) return adjusted;
  throw new InputError(
    'the bank adjustment breaks down for these inputs: it gives no PD and correlation.',
    'Lower bank-exposure, or leave it out.',
  );
}
