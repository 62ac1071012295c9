/** The options of pricing, declared once for flags and formulas. Only text: start-up loads this file. */
import type { AssumptionName } from '../../credit/assumptions';

export type OptionHelp = Readonly<Record<string, readonly [placeholder: string, help: string]>>;

/** What a user typed for an option, or undefined. */
export type Typed = (name: string) => unknown;

/** Each describes a pool of equal loans, in place of a rating. */
export const CREDIT_OPTIONS = {
  hazard: ['rate', "The loans' hazard rate: their constant yearly rate of default, such as 1%"],
  cds: [
    'spreads',
    'The loans\' credit default swap spread in bp, or a curve of them: "3Y=12, 5Y=25"',
  ],
  cumulative_pd: [
    'pds',
    'The loans\' default probability by maturity, or a curve of them: "1Y=1%, 5Y=8%"',
  ],
} as const satisfies OptionHelp;

export const CYCLE_OPTION = {
  cycle: [
    'growth|recession|hybrid',
    'A phase of the business cycle, which sets the PDs and correlation of BBB or BB loans',
  ],
} as const satisfies OptionHelp;

export const CONVENTION_OPTIONS = {
  frequency: ['1|2|4|12', 'Payments a year (default: 4)'],
  loss_timing: [
    'mid|end',
    "Losses are paid mid-period with accrued premium, or at the period's end without (default: mid)",
  ],
  zero_curve: ['rates', 'Continuously compounded zero rates, in place of rate: "1Y=4%, 5Y=4.5%"'],
  valuation_date: [
    'date',
    "Today's date, to price on calendar dates and ACT/360; maturity is then a date too",
  ],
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
  cumulative_pd: ['pd', "The small loans' default probability by maturity"],
  correlation: ['value', "The small loans' asset correlation (not the factor loading)"],
  recovery: ['value', "The small loans' recovery"],
  large_loans: ['count', 'The number of large loans; 0 is the plain large-pool limit (default: 0)'],
  large_weight: ['share', "The large loans' combined share of the pool"],
  large_pd: ['pd', "The large loans' default probability by maturity (default: the small loans')"],
  large_correlation: ['value', "The large loans' asset correlation (default: the small loans')"],
  large_recovery: ['value', "The large loans' recovery (default: the small loans')"],
  target_pd: [
    'pd',
    "The default probability by maturity that the senior tranche's rating allows (default: 0.7%)",
  ],
  criterion: [
    'expected-loss|hit-probability',
    'The measure that holds the senior tranche to target-pd (default: expected-loss)',
  ],
  attach: [
    'share',
    'Attachment of the tranche to price; without it, the optimal senior tranche is priced',
  ],
  detach: ['share', 'Detachment of the tranche to price (default: 100%)'],
  max_attach: [
    'share',
    "Find the large loans' greatest weight that keeps the senior attachment under this",
  ],
  bank_exposure: [
    'share',
    'Treat the small borrowers as banks, each with this share of its assets in a large loan',
  ],
  bank_debt: ['share', "A bank's debt over its assets (default: 90%)"],
  borrower_debt: ['share', "A large borrower's debt over its assets (default: 90%)"],
} as const satisfies OptionHelp;
