/** What the report's tables share. */
import { cellAs } from '../../report/result-table';
import type { BookResult, HoldingResult } from '../book-result';

export const money = cellAs('money');
export const share = cellAs('share');

/** "Value, EUR" */
export function inCurrency(label: string, { currency }: Pick<BookResult, 'currency'>): string {
  return currency === null ? label : `${label}, ${currency}`;
}

export function ratingOf({ rating, typical_note }: HoldingResult): string {
  return rating ?? (typical_note === 'Equity' ? 'Equity' : 'Unrated');
}

export function byContribution<Holding extends Pick<HoldingResult, 'contribution'>>({
  holdings,
}: {
  readonly holdings: readonly Holding[];
}): Holding[] {
  return holdings.toSorted((a, b) => b.contribution - a.contribution);
}

/** Null for a book that gains even at its VaR, and so has no loss to share out. */
export function shareOfVar(
  contribution: number,
  { portfolio }: { readonly portfolio: { readonly portfolio_var: number } },
): number | null {
  return portfolio.portfolio_var > 0 ? contribution / portfolio.portfolio_var : null;
}
