/**
 * From the engine's raw figures to its outputs. The figures are smooth in maturity and strikes, so
 * a grid can interpolate them; the floors, caps and fallback come afterwards, here, on every route.
 */
import type { Assumptions } from '../credit/assumptions';
import { type Tranche, trancheLoss } from '../credit/tranche';
import { clamp } from '../maths/arrays';
import { LEAST_ANNUITY, type Spreads, spreadsAt } from './holding-return';
import { MODEL_RULES } from './models/rules';
import type { RiskOutputs } from './outputs';

export const BASIS_POINTS = 10_000;

/** Fractions of tranche notional unless named otherwise; null where there is no fair spread. */
export interface TrancheFigures {
  /** Signed and uncapped: a loss is negative. */
  readonly return_quantile: number | null;
  /** The mean return below that quantile. */
  readonly tail_return: number | null;
  readonly expected_return: number | null;
  readonly expected_loss: number | null;
  readonly fair_spread_bp: number | null;
  /** Years. */
  readonly annuity: number;
  /** Null in a model without a premium curve. */
  readonly curve_premium_bp: number | null;
}

export interface PoolFigures {
  readonly expectedPoolLoss: number;
  readonly poolLossVar: number;
}

/** Monte Carlo standard errors of some figures. */
export interface SamplingErrors {
  readonly paths: number;
  readonly quantile: number | null;
  readonly spreadBp: number | null;
  readonly poolLossVar: number;
}

/** The outputs that only the scenarios can give. */
export type Diagnostics = Pick<
  RiskOutputs,
  | 'expected_endogenous_mtm'
  | 'spread_mtm_volatility'
  | 'base_remaining_el'
  | 'conditional_remaining_el'
  | 'var_decomposition'
>;

/** Below this annuity the fair spread explodes, carry hides any loss, and the loss VaR stands in. */
export function fallbackAnnuity(maturity: number, assumptions: Assumptions): number {
  const theta = assumptions[MODEL_RULES[assumptions.model].fallback];
  return Math.max(LEAST_ANNUITY, theta * Math.min(maturity, 1));
}

/** A loss as a VaR or shortfall: no one loses more than the note is worth. */
export function cappedAtPrice(loss: number, { price }: Assumptions): number {
  return clamp(loss, 0, price);
}

/** `tranche` is the slice that was valued, after any move by excess spread. */
export function outputsFrom(
  figures: TrancheFigures,
  pool: PoolFigures,
  diagnostics: Diagnostics,
  errors: SamplingErrors | null,
  tranche: Tranche,
  assumptions: Assumptions,
): RiskOutputs {
  const { return_quantile: quantile, tail_return: tail, fair_spread_bp, annuity } = figures;
  const asVar = (signed: number): number => cappedAtPrice(-signed, assumptions);
  const lossVarAt = (poolLoss: number): number => asVar(-trancheLoss(tranche, poolLoss));
  const returnVar = quantile === null ? null : asVar(quantile);
  const lossVar = lossVarAt(pool.poolLossVar);
  const fallsBack = returnVar === null || annuity < fallbackAnnuity(tranche.maturity, assumptions);
  const quantileError = errors ? errors.quantile : 0;
  const lossError = errorThrough(lossVarAt, pool.poolLossVar, errors?.poolLossVar ?? 0);
  const returnError = errorThrough(asVar, quantile ?? 0, quantileError ?? 0);
  const spreads = spreadsOf(figures, assumptions);
  const coupon = assumptions.coupon ?? spreads?.coupon ?? null;
  return {
    final_var_97_1y: fallsBack ? lossVar : returnVar,
    final_var_source: fallsBack ? 'tranche_loss' : 'return',
    final_var_fallback_reason: fallsBack ? 'thin_premium_annuity' : null,
    return_var_raw_97_1y: quantile === null ? null : Math.max(0, -quantile),
    return_var_97_1y: returnVar,
    loss_var_97_1y: lossVar,
    expected_shortfall_97_1y: tail === null ? null : asVar(tail),
    expected_return_1y: figures.expected_return,
    expected_tranche_loss_1y: figures.expected_loss,
    expected_portfolio_loss_1y: pool.expectedPoolLoss,
    fair_spread_bp,
    risk_premium_bp: spreads && (spreads.coupon - spreads.valuation) * BASIS_POINTS,
    premium_annuity: annuity,
    initial_value: assumptions.price - 1,
    expected_endogenous_mtm: diagnostics.expected_endogenous_mtm,
    expected_spread_mtm: 0,
    spread_mtm_volatility: diagnostics.spread_mtm_volatility,
    base_remaining_el: diagnostics.base_remaining_el,
    conditional_remaining_el: diagnostics.conditional_remaining_el,
    standard_error: fallsBack ? lossError : returnError,
    return_var_standard_error: quantile === null ? null : quantileError,
    loss_var_standard_error: lossError,
    fair_spread_standard_error_bp: fair_spread_bp === null ? null : errors ? errors.spreadBp : 0,
    paths: errors && errors.paths,
    var_decomposition: diagnostics.var_decomposition,
    curve_premium_bp: figures.curve_premium_bp,
    coupon_bp: coupon === null ? null : coupon * BASIS_POINTS,
  };
}

/** Null without a fair spread, or where a grid lacks the curve premium that the coupon needs. */
export function spreadsOf(
  {
    fair_spread_bp,
    curve_premium_bp,
    annuity,
  }: Pick<TrancheFigures, 'fair_spread_bp' | 'curve_premium_bp' | 'annuity'>,
  assumptions: Assumptions,
): Spreads | null {
  const needsCurve = assumptions.coupon === null && MODEL_RULES[assumptions.model].hasPremiumCurve;
  if (fair_spread_bp === null || (needsCurve && curve_premium_bp === null)) return null;
  const curve = curve_premium_bp === null ? null : curve_premium_bp / BASIS_POINTS;
  return spreadsAt(fair_spread_bp / BASIS_POINTS, annuity, curve, assumptions);
}

/** The standard error of f(x), for f with floors and caps: its 95% interval covers f of x's. */
function errorThrough(f: (x: number) => number, x: number, error: number): number {
  const reach = 1.96 * error;
  return Math.max(Math.abs(f(x + reach) - f(x)), Math.abs(f(x - reach) - f(x))) / 1.96;
}
