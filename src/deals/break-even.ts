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

/** The highest share of the initial par that can default, under every pattern, with the tranche paid in full. */
export function breakEvenDefaultRate(deal: Deal, tranche: number): number {
  const [ledger, discount] = [new Ledger(deal), discountFactors(deal)];
  const starts = Array.from(
    { length: lastStartYear(deal.maturity, deal.tranches[tranche].rating) },
    (_, delay) => delay,
  );
  const rates = starts.flatMap((delay) =>
    DEFAULT_PATTERNS.map((pattern) => {
      const shortfall = (rate: number): number => {
        runWaterfall(
          ledger,
          scriptedFlows(deal, [
            ...new Array<number>(delay).fill(0),
            ...pattern.map((share) => share * rate),
          ]),
        );
        return trancheOutcome(ledger, tranche, discount).isPaidInFull ? -1 : 1;
      };
      // A scan first: diverted cash can rescue a tranche at a higher rate than one that it fails at.
      let step = 0;
      while (step < SCAN_STEPS && shortfall(step / SCAN_STEPS) < 0) step++;
      return solveIncreasing(
        shortfall,
        Math.max(0, step - 1) / SCAN_STEPS,
        step / SCAN_STEPS,
        1e-7,
      );
    }),
  );
  return Number(Math.min(...rates).toFixed(6));
}

const SCAN_STEPS = 50;
