import type { ModelRules } from '../model';

export const CORRELATED_RULES: ModelRules = {
  revision: 1,
  summary: "The correlated model is the report's, with correlation kept in pricing.",
  comparedWith: 'published',
  forecastFrom: 'correlated',
  carryLostOnDefault: 1,
  fallback: 'fallback_correlated',
  hasPremiumCurve: false,
};
