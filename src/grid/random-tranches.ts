import type { Tranche } from '../credit/tranche';

/** Off-grid tranches where credit risk bites: 1–11 years, 2–20% thick, attaching within reach. */
export function randomTranche(random: () => number, lossReach: number): Tranche {
  const between = (low: number, high: number): number => low + (high - low) * random();
  // Squaring favours the low attachments, where risk changes fastest.
  const attach = lossReach * random() ** 2;
  return {
    maturity: between(1, 11),
    attach,
    detach: Math.min(1, attach + between(0.02, 0.2)),
  };
}
