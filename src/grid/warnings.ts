/** What a reader of an answer should be told. */
import {
  ASSUMPTION_NAMES,
  ASSUMPTIONS,
  type Assumptions,
  changedAssumptions,
  DEFAULT_ASSUMPTIONS,
  optionName,
} from '../credit/assumptions';
import { usesAssumption } from '../credit/assumptions-in-force';
import type { Pool } from '../credit/pool';
import type { Caution } from '../risk/models/model';
import { MODEL_RULES } from '../risk/models/rules';
import type { Answer } from './answer';
import { ERROR_LIMIT, type Query } from './query';

export interface Warning {
  readonly code:
    | 'note_rating'
    | 'models_disagree'
    | 'fallback'
    | 'large_error'
    | 'noisy'
    | 'no_coupon'
    | 'assumed_premium'
    | 'unused_assumption'
    | 'almost_equity'
    | Caution['code'];
  readonly message: string;
}

export const MODEL_GAP_LIMIT = 0.05;

/** Excess spread protects a slice that attaches above 0, however little above. */
export const ALMOST_EQUITY = 0.01;

const points = (fraction: number): string => (100 * fraction).toFixed(1);

/** `others` are other models' answers to the same query. */
export function warningsFor(query: Query, answer: Answer, ...others: Answer[]): Warning[] {
  const { assumptions, tranche } = query;
  const rules = MODEL_RULES[assumptions.model];
  const warnings: Warning[] = [
    ...(query.ratedAsNote ? [NOTE_RATING] : []),
    ...disagreement(answer, others),
    ...unusedAssumptions(query),
  ];
  if (assumptions.excess_spread > 0 && tranche.attach > 0 && tranche.attach < ALMOST_EQUITY) {
    warnings.push({
      code: 'almost_equity',
      message:
        'The attachment is under 1% but not 0, so excess spread is taken to protect the note. ' +
        'If it is equity, give an attachment of 0%.',
    });
  }
  warnings.push(...(rules.cautions?.(answer, assumptions) ?? []));
  if (answer.final_var_source === 'tranche_loss') {
    warnings.push({
      code: 'fallback',
      message: 'The tranche is likely to be wiped out early, so the final VaR is the loss VaR.',
    });
  }
  if (answer.standard_error > Math.max(ERROR_LIMIT, query.assumptions.target_error)) {
    warnings.push({
      code: 'noisy',
      message: `The standard error is ${points(answer.standard_error)} points. Give more paths.`,
    });
  }
  const interpolationError = answer.error_estimate - answer.standard_error;
  if (interpolationError > ERROR_LIMIT + 1e-12) {
    warnings.push({
      code: 'large_error',
      message:
        `Interpolation may be off by ${points(interpolationError)} points here. ` +
        'Use mode auto or live.',
    });
  }
  if (assumptions.coupon === null)
    warnings.push(rules.hasPremiumCurve ? ASSUMED_PREMIUM : NO_COUPON);
  return warnings;
}

const NOTE_RATING: Warning = {
  code: 'note_rating',
  message:
    "A rating with (sf) is a note's own, but it is read as that of the pool's loans, which can " +
    "understate the risk badly. Give the loans' average rating: about B in most CLOs.",
};

const NO_COUPON: Warning = {
  code: 'no_coupon',
  message:
    "The expected return is no forecast at the fair spread. Give the tranche's coupon " +
    'for a meaningful one.',
};

const ASSUMED_PREMIUM: Warning = {
  code: 'assumed_premium',
  message:
    'No coupon is given, so the risk premium is assumed to be the usual one for such a slice.',
};

function disagreement(answer: Answer, others: readonly Answer[]): Warning[] {
  const all = [answer, ...others];
  const vars = all.map(({ final_var_97_1y }) => final_var_97_1y);
  const gap = Math.max(...vars) - Math.min(...vars);
  if (gap <= MODEL_GAP_LIMIT) return [];
  const figures = all.map(({ model, final_var_97_1y }) => `${model} ${points(final_var_97_1y)}%`);
  const message =
    `The models differ by ${others.length > 1 ? 'up to ' : ''}${points(gap)} points: ${figures.join(', ')}. ` +
    all.map(({ model }) => MODEL_RULES[model].summary).join(' ');
  return [{ code: 'models_disagree', message }];
}

function unusedAssumptions({ given = [], assumptions }: Query): Warning[] {
  if (given.length === 0) return [];
  const { model } = assumptions;
  // Correlation and recovery set a model's own, and so do count.
  const standIns = ASSUMPTION_NAMES.filter(
    (name) => usesAssumption(model, name) && !given.includes(name),
  ).map((name) => ASSUMPTIONS[name].replaces as string | undefined);
  const unused = changedAssumptions(DEFAULT_ASSUMPTIONS, assumptions).filter(
    (name) => given.includes(name) && !usesAssumption(model, name) && !standIns.includes(name),
  );
  if (unused.length === 0) return [];
  const message = `${unused.map(optionName).join(', ')} ${unused.length > 1 ? 'have' : 'has'} no part in the ${model} model.`;
  return [{ code: 'unused_assumption', message }];
}

export function unusedSectorWarnings(pools: readonly Pool[], assumptions: Assumptions): string[] {
  const hasSectors = (pool: Pool): boolean =>
    pool.kind === 'loans' && pool.obligors.some(({ sector }) => sector !== null);
  return assumptions.sector_correlation === null || pools.every(hasSectors)
    ? []
    : [
        'sector-correlation has no effect on a pool without sectors. Give a tape with a sector column.',
      ];
}
