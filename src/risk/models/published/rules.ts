import type { ModelRules } from '../model';

export const PUBLISHED_RULES: ModelRules = {
  revision: 1,
  summary:
    'The published model reproduces the report. It prices without correlation, which understates mezzanine risk.',
  inBrief: "A 2026 study's method; it understates mid-ranking notes' risk",
  comparedWith: 'correlated',
  // It prices and simulates with different models, so its own expected return is an artefact.
  forecastFrom: 'correlated',
  // The report pays carry on the period's average notional, though it prices on the closing one.
  carryLostOnDefault: 0.5,
  fallback: 'fallback_published',
  hasPremiumCurve: false,
};
