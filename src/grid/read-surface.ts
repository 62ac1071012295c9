/** A tranche's outputs from a surface, and how far its final VaR may be from the engine's. */
import type { Assumptions } from '../credit/assumptions';
import { type Tranche, trancheLoss } from '../credit/tranche';
import { clamp } from '../maths/arrays';
import {
  cappedAtPrice,
  type Diagnostics,
  fallbackAnnuity,
  outputsFrom,
  type SamplingErrors,
} from '../risk/figures';
import { spreadShockDeviation } from '../risk/holding-return';
import { MODEL_RULES } from '../risk/models/rules';
import type { RiskOutputs } from '../risk/outputs';
import type { Cells, FigureName, Surface } from './grid';
import { type Estimate, Spot } from './interpolation';
import { ERROR_LIMIT } from './query';

export interface Reading {
  readonly outputs: RiskOutputs;
  readonly onNode: boolean;
  readonly error: number;
}

const NOT_STORED: Omit<Diagnostics, 'spread_mtm_volatility'> = {
  expected_endogenous_mtm: null,
  base_remaining_el: null,
  conditional_remaining_el: null,
  var_decomposition: null,
};

/** Cells are rounded to half of this; for the annuity it is relative. */
const ROUNDING = { quantile: 1e-5, annuity: 1e-4 };

/** A loss of this share of the price counts as a wipe-out. */
export const NEARLY_ALL = 0.99;

/** Other figures are given only where their own error estimates are within these. */
const TOLERANCE = {
  expectedReturn: 0.001,
  expectedLoss: 0.001,
  spread: (bp: number): number => Math.max(0.5, 0.01 * bp),
  annuity: (years: number): number => 0.01 * years,
};

/** `tranche` is the slice after any move by excess spread. */
export function readSurface(
  surface: Surface,
  maturities: readonly number[],
  tranche: Tranche,
  assumptions: Assumptions,
): Reading {
  const spot = new Spot(surface, maturities, assumptions.horizon, tranche);
  const annuity = guarded(
    spot.cornerValues(surface.cells.annuity),
    spot.figure('annuity'),
  ) as Estimate;
  const corners = spot.cornerValues(surface.cells.return_quantile).map(tame);
  const smooth = guarded(corners, spot.figure('return_quantile', tame));
  const quantile =
    smooth && surface.spread_volatility === 0
      ? besideWipeOut(corners, smooth, assumptions)
      : smooth;
  const poolLoss = spot.byMaturity(surface.pool_loss_var);

  const figure = (
    name: FigureName,
    tolerance: (value: number) => number,
    floor = -Infinity,
  ): number | null => {
    const estimate = spot.figure(name);
    return estimate && estimate.error <= tolerance(estimate.value)
      ? Math.max(floor, estimate.value)
      : null;
  };
  const outputs = outputsFrom(
    {
      return_quantile: quantile && quantile.value,
      tail_return: figure('tail_return', () => ERROR_LIMIT),
      expected_return: figure('expected_return', () => TOLERANCE.expectedReturn),
      expected_loss: figure('expected_loss', () => TOLERANCE.expectedLoss, 0),
      fair_spread_bp: figure('fair_spread_bp', TOLERANCE.spread, 0),
      annuity: Math.max(0, annuity.value),
      curve_premium_bp: figure('curve_premium_bp', TOLERANCE.spread, 0),
    },
    {
      poolLossVar: poolLoss.value,
      expectedPoolLoss: spot.byMaturity(surface.expected_pool_loss).value,
    },
    {
      ...NOT_STORED,
      spread_mtm_volatility: MODEL_RULES[surface.model].hasPremiumCurve
        ? null
        : spreadShockDeviation(surface.spread_volatility, tranche.maturity, assumptions),
    },
    samplingErrors(surface, spot),
    tranche,
    assumptions,
  );

  const rounding = spot.onNode ? 0 : ROUNDING.quantile * surface.error_scale;
  const lossVars = ends(poolLoss).map((loss) =>
    cappedAtPrice(trancheLoss(tranche, loss), assumptions),
  );
  const returnVars = quantile
    ? ends(quantile, rounding).map((q) => cappedAtPrice(-q, assumptions))
    : [0, assumptions.price];
  // Where the annuity may be on either side of θ, either VaR may be the final one.
  const [least, most] = ends(annuity, ROUNDING.annuity * annuity.value);
  const theta = fallbackAnnuity(tranche.maturity, assumptions);
  const finalVars = [...(least < theta ? lossVars : []), ...(most >= theta ? returnVars : [])];

  const error = furthest(finalVars, outputs.final_var_97_1y);
  const sure = (value: number | null, possible: number[]): boolean =>
    value !== null && furthest(possible, value) <= Math.max(ERROR_LIMIT, error);
  const returnIsSure = sure(outputs.return_var_97_1y, returnVars);
  const rawIsSure =
    returnIsSure && quantile !== null && quantile.error <= Math.max(ERROR_LIMIT, error);
  return {
    onNode: spot.onNode,
    error,
    outputs: {
      ...outputs,
      return_var_97_1y: returnIsSure ? outputs.return_var_97_1y : null,
      return_var_raw_97_1y: rawIsSure ? outputs.return_var_raw_97_1y : null,
      loss_var_97_1y: sure(outputs.loss_var_97_1y, lossVars) ? outputs.loss_var_97_1y : null,
      premium_annuity:
        annuity.error <= TOLERANCE.annuity(annuity.value) ? outputs.premium_annuity : null,
    },
  };
}

/** The root mean square over the nodes around the spot. */
function samplingErrors({ sampling }: Surface, spot: Spot): SamplingErrors | null {
  if (!sampling) return null;
  const around = (errors: Cells): number | null => {
    const corners = spot.cornerValues(errors);
    return corners.length > 0 ? Math.hypot(...corners) / Math.sqrt(corners.length) : null;
  };
  return {
    paths: sampling.paths,
    quantile: around(sampling.return_quantile),
    spreadBp: around(sampling.fair_spread_bp),
    poolLossVar: Math.abs(spot.byMaturity(sampling.pool_loss_var).value),
  };
}

/** Gains explode with the fair spread. They mean a VaR of 0 at any size, so flatten them smoothly. */
export function tame(quantile: number): number {
  return quantile > 0 ? Math.tanh(quantile) : quantile;
}

/** A cubic that is unsure of itself can overshoot far; hold it between the nodes around it. */
function guarded(corners: readonly number[], estimate: Estimate | null): Estimate | null {
  if (estimate && estimate.error <= ERROR_LIMIT) return estimate;
  if (corners.length === 0) return null;
  const [low, high] = [Math.min(...corners), Math.max(...corners)];
  if (!estimate) return { value: (low + high) / 2, error: 2 };
  const value = clamp(estimate.value, low, high);
  return { value, error: estimate.error + Math.abs(value - estimate.value) };
}

/**
 * Without a normal spread shock to blur it, the quantile has a kink where a wipe-out becomes that
 * likely. No cubic sees it, so beside a wiped-out node the value may be that of any corner.
 */
function besideWipeOut(
  corners: readonly number[],
  { value, error }: Estimate,
  { price }: Assumptions,
): Estimate {
  const isBeside = corners.some((corner) => corner <= -NEARLY_ALL * price);
  return { value, error: isBeside ? Math.max(error, furthest(corners, value)) : error };
}

function ends({ value, error }: Estimate, margin = 0): [number, number] {
  return [value - error - margin, value + error + margin];
}

function furthest(values: readonly number[], from: number): number {
  return Math.max(...values.map((value) => Math.abs(value - from)));
}
