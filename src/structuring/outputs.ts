/** Every figure that structuring gives, declared once. */
import { figure, type ValuesOf } from '../credit/figure';

export const SIZE_FIGURES = {
  attach: figure('Senior attachment', 'pool', 'The size of all that is below the senior tranche'),
  leverage: figure('Leverage', 'ratio', "The other tranches' size over the junior's"),
  pool_pd: figure('Pool PD', 'probability', "The loans' mean PD by maturity"),
  flat_hazard: figure('Flat hazard', 'yearly', "The constant hazard rate that gives the pool's PD"),
  final_hazard: figure('Final hazard', 'yearly', "The loans' mean hazard rate at maturity"),
  loss_var: figure('Loss VaR', 'pool', "The pool's loss quantile at maturity, when sizing by VaR"),
  tranching_premium_bp: figure(
    'Tranching premium',
    'bp',
    "The pool's spread less the tranches' market spreads; viable if not negative",
  ),
  concession_bp: figure(
    'Concession',
    'bp',
    "The tranching premium less the investors' extra spreads",
  ),
  concessionality_rate: figure(
    'Concessionality rate',
    'fraction',
    "The concession over the pool's spread",
  ),
  borrower_spread_bp: figure('Borrower spread', 'bp', "The pool's spread less the concession"),
};
export type SizeFigures = ValuesOf<typeof SIZE_FIGURES>;

export const SIZED_TRANCHE_FIGURES = {
  attach: figure('Attach', 'pool', 'Where the tranche starts to lose'),
  detach: figure('Detach', 'pool', 'Where the tranche is wiped out'),
  pd: figure(
    'Hit probability',
    'probability',
    "The chance that the pool's loss reaches the tranche by maturity",
  ),
  el: figure('EL', 'tranche', 'Expected loss by maturity'),
  spread_bp: figure('Spread', 'bp', "The scale's spread for the tranche's rating"),
};

export const MISPRICING_FIGURES = {
  face: figure('Face', 'money', 'The amount due at maturity, on collateral worth 100 today'),
  value: figure('Value', 'money', "The tranche's fair value today"),
  pd: figure('PD', 'probability', 'The real-world probability of default'),
  risk_neutral_pd: figure(
    'Risk-neutral PD',
    'probability',
    'The probability of default that prices imply',
  ),
  fair_spread_bp: figure('Fair spread', 'bp', "The tranche's fair yield less the risk-free rate"),
  implied_spread_bp: figure(
    'Rating-implied',
    'bp',
    "The spread of the reference firm's bond with the tranche's rating",
  ),
  gain: figure(
    'Gain',
    'money',
    "The tranche's price at the rating-implied yield, less its fair value",
  ),
  overstatement: figure('Overstated by', 'fraction', 'The gain over the fair value'),
};
