/** A tranche's risk, from weighted scenarios of any origin. */
import type { Assumptions } from '../credit/assumptions';
import { blurredLowerTail, weightsAtQuantile } from '../maths/blurred-tail';
import { standardError } from '../maths/weighted-sample';
import { type BaseTranche, type Legs, legsBetween, meanLegs } from './base-tranches';
import {
  BASIS_POINTS,
  type Diagnostics,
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
  spreadsAt,
  totalReturn,
} from './holding-return';
import type { VarDecomposition } from './outputs';
import type { PoolModel } from './pool-model';

/** The tranche between two base tranches of one maturity. */
export class PricedTranche {
  private readonly today: Legs;
  private readonly repriced: Legs;
  /** Both null where the annuity is too thin for a fair spread. */
  private readonly fairSpread: number | null = null;
  private readonly rule: ReturnRule | null = null;
  /** The spread shock's standard deviation. */
  readonly shock: number;

  constructor(
    private readonly model: PoolModel,
    private readonly lower: BaseTranche,
    private readonly upper: BaseTranche,
    private readonly maturity: number,
    private readonly assumptions: Assumptions,
  ) {
    this.today = this.between((base) => base.today);
    this.repriced = this.between((base) => base.repriced);
    this.shock = spreadShockDeviation(model.spreadVolatility, maturity, assumptions);
    const { annuity, protection } = this.today;
    if (annuity >= LEAST_ANNUITY) {
      this.fairSpread = protection / annuity;
      const spreads = spreadsAt(this.fairSpread, annuity, assumptions);
      this.rule = returnRule(spreads, model.atHorizon.time, assumptions);
    }
  }

  /** Leaves each scenario's return, before the spread shock, in `returns`. */
  figures(returns: Float64Array): TrancheFigures {
    const { rule, fairSpread, model, assumptions } = this;
    if (rule) fillReturns(returns, rule, this.lower, this.upper);
    const tail =
      rule && blurredLowerTail(returns, model.weights, this.shock, 1 - assumptions.confidence);
    return {
      return_quantile: tail && tail.quantile,
      tail_return: tail && tail.mean,
      expected_return: rule && totalReturn(returnTerms(rule, this.repriced)),
      expected_loss: Math.min(1, this.repriced.horizonLoss),
      fair_spread_bp: fairSpread && fairSpread * BASIS_POINTS,
      annuity: this.today.annuity,
    };
  }

  /** Null without sampling. Each half-sample is priced afresh, so the spread's noise counts too. */
  samplingErrors(figures: TrancheFigures, scratch: Float64Array): SamplingErrors | null {
    const { model, maturity, assumptions } = this;
    if (!model.sampling) return null;
    const halves = model.sampling.halves.map((weights, half) => {
      const [lower, upper] = [this.lower, this.upper].map((base) => ({
        ...base,
        today: base.todayByHalf[half],
      }));
      return new PricedTranche({ ...model, weights }, lower, upper, maturity, assumptions).figures(
        scratch,
      );
    });
    const errorOf = (name: 'return_quantile' | 'fair_spread_bp'): number | null => {
      const estimate = figures[name];
      const known = halves.flatMap((half) => half[name] ?? []);
      return estimate === null || known.length === 0 ? null : standardError(estimate, known);
    };
    return {
      paths: model.weights.length,
      quantile: errorOf('return_quantile'),
      spreadBp: errorOf('fair_spread_bp'),
      poolLossVar: model.sampling.poolLossVarError,
    };
  }

  /** `returns` and `quantile` are those that `figures` gave. */
  diagnostics(returns: Float64Array, quantile: number | null): Diagnostics {
    const { rule, today, repriced } = this;
    return {
      expected_endogenous_mtm: rule && returnTerms(rule, repriced).endogenous_mtm,
      base_remaining_el: Math.max(0, today.finalLoss - today.horizonLoss),
      conditional_remaining_el: Math.max(0, repriced.finalLoss - repriced.horizonLoss),
      var_decomposition: rule && quantile !== null ? this.decompose(rule, returns, quantile) : null,
    };
  }

  private decompose(rule: ReturnRule, returns: Float64Array, quantile: number): VarDecomposition {
    const weights = weightsAtQuantile(returns, this.model.weights, this.shock, quantile);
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
