import type { ModelRules } from '../model';

export const CORRELATED_RULES: ModelRules = {
  revision: 1,
  summary: "The correlated model is the report's, with correlation kept in pricing.",
  inBrief: 'The published method, with prices that allow for joint defaults',
  comparedWith: 'published',
  forecastFrom: 'correlated',
  carryLostOnDefault: 1,
  fallback: 'fallback_correlated',
  hasPremiumCurve: false,
};
