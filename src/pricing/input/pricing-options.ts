/** The options of pricing, declared once for flags and formulas. Only text: start-up loads this file. */
import type { AssumptionName } from '../../credit/assumptions';

export type OptionHelp = Readonly<Record<string, readonly [placeholder: string, help: string]>>;

/** What a user typed for an option, or undefined. */
export type Typed = (name: string) => unknown;

/** Each describes a pool of equal loans, in place of a rating. */
export const CREDIT_OPTIONS = {
  hazard: ['rate', 'A flat hazard rate, such as 1%'],
  cds: [
    'spreads',
    'A CDS spread in bp, for the hazard spread / (1 − recovery), or a curve to bootstrap: "3Y=12, 5Y=25"',
  ],
  cumulative_pd: ['pds', 'The PD to maturity, or a curve: "1Y=1%, 5Y=8%"'],
} as const satisfies OptionHelp;

export const CYCLE_OPTION = {
  cycle: ['growth|recession|hybrid', 'Preset PDs and correlation, for the rating BBB or BB'],
} as const satisfies OptionHelp;

export const CONVENTION_OPTIONS = {
  frequency: ['1|2|4|12', 'Payments a year (default: 4)'],
  loss_timing: [
    'mid|end',
    "Losses are paid mid-period with accrued premium, or at the period's end without (default: mid)",
  ],
  zero_curve: ['rates', 'Continuously compounded zero rates, in place of rate: "1Y=4%, 5Y=4.5%"'],
  valuation_date: ['date', 'Use market dates and ACT/360; maturity is then a date too'],
} as const satisfies OptionHelp;

export const CONTRACT_OPTIONS = {
  base_correlation: ['curve', 'Price off base correlations by detachment: "3%=0.11, 6%=0.22"'],
  notional: ['amount', "The tranche's notional, for values and sensitivities (default: 1000000)"],
  defaults: ['count', 'How many of the widest names jump to default (default: 1)'],
} as const satisfies OptionHelp;

/** The assumptions that a pool's losses depend on. */
export const POOL_ASSUMPTIONS = [
  'pd',
  'loans',
  'correlation',
  'sector_correlation',
  'firm_sales',
  'copula',
  'recovery',
  'recovery_concentration',
] as const satisfies readonly AssumptionName[];

/** Those that implied correlations replace. */
export const SOLVED_FOR = ['correlation', 'sector_correlation', 'firm_sales'] as const;

export const LH_PLUS_PLUS_OPTIONS = {
  maturity: ['years', 'Years to maturity'],
  rate: ['rate', 'Risk-free rate, continuously compounded (default: 0)'],
  cumulative_pd: ['pd', "The granular pool's PD to maturity"],
  correlation: ['value', 'Its asset correlation, not the factor loading'],
  recovery: ['value', 'Its recovery'],
  large_loans: ['count', 'The number of large loans; 0 is the plain large-pool limit (default: 0)'],
  large_weight: ['share', 'Their share of the pool, together'],
  large_pd: ['pd', "Their PD to maturity (default: the granular pool's)"],
  large_correlation: ['value', "Their asset correlation (default: the granular pool's)"],
  large_recovery: ['value', "Their recovery (default: the granular pool's)"],
  target_pd: ['pd', "The PD to maturity of the senior tranche's rating (default: 0.7%)"],
  criterion: [
    'expected-loss|hit-probability',
    'How the senior tranche is held to it (default: expected-loss)',
  ],
  attach: ['share', 'The tranche to price; without it, the optimal senior tranche'],
  detach: ['share', 'Its detachment (default: 100%)'],
  max_attach: [
    'share',
    "Find the large loans' greatest weight that keeps the senior attachment under this",
  ],
  bank_exposure: [
    'share',
    "Turns on the bank adjustment: a large loan's share of each granular borrower's assets",
  ],
  bank_debt: ['share', "A bank's debt over its assets (default: 90%)"],
  borrower_debt: ['share', "A large borrower's debt over its assets (default: 90%)"],
} as const satisfies OptionHelp;
