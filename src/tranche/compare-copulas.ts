/** One tranche in the correlated model, under each of several copulas. */
import { advice, option } from '../credit/advice';
import { COPULA_NAMES } from '../credit/copula-families';
import { type Figures, unitsOf } from '../credit/figure';
import { InputError } from '../credit/input-error';
import type { Answer } from '../grid/answer';
import { IN_PLACE, type LiveEngine } from '../grid/answer-all';
import { warningsFor } from '../grid/warnings';
import { parseCopula } from '../input/copula';
import { OUTPUTS } from '../risk/outputs';
import type { RiskRequest } from '../risk/request';

export const COMPARISON_FIGURES = {
  final_var_97_1y: OUTPUTS.final_var_97_1y,
  standard_error: { ...OUTPUTS.standard_error, label: 'Std. error' },
  loss_var_97_1y: OUTPUTS.loss_var_97_1y,
  expected_shortfall_97_1y: { ...OUTPUTS.expected_shortfall_97_1y, label: 'Shortfall' },
  fair_spread_bp: OUTPUTS.fair_spread_bp,
} satisfies Figures;

export interface CopulaComparison {
  /** The Gaussian comes first. */
  readonly copulas: readonly (Answer & { readonly copula: string })[];
  readonly warnings: readonly string[];
  readonly units: Readonly<Record<string, string>>;
}

export function underCopula(request: RiskRequest, copula: string): RiskRequest {
  return { ...request, assumptions: { ...request.assumptions, model: 'correlated', copula } };
}

export async function compareCopulas(
  request: RiskRequest,
  typedCopulas: readonly string[] = COPULA_NAMES,
  live: LiveEngine = IN_PLACE,
): Promise<CopulaComparison> {
  const { model, sector_correlation, copula } = request.assumptions;
  if (model !== 'correlated' || sector_correlation !== null) {
    throw new InputError(
      'copulas are compared in the correlated model, without sectors.',
      advice`Leave out ${option('model')} and ${option('sector-correlation')}.`,
    );
  }
  const copulas = [...new Set(['gaussian', ...typedCopulas, copula].map(parseCopula))];
  const requests = copulas.map((each) => underCopula(request, each));
  const answers = await live(requests, null);
  return {
    copulas: answers.map((answer, k) => ({ copula: copulas[k], ...answer })),
    warnings: answers.flatMap((answer, k) =>
      warningsFor({ ...requests[k], mode: 'live' }, answer)
        .filter(({ code }) => code !== 'no_coupon')
        .map(({ message }) => `${copulas[k]}: ${message}`),
    ),
    units: unitsOf(COMPARISON_FIGURES),
  };
}
