/** Every figure that deals and structuring give, declared once. */
import { figure, type ValuesOf } from '../credit/figure';

export const DEAL_TRANCHE_FIGURES = {
  attach: figure('Attachment', 'pool', 'The combined size of the tranches below this one'),
  detach: figure('Detachment', 'pool', "The attachment plus the tranche's own size"),
  pd: figure(
    'PD',
    'probability',
    'The chance that the tranche is not paid its coupon and principal in full; deferred interest that is paid in the end is no default',
  ),
  el: figure(
    'EL',
    'tranche',
    "Expected loss: the mean of 1 − what the tranche receives over what it is promised, both discounted at the deal's rate",
  ),
  value: figure(
    'Value',
    'tranche',
    "The mean of the tranche's cash flows, discounted at the deal's rate. It has no risk premium, so it is no market price",
  ),
  average_life: figure(
    'Average life',
    'years',
    'The mean time until principal is repaid; principal that is lost counts at maturity',
  ),
  principal_el: figure('Principal EL', 'tranche', 'The mean principal not repaid, undiscounted'),
  repayment_rate: figure('Repayment rate', 'tranche', '1 − the principal EL'),
  principal_var: figure(
    'Principal VaR',
    'tranche',
    'The quantile of the principal lost over the whole life, rounded up to 0.1 points',
  ),
  impairment_rate: figure(
    'Impairment rate',
    'probability',
    'The chance that the tranche is ever written down, or loses principal',
  ),
  irr_mean: figure(
    'Mean IRR',
    'yearly',
    'The mean internal rate of return at a price of par, over the paths on which the tranche receives anything',
  ),
  irr_deviation: figure(
    'IRR deviation',
    'yearly',
    'The standard deviation of the IRR, over the paths on which the tranche receives anything',
  ),
  irr_not_positive: figure(
    'P(IRR ≤ 0)',
    'probability',
    'The chance that the IRR is 0 or less, or that the tranche receives nothing',
  ),
  no_irr: figure('P(no IRR)', 'probability', 'The chance that the tranche receives nothing'),
  skipped_share: figure(
    'Skipped payments',
    'fraction',
    'The share of periods in which the tranche gets no interest or dividend',
  ),
  break_even_default_rate: figure(
    'Break-even default rate',
    'pool',
    'The most defaults that the tranche survives under every timing pattern. Not sampled',
  ),
  scenario_default_rate: figure(
    'Scenario default rate',
    'pool',
    "The defaults that the tranche's target rating must survive: those exceeded with that rating's PD",
  ),
  var_97_1y: figure(
    'One-year VaR',
    'tranche',
    'The one-year VaR, with the tranche repriced through the waterfall',
  ),
  var_bias: figure(
    'Its estimated bias',
    'tranche',
    "The VaR's estimated bias from the finite number of futures in each scenario. It is not subtracted",
  ),
  attach_detach_var_97_1y: figure(
    'Attach/detach VaR',
    'tranche',
    "The correlated model's VaR for a tranche with this attachment and detachment, and no waterfall",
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
