import type { Model } from '../../credit/models';
import { CORRELATED_RULES } from './correlated/rules';
import { MARKET_RULES } from './market/rules';
import type { ModelRules } from './model';
import { PUBLISHED_RULES } from './published/rules';

export const MODEL_RULES: Readonly<Record<Model, ModelRules>> = {
  published: PUBLISHED_RULES,
  correlated: CORRELATED_RULES,
  market: MARKET_RULES,
};
