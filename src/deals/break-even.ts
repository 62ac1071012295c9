/** Break-even default rates, under the timing patterns of de Servigny and Jobst (2007), chapter 10. */
import { solveIncreasing } from '../maths/roots';
import { scriptedFlows } from './collateral/flows';
import { type Deal, discountFactors } from './deal';
import { trancheOutcome } from './tranche-outcome';
import { Ledger } from './waterfall/ledger';
import { runWaterfall } from './waterfall/waterfall';

/** Each year's share of all defaults (Table 10.1). */
export const DEFAULT_PATTERNS = [
  [0.15, 0.3, 0.3, 0.15, 0.1],
  [0.4, 0.2, 0.2, 0.1, 0.1],
  [0.2, 0.2, 0.2, 0.2, 0.2],
  [0.25, 0.25, 0.25, 0.25],
];

const CATEGORIES = ['AA', 'A', 'BBB', 'BB', 'B', 'CCC'];

/** The last year in which a pattern starts (Table 10.2). `life` is reinvestment plus the assets' average life. */
export function lastStartYear(life: number, rating: string | null): number {
  const lower = Math.max(0, CATEGORIES.indexOf(rating?.replace(/[+-]$/, '') ?? 'AA'));
  return Math.max(1, Math.round(life) - 4 - lower);
}

const SCAN_STEPS = 50;

/**
 * By tranche: the highest share of the initial par that can default, under every pattern, with it
 * paid in full. Null for one that is promised nothing.
 */
export function breakEvenDefaultRates(deal: Deal): (number | null)[] {
  const [ledger, discount] = [new Ledger(deal), discountFactors(deal)];
  const scenarios = Array.from({ length: lastStartYear(deal.maturity, null) }).flatMap((_, delay) =>
    DEFAULT_PATTERNS.map((pattern) => {
      const paidAt = (rate: number): boolean[] => {
        const defaults = [
          ...new Array<number>(delay).fill(0),
          ...pattern.map((share) => share * rate),
        ];
        runWaterfall(ledger, scriptedFlows(deal, defaults));
        return deal.tranches.map((_, k) => trancheOutcome(ledger, k, discount).isPaidInFull);
      };
      // All tranches share the scan's runs.
      const scanned: boolean[][] = [];
      return {
        delay,
        paidAt,
        paidAtStep: (step: number): boolean[] => (scanned[step] ??= paidAt(step / SCAN_STEPS)),
      };
    }),
  );
  return deal.tranches.map(({ coupon, rating }, k) => {
    if (coupon === null) return null;
    const tested = scenarios.filter(({ delay }) => delay < lastStartYear(deal.maturity, rating));
    // A scan first: diverted cash can rescue a tranche at a higher rate than one that it fails at.
    let step = 0;
    while (step < SCAN_STEPS && tested.every(({ paidAtStep }) => paidAtStep(step)[k])) step++;
    const passed = Math.max(0, step - 1) / SCAN_STEPS;
    const least = tested.reduce(
      (lowest, { paidAt, paidAtStep }) =>
        paidAtStep(step)[k]
          ? lowest
          : solveIncreasing((rate) => (paidAt(rate)[k] ? -1 : 1), passed, lowest, 1e-7),
      step / SCAN_STEPS,
    );
    return Number(least.toFixed(6));
  });
}
