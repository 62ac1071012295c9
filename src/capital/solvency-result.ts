/** Holdings through the internal model and every regime. Amounts are in one currency. */
import { expiryWarning } from './constants';
import { type Investment, RATE_CLASS, spreadClass } from './finnish-limit';
import { finnishView, type FinnishView } from './finnish-view';
import type { PortfolioRisk } from '../book/portfolio-var';
import { capitalCharges, type Regime, REGIME_NAMES, REGIMES } from './regimes';
import type { Charge, Marks, TrancheRating } from './terms';
import { type Model, MODELS } from '../credit/models';
import { poolLabel } from '../credit/pool';
import type { Tranche } from '../credit/tranche';
import { sum } from '../maths/arrays';
import { MODEL_RULES } from '../risk/models/rules';
import type { RiskOutputs } from '../risk/outputs';
import { methodNotes, namesOf, warningsOf } from './remarks';
import type { SolvencyInputs } from './solvency-inputs';

export interface HoldingResult extends Tranche {
  readonly name: string;
  /** The pool's. */
  readonly rating: string;
  /** The one that the regulations took. */
  readonly tranche_rating: TrancheRating | null;
  readonly model: Model;
  readonly notional: number;
  /** Notional times price: the exposure that the charges apply to. */
  readonly value: number;
  readonly final_var_97_1y: number;
  readonly final_var_source: string;
  readonly standard_error: number;
  readonly other_model: Model;
  readonly other_model_var_97_1y: number;
  readonly models: Readonly<Record<Model, Pick<RiskOutputs, 'final_var_97_1y' | 'standard_error'>>>;
  /** From `expected_return_model`, and 0 where that model falls back to the loss VaR, unless a book gives it. */
  readonly expected_return_1y: number;
  readonly expected_return_model: Model;
  readonly var: number;
  readonly contribution: number;
  readonly capital: Readonly<Record<Regime, Charge>>;
}

export interface SolvencyResult {
  readonly portfolio: Pick<
    PortfolioRisk,
    'portfolio_var' | 'expected_shortfall' | 'standard_error' | 'sum_of_vars'
  > & {
    readonly notional: number;
    readonly value: number;
    /** An amount, from each holding's `expected_return_model`. */
    readonly expected_return: number;
  };
  readonly finnish: Marks & {
    readonly statutory: FinnishView | null;
    readonly internal: FinnishView | null;
    readonly missing: readonly string[];
  };
  /** Null unless every holding has a charge. */
  readonly capital: Readonly<Record<Regime, Marks & { total: number | null }>>;
  readonly holdings: readonly HoldingResult[];
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

export function solvencyResult(inputs: SolvencyInputs): SolvencyResult {
  const { portfolio_var, expected_shortfall, standard_error, sum_of_vars } = inputs.risk;
  const holdings = inputs.holdings.map((_, index) => holdingResult(inputs, index));
  const finnish = finnishViews(inputs, holdings);
  const capital = REGIME_NAMES.map((regime) => [regime, regimeTotal(inputs, holdings, regime)]);
  return {
    portfolio: {
      portfolio_var,
      expected_shortfall,
      standard_error,
      sum_of_vars,
      notional: sum(holdings.map(({ notional }) => notional)),
      value: sum(holdings.map(({ value }) => value)),
      expected_return: sum(holdings.map((each) => each.notional * each.expected_return_1y)),
    },
    finnish,
    capital: Object.fromEntries(capital) as SolvencyResult['capital'],
    holdings,
    notes: methodNotes(inputs.holdings),
    warnings: warningsOf(inputs, finnish.missing),
  };
}

function holdingResult(
  { holdings, risk, otherModels, ownReturns, constants }: SolvencyInputs,
  index: number,
): HoldingResult {
  const { name, notional, query, terms } = holdings[index];
  const [own, others] = [risk.standalone[index], otherModels[index]];
  const inModel = (model: Model): RiskOutputs => others.find((each) => each.model === model) ?? own;
  const models = MODELS.map((model) => {
    const { final_var_97_1y, standard_error } = inModel(model);
    return [model, { final_var_97_1y, standard_error }];
  });
  const { forecastFrom } = MODEL_RULES[query.assumptions.model];
  const forecast = inModel(forecastFrom);
  const ofBook = forecast === own ? ownReturns?.[index] : undefined;
  return {
    name,
    rating: poolLabel(query.pool),
    tranche_rating: terms.tranche_rating,
    model: query.assumptions.model,
    ...query.tranche,
    notional,
    value: notional * query.assumptions.price,
    final_var_97_1y: own.final_var_97_1y,
    final_var_source: own.final_var_source,
    standard_error: own.standard_error,
    other_model: others[0].model,
    other_model_var_97_1y: others[0].final_var_97_1y,
    models: Object.fromEntries(models) as HoldingResult['models'],
    expected_return_1y:
      ofBook ?? (forecast.final_var_source === 'return' ? (forecast.expected_return_1y ?? 0) : 0),
    expected_return_model: forecastFrom,
    var: notional * own.final_var_97_1y,
    contribution: risk.contributions[index],
    capital: capitalCharges(query, terms, constants),
  };
}

function regimeTotal(
  { constants, asOf }: SolvencyInputs,
  holdings: readonly HoldingResult[],
  regime: Regime,
): SolvencyResult['capital'][Regime] {
  let total = 0;
  const unverified = new Set<string>();
  for (const { capital, value } of holdings) {
    const result = capital[regime];
    total += value * (result.charge ?? NaN);
    if (result.charge !== null) result.unverified.forEach((mark) => unverified.add(mark));
  }
  return {
    total: Number.isNaN(total) ? null : total,
    unverified: [...unverified],
    expired: expiryWarning(constants, REGIMES[regime].table, asOf) !== null,
  };
}

function finnishViews(
  { holdings, fund, constants, asOf }: SolvencyInputs,
  results: readonly HoldingResult[],
): SolvencyResult['finnish'] {
  const marks = {
    unverified: constants.finnish.unverified,
    expired: expiryWarning(constants, 'finnish', asOf) !== null,
  };
  const investments = (internal: boolean): Investment[] =>
    holdings.map(({ query: { tranche, assumptions }, terms }, index) => {
      const { value, final_var_97_1y, expected_return_1y } = results[index];
      const spread = {
        riskClass: spreadClass(terms.tranche_rating ?? 'unrated'),
        duration: assumptions.spread_duration ?? tranche.maturity,
        // The model's figures are shares of notional, and the Act's of value.
        ...(internal && {
          stress: final_var_97_1y / assumptions.price,
          expectedReturn: expected_return_1y / assumptions.price,
        }),
      };
      return {
        exposure: value,
        debtPortion: terms.debt_portion ?? 0,
        issuer: terms.issuer,
        collateral: terms.collateral ?? 0,
        places: [{ riskClass: RATE_CLASS, duration: terms.rate_duration ?? 0 }, spread],
      };
    });
  const [statutory, internal] = [false, true].map((view) =>
    finnishView(investments(view), fund, constants.finnish),
  );

  const lacking = (['tranche_rating', 'rate_duration'] as const).flatMap((term) => {
    const without = holdings.filter(({ terms }) => terms[term] === null);
    return without.length > 0
      ? `a ${term.replace('_', ' ')} in the holdings table for ${namesOf(without)}`
      : [];
  });
  const missing = [...lacking, ...statutory.missing];
  return lacking.length > 0
    ? { statutory: null, internal: null, missing, ...marks }
    : { statutory, internal, missing, ...marks };
}
