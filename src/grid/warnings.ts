/** What a reader of an answer should be told. */
import type { Assumptions } from '../credit/assumptions';
import type { Pool } from '../credit/pool';
import type { Answer } from './answer';
import { ERROR_LIMIT, type Query } from './query';

export interface Warning {
  readonly code: 'models_disagree' | 'fallback' | 'large_error' | 'noisy' | 'no_coupon';
  readonly message: string;
}

export const MODEL_GAP_LIMIT = 0.05;

const points = (fraction: number): string => (100 * fraction).toFixed(1);

/** `other` is the other model's answer to the same query. */
export function warningsFor(query: Query, answer: Answer, other?: Answer): Warning[] {
  const warnings: Warning[] = [];
  const gap = other ? Math.abs(answer.final_var_97_1y - other.final_var_97_1y) : 0;
  if (other && gap > MODEL_GAP_LIMIT) {
    warnings.push({
      code: 'models_disagree',
      message:
        `The two models differ by ${points(gap)} points: ${answer.model} gives ` +
        `${points(answer.final_var_97_1y)}% and ${other.model} ${points(other.final_var_97_1y)}%. ` +
        'The published model prices without correlation.',
    });
  }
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
  if (query.assumptions.coupon === null) {
    warnings.push({
      code: 'no_coupon',
      message:
        "The expected return is no forecast at the fair spread. Give the tranche's coupon " +
        'for a meaningful one.',
    });
  }
  return warnings;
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
