/** Every figure that deals and structuring give, declared once. */
import { figure, type ValuesOf } from '../credit/figure';

export const DEAL_TRANCHE_FIGURES = {
  attach: figure('Attachment', 'pool', 'The sizes of the tranches below it'),
  detach: figure('Detachment', 'pool', 'The same, with its own'),
  pd: figure(
    'PD',
    'probability',
    'That it is not paid its coupon and principal in full; deferred interest that is paid in the end is no default',
  ),
  el: figure(
    'EL',
    'tranche',
    "The mean of 1 − what it receives over what it is promised, both discounted at the deal's rate",
  ),
  value: figure(
    'Value',
    'tranche',
    "The mean of its cash flows, discounted at the deal's rate. It has no risk premium, so it is no market price",
  ),
  average_life: figure('Average life', 'years', 'Principal that is lost counts at maturity'),
  principal_el: figure('Principal EL', 'tranche', 'The mean principal not repaid, undiscounted'),
  repayment_rate: figure('Repayment rate', 'tranche', '1 − the principal EL'),
  principal_var: figure(
    'Principal VaR',
    'tranche',
    'The quantile of that loss over the whole life, rounded up to 0.1 points',
  ),
  impairment_rate: figure(
    'Impairment rate',
    'probability',
    'That it is ever written down, or loses principal',
  ),
  irr_mean: figure(
    'Mean IRR',
    'yearly',
    'Bought at par, over the paths on which it receives anything',
  ),
  irr_deviation: figure('IRR deviation', 'yearly', 'The standard deviation over those paths'),
  irr_not_positive: figure(
    'P(IRR ≤ 0)',
    'probability',
    'With the paths on which it receives nothing',
  ),
  no_irr: figure('P(no IRR)', 'probability', 'That it receives nothing'),
  skipped_share: figure(
    'Skipped payments',
    'fraction',
    'The share of its periods with no interest or dividend',
  ),
  break_even_default_rate: figure(
    'Break-even default rate',
    'pool',
    'The most defaults that it survives under every timing pattern. Not sampled',
  ),
  scenario_default_rate: figure(
    'Scenario default rate',
    'pool',
    "The defaults that its target rating must survive: those exceeded with that rating's PD",
  ),
  var_97_1y: figure('One-year VaR', 'tranche', 'With repricing through the waterfall'),
  var_bias: figure(
    'Its estimated bias',
    'tranche',
    'From the finite number of futures in each scenario. It is not subtracted',
  ),
  attach_detach_var_97_1y: figure(
    'Attach/detach VaR',
    'tranche',
    'The correlated model on the same slice, with no waterfall',
  ),
};
export type DealTrancheFigures = ValuesOf<typeof DEAL_TRANCHE_FIGURES>;

export const DEAL_POOL_FIGURES = {
  pool_el: figure('Pool EL', 'pool', "The initial collateral's expected loss by maturity"),
  pool_value: figure(
    'Pool value',
    'pool',
    'The value of all tranches together, which is net of fees',
  ),
};

export const SIZE_FIGURES = {
  attach: figure('Senior attachment', 'pool', 'The size of all that is below the senior tranche'),
  leverage: figure('Leverage', 'ratio', "The other tranches' size over the junior's"),
  pool_pd: figure('Pool PD', 'probability', "The loans' mean PD by maturity"),
  flat_hazard: figure('Flat hazard', 'yearly', 'The hazard rate that gives that PD'),
  final_hazard: figure('Final hazard', 'yearly', "The loans' mean hazard rate at maturity"),
  loss_var: figure('Loss VaR', 'pool', "The pool's loss quantile at maturity, when sizing by VaR"),
  tranching_premium_bp: figure(
    'Tranching premium',
    'bp',
    "The pool's spread less the tranches' market spreads; viable if not negative",
  ),
  concession_bp: figure('Concession', 'bp', "The premium less the investors' extra spreads"),
  concessionality_rate: figure(
    'Concessionality rate',
    'fraction',
    "The concession over the pool's spread",
  ),
  borrower_spread_bp: figure('Borrower spread', 'bp', "The pool's spread less the concession"),
};
export type SizeFigures = ValuesOf<typeof SIZE_FIGURES>;

export const SIZED_TRANCHE_FIGURES = {
  attach: figure('Attach', 'pool', 'Where it starts'),
  detach: figure('Detach', 'pool', 'Where it ends'),
  pd: figure('Hit probability', 'probability', "That the pool's loss reaches it by maturity"),
  el: figure('EL', 'tranche', 'By maturity'),
  spread_bp: figure('Spread', 'bp', "Its rating's, on the scale"),
};

export const MISPRICING_FIGURES = {
  face: figure('Face', 'money', 'Due at maturity, on collateral worth 100 today'),
  value: figure('Value', 'money', 'Its fair value today'),
  pd: figure('PD', 'probability', 'Physical'),
  risk_neutral_pd: figure('Risk-neutral PD', 'probability', 'As prices imply it'),
  fair_spread_bp: figure('Fair spread', 'bp', 'Its fair yield less the risk-free rate'),
  implied_spread_bp: figure(
    'Rating-implied',
    'bp',
    "That of the reference firm's bond of the same rating",
  ),
  gain: figure('Gain', 'money', 'Its price at the rating-implied yield, less its value'),
  overstatement: figure('Overstated by', 'fraction', 'The gain over the value'),
};
