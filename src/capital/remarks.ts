/** What a reader of a solvency result should be told. */
import { option } from '../credit/advice';
import { expiryWarning, type TableName } from './constants';
import { REGIME_NAMES, REGIMES } from './regimes';
import { usesAssumption } from '../credit/assumptions-in-force';
import { type Model, MODELS } from '../credit/models';
import { liveAnswer } from '../grid/live';
import { ERROR_LIMIT } from '../grid/query';
import { type Warning, warningsFor } from '../grid/warnings';
import type { SolvencyHolding } from './input/solvency-holdings';
import { groupBy } from '../maths/arrays';
import { MODEL_RULES } from '../risk/models/rules';
import type { SolvencyInputs } from './solvency-inputs';
import type { Marks } from './terms';

/** How the figures were made, for the models that the holdings use. */
export function methodNotes(holdings: readonly SolvencyHolding[]): string[] {
  const assumed = holdings.map(({ query }) => query.assumptions);
  const models = MODELS.filter((model) => assumed.some((each) => each.model === model));
  const byModel = (describe: (model: Model) => string): string => {
    const groups = [...groupBy(models, describe)];
    if (groups.length === 1) return groups[0][0];
    return groups.map(([text, some]) => `${text} (${some.join(' and ')} holdings)`).join(', or ');
  };
  const spreadTie = (model: Model): string =>
    usesAssumption(model, 'premium_volatility')
      ? 'one move of the market multiplies every risk premium'
      : 'one spread shock hits every holding, each by its own duration and volatility';
  const forecast = (model: Model): string => `the ${MODEL_RULES[model].forecastFrom} model`;
  return [
    `Portfolio VaR: all pools share the common factor, and ${byModel(spreadTie)}.`,
    `The internal view is not the statutory figure. It takes each holding's VaR as its spread stress, and its expected return from ${byModel(forecast)}.`,
    ...models
      .filter((model) => !usesAssumption(model, 'recovery'))
      .map(
        (model) =>
          `The regulatory charges do not depend on the model. Where they need a recovery, they take the assumption "recovery", not the ${model} model's own.`,
      ),
    ...(assumed.some((each) => each.excess_spread > 0)
      ? [
          'Excess spread counts in the VaRs and expected returns. The regulatory charges take each attachment as typed.',
        ]
      : []),
  ];
}

/** Shorter wordings of a tranche's warnings, so that many holdings share a line. Null leaves one out. */
const FOR_MANY: Partial<Record<Warning['code'], string | null>> = {
  note_rating: "the pool's rating carries (sf), so it may be the note's own.",
  models_disagree: 'the models differ by over 5 points.',
  fallback: 'the VaR is the loss VaR, as an early wipe-out is likely.',
  no_coupon: 'no coupon is given, so the expected return is no forecast.',
  assumed_premium: 'no coupon is given, so the expected return rests on the usual risk premium.',
  // A stricter test stands in for it, whatever the target error.
  noisy: null,
};

export function holdingWarnings({ holdings, risk, otherModels }: SolvencyInputs): string[] {
  const found = holdings.flatMap(({ name, query, terms }, index) => {
    const own = liveAnswer(query, risk.standalone[index], null);
    // What the expected return's model uses does have a part in the result.
    const { forecastFrom } = MODEL_RULES[own.model];
    const given = query.given?.filter((each) => !usesAssumption(forecastFrom, each));
    return [
      ...warningsFor({ ...query, given }, own, ...otherModels[index]).map(({ code, message }) =>
        code in FOR_MANY ? FOR_MANY[code] : message,
      ),
      own.standard_error > ERROR_LIMIT &&
        'the standard error of the VaR is over 0.5 points. Give more paths.',
      terms.issuer === null && 'no issuer is given, so no issuer limit is applied.',
    ].flatMap((message) => (message ? { name, message } : []));
  });
  return [...groupBy(found, ({ message }) => message)].map(
    ([message, some]) => `${namesOf(some)}: ${message}`,
  );
}

/** On the result as a whole. */
export function warningsOf(inputs: SolvencyInputs, missing: readonly string[]): string[] {
  const { holdings, fund, constants, asOf } = inputs;
  const tables = new Set<TableName>(REGIME_NAMES.map((regime) => REGIMES[regime].table));
  const { confidence, horizon } = holdings[0].query.assumptions;
  return [
    missing.length > 0
      ? `The Finnish limit is not computed. It needs:\n  ${missing.join('\n  ')}\nThe fund's own figures go in a copy of tranchevar's assets/examples/solvency-inputs.yaml, given with ${inputs.spelling(option('inputs'))}.`
      : null,
    missing.length === 0 && fund.otherInvestments.length === 0
      ? 'No other_investments are given, so the Finnish limit, its floor and the issuer limits are those of these holdings alone.'
      : null,
    confidence === 0.97 && horizon === 1
      ? null
      : 'The VaRs are not for one year at 97%, so the internal view is not comparable with the statutory limit.',
    ...[...tables].map((table) => expiryWarning(constants, table, asOf)),
  ].filter((warning) => warning !== null);
}

/** "unverified, out of date", or nothing. */
export function describeMarks({ unverified, expired }: Marks): string {
  return [unverified.length > 0 && 'unverified', expired && 'out of date']
    .filter(Boolean)
    .join(', ');
}

export function namesOf(holdings: readonly { name: string }[]): string {
  const shown = holdings.slice(0, 5).map(({ name }) => name);
  return (
    shown.join(', ') +
    (holdings.length > shown.length ? ` and ${holdings.length - shown.length} more` : '')
  );
}
