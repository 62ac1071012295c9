/**
 * A tranche's return over the horizon, before its spread term:
 *
 *     carry − ℓ(L) + (V(u) − V(0)/D(u)),     V = (c − m)·annuity − protection
 */
import type { Assumptions } from '../credit/assumptions';
import type { BaseTranche, Legs } from './base-tranches';
import { MODEL_RULES } from './models/rules';

/** Below this annuity, in years, there is no fair spread. */
export const LEAST_ANNUITY = 1e-6;

export interface Spreads {
  /** c: what carry is earned at. */
  readonly coupon: number;
  /** c − m: what the tranche is valued at, so that it is worth its price today. */
  readonly valuation: number;
}

/** Without a coupon the note earns `curvePremium` or, if that is null, just its fair spread. */
export function spreadsAt(
  fairSpread: number,
  annuity: number,
  curvePremium: number | null,
  { coupon, price }: Assumptions,
): Spreads {
  const valuation = fairSpread + (price - 1) / annuity;
  const usual = curvePremium === null ? fairSpread : Math.max(0, valuation + curvePremium);
  return { coupon: coupon ?? usual, valuation };
}

/** The return is linear in the tranche's loss and its legs at the horizon. These are its rates. */
export interface ReturnRule {
  readonly fullCarry: number;
  readonly carryLostPerLoss: number;
  readonly perAnnuity: number;
  readonly perProtection: number;
  readonly valueGivenUp: number;
}

export function returnRule(
  spreads: Spreads,
  horizon: number,
  assumptions: Assumptions,
): ReturnRule {
  const { model, repricing, price, rate } = assumptions;
  const fullCarry = spreads.coupon * horizon;
  return {
    fullCarry,
    carryLostPerLoss: MODEL_RULES[model].carryLostOnDefault * fullCarry,
    perAnnuity: repricing ? spreads.valuation : 0,
    perProtection: repricing ? -1 : 0,
    valueGivenUp: repricing ? (price - 1) * Math.exp(rate * horizon) : 0,
  };
}

export interface ReturnTerms {
  readonly carry: number;
  readonly realised_loss: number;
  readonly endogenous_mtm: number;
}

export function returnTerms(rule: ReturnRule, legs: Legs): ReturnTerms {
  return {
    carry: rule.fullCarry - rule.carryLostPerLoss * legs.horizonLoss,
    realised_loss: 0 - legs.horizonLoss,
    endogenous_mtm:
      rule.perAnnuity * legs.annuity + rule.perProtection * legs.protection - rule.valueGivenUp,
  };
}

export function totalReturn({ carry, realised_loss, endogenous_mtm }: ReturnTerms): number {
  return carry + realised_loss + endogenous_mtm;
}

/** Writes the total of `returnTerms` for every scenario. */
export function fillReturns(
  returns: Float64Array,
  rule: ReturnRule,
  lower: BaseTranche,
  upper: BaseTranche,
): void {
  const perThickness = 1 / (upper.cap - lower.cap);
  const constant = rule.fullCarry - rule.valueGivenUp;
  const perLoss = -(1 + rule.carryLostPerLoss) * perThickness;
  const perAnnuity = rule.perAnnuity * perThickness;
  const perProtection = rule.perProtection * perThickness;
  const { startLoss: lossA, annuity: annuityA, protection: protectionA } = lower.scenarios;
  const { startLoss: lossD, annuity: annuityD, protection: protectionD } = upper.scenarios;
  for (let j = 0; j < returns.length; j++) {
    returns[j] =
      constant +
      perLoss * (lossD[j] - lossA[j]) +
      perAnnuity * (annuityD[j] - annuityA[j]) +
      perProtection * (protectionD[j] - protectionA[j]);
  }
}

/** The standard deviation of duration × Δs over the horizon, on the tranche's full notional. */
export function spreadShockDeviation(
  spreadVolatility: number,
  maturity: number,
  assumptions: Assumptions,
): number {
  const duration = assumptions.spread_duration ?? maturity;
  return duration * spreadVolatility * Math.sqrt(Math.min(assumptions.horizon, maturity));
}
