import type { Caution, ModelRules } from '../model';

/** A fraction a year. A larger premium is a distressed price, which does not scale as spreads do. */
export const HIGHEST_MOVING_PREMIUM = 0.2;

const CAPPED: Caution = {
  code: 'premium_capped',
  message:
    "The note's risk premium is over 20% a year, and only 20% of it is taken to move with the " +
    'market. Check its coupon and price.',
};

const OTHER_HORIZON: Caution = {
  code: 'other_horizon',
  message:
    "The market model's defaults are calibrated for a horizon of one year. They overstate risk " +
    'over a shorter one, and are untested over a longer one.',
};

export const MARKET_RULES: ModelRules = {
  revision: 1,
  summary: 'The market model is estimated from history, and suits real CLO notes.',
  inBrief: 'Estimated from history, and made for real CLO notes',
  comparedWith: 'published',
  forecastFrom: 'market',
  carryLostOnDefault: 1,
  fallback: 'fallback_correlated',
  hasPremiumCurve: true,
  cautions({ risk_premium_bp, curve_premium_bp }, { horizon }) {
    const premium = Math.max(risk_premium_bp ?? 0, curve_premium_bp ?? 0) / 10_000;
    return [
      ...(premium > HIGHEST_MOVING_PREMIUM ? [CAPPED] : []),
      ...(horizon === 1 ? [] : [OTHER_HORIZON]),
    ];
  },
};
