import type { Model } from '../../credit/models';
import { CORRELATED_ENGINE } from './correlated/engine';
import { MARKET_ENGINE } from './market/engine';
import type { ModelEngine } from './model';
import { PUBLISHED_ENGINE } from './published/engine';

export const MODEL_ENGINES: Readonly<Record<Model, ModelEngine>> = {
  published: PUBLISHED_ENGINE,
  correlated: CORRELATED_ENGINE,
  market: MARKET_ENGINE,
};
