/** Every figure that pricing gives, declared once. */
import { figure, type ValuesOf } from '../credit/figure';

const FAIR_SPREAD = figure('Fair spread', 'bp', 'The running spread that needs no upfront');
const TRANCHE_PD = figure(
  'Tranche PD',
  'probability',
  "That the pool's loss exceeds the attachment by maturity",
);
const TRANCHE_EL = figure('Tranche EL', 'tranche', 'Expected loss by maturity, undiscounted');

export const PRICE_FIGURES = {
  fair_spread_bp: FAIR_SPREAD,
  running_spread_bp: figure('Running spread', 'bp', 'The coupon, or else the fair spread'),
  upfront: figure(
    'Upfront',
    'tranche',
    'What the buyer of protection pays today, besides the running spread',
  ),
  protection_leg: figure('Protection leg', 'tranche', 'Present value of the losses'),
  premium_leg: figure('Premium leg', 'tranche', 'Present value of the running spread'),
  risky_annuity: figure('Risky annuity', 'years', 'Present value of a running spread of 1'),
  seller_value: figure("Seller's value", 'money', 'Premium less protection, before any upfront'),
  buyer_value: figure("Buyer's value", 'money', "The opposite of the seller's"),
  tranche_pd: TRANCHE_PD,
  tranche_el: TRANCHE_EL,
  tranche_lgd: figure('Tranche LGD', 'tranche', 'EL over PD'),
  pool_el: figure('Pool EL', 'pool', "The pool's expected loss by maturity"),
  large_pool_spread_bp: figure(
    'Large-pool limit',
    'bp',
    "The fair spread with infinitely many loans of the pool's mean PD, recovery and correlation; Gaussian, without sectors",
  ),
};
export type PriceFigures = ValuesOf<typeof PRICE_FIGURES>;

export const NAME_FIGURES = {
  share: figure('Share', 'pool', "The name's notional"),
  cs01: figure('CS01', 'money', 'Its spread widens by 1 bp'),
  delta: figure(
    'Delta',
    'ratio',
    "The CDS notional that hedges its CS01, over the name's notional",
  ),
  gamma: figure('Gamma', 'money', 'Its spread widens by 100 bp, less 100 × CS01'),
  jump_to_default: figure('Jump to default', 'money', 'It defaults now, with the payout'),
};
export type NameFigures = ValuesOf<typeof NAME_FIGURES>;

export const GREEK_FIGURES = {
  cs01: figure('CS01', 'money', "One name's spread widens by 1 bp; the notional-weighted mean"),
  credit01: figure('Credit01', 'money', 'All spreads widen by 1 bp'),
  delta: figure('Delta', 'ratio', "The names' notional-weighted mean delta"),
  leverage: figure('Leverage', 'ratio', "All hedges' notional over the tranche's"),
  gamma: figure('Gamma', 'money', 'All spreads widen by 100 bp, less 100 × Credit01'),
  rho: figure('Rho', 'money', 'Correlation rises by one point'),
  jump_to_default: figure(
    'Jump to default',
    'money',
    'The widest names default now, with the payout',
  ),
};
export type GreekFigures = ValuesOf<typeof GREEK_FIGURES>;

export const RATING_FIGURES = {
  pd_limit: figure('PD limit', 'probability', "The rating's cumulative PD at maturity"),
  sdr: figure('SDR', 'pool', 'Scenario default rate: exceeded with at most that probability'),
  slr: figure('SLR', 'pool', 'Scenario loss rate: the same, after recoveries'),
  sroc: figure('SROC', 'ratio', '(1 − SLR)/(1 − attachment); 1 or more supports the rating'),
};
export type RatingFigures = ValuesOf<typeof RATING_FIGURES>;

export const LH_PLUS_PLUS_FIGURES = {
  attach: figure('Attachment', 'pool', 'Of the tranche priced'),
  detach: figure('Detachment', 'pool', 'Of the tranche priced'),
  fair_spread_bp: FAIR_SPREAD,
  tranche_pd: TRANCHE_PD,
  tranche_el: TRANCHE_EL,
  tranche_pv01_bp: figure('Tranche PV01', 'bp-value', 'The large loans widen by 1 bp'),
  loan_pv01_bp: figure('Loan PV01', 'bp-value', 'The same, for one large loan'),
  delta: figure('Delta', 'ratio', 'Tranche PV01 over loan PV01'),
  granular_pd: figure('Granular PD', 'probability', 'After any bank adjustment'),
  granular_correlation: figure('Granular correlation', 'fraction', 'After any bank adjustment'),
  optimal_attach: figure(
    'Optimal attachment',
    'pool',
    'The lowest at which the senior tranche meets its target',
  ),
  optimal_weight: figure(
    'Optimal weight',
    'pool',
    "The large loans' greatest weight within max-attach",
  ),
};
export type LhPlusPlusFigures = ValuesOf<typeof LH_PLUS_PLUS_FIGURES>;
