/** Holdings through the internal model and every regime. Amounts are in the holdings' currency. */
import { type CapitalConstants, expiryWarning, type TableName } from '../../src/capital/constants';
import { type Investment, RATE_CLASS, spreadClass } from '../../src/capital/finnish-limit';
import { finnishView, type FinnishView, type FundInputs } from '../../src/capital/finnish-view';
import type { PortfolioRisk } from '../../src/book/portfolio-var';
import { capitalCharges, type Regime, REGIME_NAMES, REGIMES } from '../../src/capital/regimes';
import type { Charge } from '../../src/capital/terms';
import { poolLabel } from '../../src/credit/pool';
import type { Tranche } from '../../src/credit/tranche';
import { ERROR_LIMIT } from '../../src/grid/query';
import { MODEL_GAP_LIMIT } from '../../src/grid/warnings';
import type { SolvencyHolding } from '../../src/input/solvency-holdings';
import type { RiskOutputs } from '../../src/risk/outputs';

export interface HoldingResult extends Tranche {
  readonly name: string;
  readonly rating: string;
  readonly model: string;
  readonly notional: number;
  /** Notional times price: the exposure that the charges apply to. */
  readonly value: number;
  readonly final_var_97_1y: number;
  readonly final_var_source: string;
  readonly standard_error: number;
  readonly other_model_var_97_1y: number;
  /** Always from the correlated model. */
  readonly expected_return_1y: number;
  readonly var: number;
  readonly contribution: number;
  readonly capital: Readonly<Record<Regime, Charge>>;
}

/** Why a figure deserves less trust. */
export interface Marks {
  readonly unverified: readonly string[];
  /** The as-of date is past its constants' validity. */
  readonly expired: boolean;
}

export interface SolvencyResult {
  readonly portfolio: Pick<PortfolioRisk, 'portfolio_var' | 'standard_error' | 'sum_of_vars'>;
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

export interface SolvencyInputs {
  readonly holdings: readonly SolvencyHolding[];
  readonly risk: PortfolioRisk;
  readonly otherModel: readonly RiskOutputs[];
  readonly fund: FundInputs;
  readonly constants: CapitalConstants;
  readonly asOf: string;
}

const NOTES = [
  'Portfolio VaR: all pools share the common factor, and one spread shock hits every holding, each by its own duration and volatility.',
  "The internal view is not the statutory figure. It takes each holding's VaR as its spread stress, and its expected return from the correlated model.",
];

export function solvencyResult(inputs: SolvencyInputs): SolvencyResult {
  const { portfolio_var, standard_error, sum_of_vars } = inputs.risk;
  const holdings = inputs.holdings.map((_, index) => holdingResult(inputs, index));
  const finnish = finnishViews(inputs, holdings);
  const capital = REGIME_NAMES.map((regime) => [regime, regimeTotal(inputs, holdings, regime)]);
  return {
    portfolio: { portfolio_var, standard_error, sum_of_vars },
    finnish,
    capital: Object.fromEntries(capital) as SolvencyResult['capital'],
    holdings,
    notes: NOTES,
    warnings: warningsOf(inputs, holdings, finnish.missing),
  };
}

function holdingResult(
  { holdings, risk, otherModel, constants }: SolvencyInputs,
  index: number,
): HoldingResult {
  const { name, notional, query, terms } = holdings[index];
  const [own, other] = [risk.standalone[index], otherModel[index]];
  const correlated = query.assumptions.model === 'correlated' ? own : other;
  return {
    name,
    rating: poolLabel(query.pool),
    model: query.assumptions.model,
    ...query.tranche,
    notional,
    value: notional * query.assumptions.price,
    final_var_97_1y: own.final_var_97_1y,
    final_var_source: own.final_var_source,
    standard_error: own.standard_error,
    other_model_var_97_1y: other.final_var_97_1y,
    expected_return_1y:
      correlated.final_var_source === 'return' ? (correlated.expected_return_1y ?? 0) : 0,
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

function warningsOf(
  { holdings, fund, constants, asOf }: SolvencyInputs,
  results: readonly HoldingResult[],
  missing: readonly string[],
): string[] {
  const tables = new Set<TableName>(REGIME_NAMES.map((regime) => REGIMES[regime].table));
  const about = (some: readonly { name: string }[], message: string): string | null =>
    some.length > 0 ? `${namesOf(some)}: ${message}` : null;
  const { confidence, horizon } = holdings[0].query.assumptions;
  return [
    missing.length > 0
      ? `The Finnish limit is not computed. It needs:\n  ${missing.join('\n  ')}\nThe fund's own figures go in a copy of tranchevar's assets/examples/solvency-inputs.yaml, given with --inputs.`
      : null,
    missing.length === 0 && fund.otherInvestments.length === 0
      ? 'No other_investments are given, so the Finnish limit, its floor and the issuer limits are those of these holdings alone.'
      : null,
    confidence === 0.97 && horizon === 1
      ? null
      : 'The VaRs are not for one year at 97%, so the internal view is not comparable with the statutory limit.',
    ...[...tables].map((table) => expiryWarning(constants, table, asOf)),
    about(
      results.filter(
        (each) => Math.abs(each.final_var_97_1y - each.other_model_var_97_1y) > MODEL_GAP_LIMIT,
      ),
      'the two models differ by over 5 points.',
    ),
    about(
      results.filter((each) => each.final_var_source !== 'return'),
      'the VaR is the loss VaR, as an early wipe-out is likely.',
    ),
    about(
      results.filter((each) => each.standard_error > ERROR_LIMIT),
      'the standard error of the VaR is over 0.5 points. Give more paths.',
    ),
    about(
      holdings.filter(({ query }) => query.assumptions.coupon === null),
      'no coupon is given, so the expected return is no forecast.',
    ),
    about(
      holdings.filter(({ terms }) => terms.issuer === null),
      'no issuer is given, so no issuer limit is applied.',
    ),
  ].filter((warning) => warning !== null);
}

export function namesOf(holdings: readonly { name: string }[]): string {
  const shown = holdings.slice(0, 5).map(({ name }) => name);
  return (
    shown.join(', ') +
    (holdings.length > shown.length ? ` and ${holdings.length - shown.length} more` : '')
  );
}
