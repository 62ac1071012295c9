/** Every output of the one-year engine, declared once. */
import { type Figure, figure } from '../credit/figure';

/** Each term's mean, given that the return is at its VaR quantile. They sum to that return. */
export interface VarDecomposition {
  readonly carry: number;
  readonly realised_loss: number;
  readonly endogenous_mtm: number;
  readonly spread_mtm: number;
}

/** A null is an output that needs a fair spread where none exists, or that a grid does not hold. */
export interface RiskOutputs {
  readonly final_var_97_1y: number;
  readonly final_var_source: 'return' | 'tranche_loss';
  readonly final_var_fallback_reason: 'thin_premium_annuity' | null;
  readonly return_var_raw_97_1y: number | null;
  readonly return_var_97_1y: number | null;
  readonly loss_var_97_1y: number | null;
  readonly expected_shortfall_97_1y: number | null;
  readonly expected_return_1y: number | null;
  readonly expected_tranche_loss_1y: number | null;
  readonly expected_portfolio_loss_1y: number | null;
  readonly fair_spread_bp: number | null;
  readonly risk_premium_bp: number | null;
  readonly premium_annuity: number | null;
  readonly initial_value: number;
  readonly expected_endogenous_mtm: number | null;
  readonly expected_spread_mtm: number;
  readonly spread_mtm_volatility: number | null;
  readonly base_remaining_el: number | null;
  readonly conditional_remaining_el: number | null;
  readonly standard_error: number;
  readonly return_var_standard_error: number | null;
  readonly loss_var_standard_error: number;
  readonly fair_spread_standard_error_bp: number | null;
  readonly paths: number | null;
  readonly var_decomposition: VarDecomposition | null;
  readonly curve_premium_bp: number | null;
  readonly coupon_bp: number | null;
}
export type OutputName = keyof RiskOutputs;

// prettier-ignore
export const OUTPUTS: Readonly<Record<OutputName, Figure>> = {
  final_var_97_1y: figure('Final VaR', 'tranche', 'The headline: the return VaR, or the loss VaR under the fallback'),
  final_var_source: figure('VaR source', 'text', 'return, or tranche_loss under the fallback'),
  final_var_fallback_reason: figure('Fallback reason', 'text', 'thin_premium_annuity under the fallback, otherwise null'),
  return_var_raw_97_1y: figure('Return VaR, uncapped', 'tranche', 'The loss at the 3% quantile of the return, or 0 if that is a gain'),
  return_var_97_1y: figure('Return VaR', 'tranche', 'The loss at the 3% quantile of the return, kept between 0 and the price'),
  loss_var_97_1y: figure('Loss VaR', 'tranche', 'The 97% quantile of default losses up to the horizon, at most the price'),
  expected_shortfall_97_1y: figure('Expected shortfall', 'tranche', 'The mean loss in the worst 3% of returns, kept between 0 and the price'),
  expected_return_1y: figure('Expected return', 'tranche', 'The mean return over the risk-free rate; outside the market model, no forecast unless a coupon is given'),
  expected_tranche_loss_1y: figure('Expected tranche loss', 'tranche', 'The mean default loss up to the horizon'),
  expected_portfolio_loss_1y: figure('Expected pool loss', 'pool', "The pool's mean default loss up to the horizon"),
  fair_spread_bp: figure('Fair spread', 'bp', 'The yearly spread at which premium and protection are worth the same today'),
  risk_premium_bp: figure('Risk premium', 'bp', 'What the coupon and price pay each year beyond the fair spread'),
  premium_annuity: figure('Premium annuity', 'years', "Today's value of 1 a year on the surviving notional"),
  initial_value: figure('Initial value', 'tranche', 'The price less par'),
  expected_endogenous_mtm: figure('Expected repricing', 'tranche', 'The mean change in model value from today to the horizon'),
  expected_spread_mtm: figure('Expected spread move', 'tranche', 'The mean effect of the move in spreads, which is 0 in every model'),
  spread_mtm_volatility: figure('Spread move volatility', 'tranche', 'The standard deviation of the effect of the move in spreads'),
  base_remaining_el: figure('Later loss, priced today', 'tranche', 'The expected loss from the horizon to maturity, as priced today'),
  conditional_remaining_el: figure('Later loss, repriced', 'tranche', 'The expected loss from the horizon to maturity, as repriced at the horizon'),
  standard_error: figure('Standard error', 'tranche', "The final VaR's Monte Carlo standard error; 0 for equal loans, which need no sampling"),
  return_var_standard_error: figure('Standard error, return VaR', 'tranche', 'The Monte Carlo standard error of the uncapped return VaR'),
  loss_var_standard_error: figure('Standard error, loss VaR', 'tranche', 'The Monte Carlo standard error of the loss VaR'),
  fair_spread_standard_error_bp: figure('Standard error, fair spread', 'bp', 'The Monte Carlo standard error of the fair spread, which the published model does not sample'),
  paths: figure('Paths', 'count', 'Monte Carlo paths used; null for equal loans'),
  var_decomposition: figure('Return at the VaR', 'tranche', "Each term's mean given that the return is at its 3% quantile; they sum to it"),
  curve_premium_bp: figure('Curve premium', 'bp', 'The risk premium that the market usually pays for such a slice; null outside the market model'),
  coupon_bp: figure('Coupon', 'bp', "The yearly spread that carry was earned at: the one given, or else the model's own"),
};

export const OUTPUT_NAMES = Object.keys(OUTPUTS) as OutputName[];

/** Tables that users refer to by position list these last, so that no earlier row or column moves. */
export const APPENDED_OUTPUTS: readonly OutputName[] = OUTPUT_NAMES.slice(
  OUTPUT_NAMES.indexOf('var_decomposition') + 1,
);

export const DECOMPOSITION_LABELS: Readonly<Record<keyof VarDecomposition, string>> = {
  carry: 'Carry',
  realised_loss: 'Default losses',
  endogenous_mtm: 'Repricing',
  spread_mtm: 'Spread move',
};
