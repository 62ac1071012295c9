/** The report's 4×9 table. Its coarse rating buckets belong to this table only. */
import type { Rating } from '../credit/ratings';
import type { Tranche } from '../credit/tranche';

export const SUMMARY_BUCKETS: readonly { label: string; rating: Rating; covers: string }[] = [
  { label: 'AA', rating: 'AA', covers: 'AAA to AA-' },
  { label: 'BBB', rating: 'BBB', covers: 'A+ to BBB-' },
  { label: 'B', rating: 'B', covers: 'BB+ to CCC' },
  { label: 'C/Unrated', rating: 'CCC', covers: 'below CCC, and unrated' },
];

export const SUMMARY_MATURITIES = [2.5, 5.5, 9];

export const SUMMARY_SLICES: readonly Omit<Tranche, 'maturity'>[] = [
  { attach: 0, detach: 0.1 },
  { attach: 0.14, detach: 0.18 },
  { attach: 0.6, detach: 1 },
];

/** The nine columns. */
export const SUMMARY_TRANCHES: readonly Tranche[] = SUMMARY_SLICES.flatMap((slice) =>
  SUMMARY_MATURITIES.map((maturity) => ({ maturity, ...slice })),
);
