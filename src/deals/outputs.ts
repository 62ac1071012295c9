/** Every figure that deals give, declared once. */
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
