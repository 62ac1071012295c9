/** Every figure that pricing gives, declared once. */
import { figure, type ValuesOf } from '../credit/figure';

const FAIR_SPREAD = figure('Fair spread', 'bp', 'The running spread that needs no upfront');
const TRANCHE_PD = figure(
  'Tranche PD',
  'probability',
  "The chance that the pool's loss exceeds the attachment by maturity",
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
  buyer_value: figure("Buyer's value", 'money', 'Protection less premium, before any upfront'),
  tranche_pd: TRANCHE_PD,
  tranche_el: TRANCHE_EL,
  tranche_lgd: figure(
    'Tranche LGD',
    'tranche',
    "Loss given default: the tranche's expected loss over its PD",
  ),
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
  cs01: figure(
    'CS01',
    'money',
    "The change in the seller's value if the name's spread widens by 1 bp",
  ),
  delta: figure(
    'Delta',
    'ratio',
    "The CDS notional that hedges the name's CS01, over the name's notional",
  ),
  gamma: figure(
    'Gamma',
    'money',
    "The change in value if the name's spread widens by 100 bp, less 100 × CS01",
  ),
  jump_to_default: figure(
    'Jump to default',
    'money',
    'The change in value if the name defaults now, with the payout',
  ),
};
export type NameFigures = ValuesOf<typeof NAME_FIGURES>;

export const GREEK_FIGURES = {
  cs01: figure(
    'CS01',
    'money',
    "The change in value if one name's spread widens by 1 bp; the notional-weighted mean",
  ),
  credit01: figure('Credit01', 'money', 'The change in value if all spreads widen by 1 bp'),
  delta: figure('Delta', 'ratio', "The names' notional-weighted mean delta"),
  leverage: figure('Leverage', 'ratio', "All hedges' notional over the tranche's"),
  gamma: figure(
    'Gamma',
    'money',
    'The change in value if all spreads widen by 100 bp, less 100 × Credit01',
  ),
  rho: figure('Rho', 'money', 'The change in value if correlation rises by one point'),
  jump_to_default: figure(
    'Jump to default',
    'money',
    'The change in value if the widest names default now, with the payout',
  ),
};
export type GreekFigures = ValuesOf<typeof GREEK_FIGURES>;

export const RATING_FIGURES = {
  pd_limit: figure('PD limit', 'probability', "The rating's cumulative PD at maturity"),
  sdr: figure(
    'SDR',
    'pool',
    "Scenario default rate: the pool's defaults that are passed with at most the rating's PD",
  ),
  slr: figure(
    'SLR',
    'pool',
    "Scenario loss rate: the pool's loss, after recoveries, that is passed with at most the rating's PD",
  ),
  sroc: figure(
    'SROC',
    'ratio',
    'Synthetic rated overcollateralisation, (1 − SLR)/(1 − attachment); 1 or more supports the rating',
  ),
};
export type RatingFigures = ValuesOf<typeof RATING_FIGURES>;

export const LH_PLUS_PLUS_FIGURES = {
  attach: figure('Attachment', 'pool', 'Where the priced tranche starts to lose'),
  detach: figure('Detachment', 'pool', 'Where the priced tranche is wiped out'),
  fair_spread_bp: FAIR_SPREAD,
  tranche_pd: TRANCHE_PD,
  tranche_el: TRANCHE_EL,
  tranche_pv01_bp: figure(
    'Tranche PV01',
    'bp-value',
    "The change in the tranche's value if the large loans widen by 1 bp",
  ),
  loan_pv01_bp: figure(
    'Loan PV01',
    'bp-value',
    "The change in a large loan's value if it widens by 1 bp",
  ),
  delta: figure('Delta', 'ratio', 'Tranche PV01 over loan PV01'),
  granular_pd: figure(
    'Granular PD',
    'probability',
    "The small loans' PD, after any bank adjustment",
  ),
  granular_correlation: figure(
    'Granular correlation',
    'fraction',
    "The small loans' correlation, after any bank adjustment",
  ),
  optimal_attach: figure(
    'Optimal attachment',
    'pool',
    'The lowest attachment at which the senior tranche meets its target',
  ),
  optimal_weight: figure(
    'Optimal weight',
    'pool',
    "The large loans' greatest weight within max-attach",
  ),
};
export type LhPlusPlusFigures = ValuesOf<typeof LH_PLUS_PLUS_FIGURES>;
