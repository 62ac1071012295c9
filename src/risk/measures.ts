/** A tranche's risk, from weighted scenarios of any origin. */
import type { Assumptions } from '../credit/assumptions';
import type { Tranche } from '../credit/tranche';
import { standardError } from '../maths/weighted-sample';
import { type BaseTranche, type Legs, legsBetween, meanLegs } from './base-tranches';
import {
  BASIS_POINTS,
  type Diagnostics,
  outputsFrom,
  type SamplingErrors,
  type TrancheFigures,
} from './figures';
import {
  fillReturns,
  LEAST_ANNUITY,
  type ReturnRule,
  returnRule,
  returnTerms,
  spreadShockDeviation,
  type Spreads,
  spreadsAt,
  totalReturn,
} from './holding-return';
import type { RiskOutputs, VarDecomposition } from './outputs';
import type { PoolModel } from './pool-model';
import { scenarioTail } from './scenario-tail';

/** The tranche between two base tranches of one maturity. */
export class PricedTranche {
  /** As valued: after any move by excess spread. */
  readonly slice: Tranche;
  /** The normal spread shock's standard deviation. */
  readonly shock: number;
  private readonly today: Legs;
  private readonly repriced: Legs;
  /** Null where the annuity is too thin for a fair spread. */
  private readonly pricing: { fairSpread: number; spreads: Spreads; rule: ReturnRule } | null =
    null;

  constructor(
    private readonly model: PoolModel,
    private readonly lower: BaseTranche,
    private readonly upper: BaseTranche,
    maturity: number,
    private readonly assumptions: Assumptions,
    private readonly curvePremium = model.premium?.curve({
      maturity,
      attach: lower.cap,
      detach: upper.cap,
    }) ?? null,
  ) {
    this.slice = { maturity, attach: lower.cap, detach: upper.cap };
    this.today = this.between((base) => base.today);
    this.repriced = this.between((base) => base.repriced);
    this.shock = spreadShockDeviation(model.spreadVolatility, maturity, assumptions);
    const { annuity, protection } = this.today;
    if (annuity >= LEAST_ANNUITY) {
      const fairSpread = protection / annuity;
      const spreads = spreadsAt(fairSpread, annuity, curvePremium, assumptions);
      const rule = returnRule(spreads, model.atHorizon.time, assumptions);
      this.pricing = { fairSpread, spreads, rule };
    }
  }

  /** Leaves each scenario's return, before the normal shock, in `returns`. */
  figures(returns: Float64Array): TrancheFigures {
    const { pricing, curvePremium, model, assumptions } = this;
    if (pricing) {
      fillReturns(returns, pricing.rule, this.lower, this.upper);
      this.addPremiumMove(returns, pricing.spreads);
    }
    const tail =
      pricing && scenarioTail(model, returns, this.shock).lowerTail(1 - assumptions.confidence);
    return {
      return_quantile: tail && tail.quantile,
      tail_return: tail && tail.mean,
      expected_return: pricing && totalReturn(returnTerms(pricing.rule, this.repriced)),
      expected_loss: Math.min(1, this.repriced.horizonLoss),
      fair_spread_bp: pricing && pricing.fairSpread * BASIS_POINTS,
      annuity: this.today.annuity,
      curve_premium_bp: curvePremium && curvePremium * BASIS_POINTS,
    };
  }

  /** `figures` and `returns` are what `figures` gave. */
  outputs(figures: TrancheFigures, returns: Float64Array): RiskOutputs {
    const diagnostics = this.diagnostics(returns, figures.return_quantile);
    const errors = this.samplingErrors(figures);
    return outputsFrom(figures, this.model, diagnostics, errors, this.slice, this.assumptions);
  }

  /** Null without sampling. Each half-sample is priced afresh, so the spread's noise counts too. */
  samplingErrors(figures: TrancheFigures): SamplingErrors | null {
    const { model, slice, assumptions, curvePremium } = this;
    if (!model.sampling) return null;
    const returns = new Float64Array(model.weights.length);
    const halves = model.sampling.halves.map((weights, half) => {
      const [lower, upper] = [this.lower, this.upper].map((base) => ({
        ...base,
        today: base.todayByHalf[half],
      }));
      const halfModel = { ...model, weights };
      return new PricedTranche(
        halfModel,
        lower,
        upper,
        slice.maturity,
        assumptions,
        curvePremium,
      ).figures(returns);
    });
    const errorOf = (name: 'return_quantile' | 'fair_spread_bp'): number | null => {
      const estimate = figures[name];
      const known = halves.flatMap((half) => half[name] ?? []);
      return estimate === null || known.length === 0 ? null : standardError(estimate, known);
    };
    return {
      paths: model.sampling.paths,
      quantile: errorOf('return_quantile'),
      spreadBp: errorOf('fair_spread_bp'),
      poolLossVar: model.sampling.poolLossVarError,
    };
  }

  private diagnostics(returns: Float64Array, quantile: number | null): Diagnostics {
    const { pricing, today, repriced } = this;
    return {
      expected_endogenous_mtm: pricing && returnTerms(pricing.rule, repriced).endogenous_mtm,
      spread_mtm_volatility: this.model.premium ? this.premiumMoveDeviation() : this.shock,
      base_remaining_el: Math.max(0, today.finalLoss - today.horizonLoss),
      conditional_remaining_el: Math.max(0, repriced.finalLoss - repriced.horizonLoss),
      var_decomposition:
        pricing && quantile !== null ? this.decompose(pricing.rule, returns, quantile) : null,
    };
  }

  private addPremiumMove(returns: Float64Array, spreads: Spreads): void {
    const { model, lower, upper, curvePremium } = this;
    if (curvePremium === null) return;
    const { spread_duration: spreadDuration } = this.assumptions;
    const note = {
      lower,
      upper,
      annuity: this.today.annuity,
      spreads,
      curvePremium,
      spreadDuration,
    };
    model.premium?.addMove(returns, note, model.weights);
  }

  private premiumMoveDeviation(): number | null {
    if (!this.pricing) return null;
    const { weights } = this.model;
    const moves = new Float64Array(weights.length);
    this.addPremiumMove(moves, this.pricing.spreads);
    return Math.sqrt(moves.reduce((sum, move, j) => sum + weights[j] * move * move, 0));
  }

  private decompose(rule: ReturnRule, returns: Float64Array, quantile: number): VarDecomposition {
    const weights = scenarioTail(this.model, returns, this.shock).weightsAt(quantile);
    const terms = returnTerms(
      rule,
      this.between((base) => meanLegs(base.scenarios, weights)),
    );
    return { ...terms, spread_mtm: quantile - totalReturn(terms) };
  }

  private between(legsOf: (base: BaseTranche) => Legs): Legs {
    const { lower, upper } = this;
    return legsBetween(legsOf(lower), legsOf(upper), upper.cap - lower.cap);
  }
}
