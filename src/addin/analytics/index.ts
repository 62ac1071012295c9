import type { Analytic } from './analytic';
import { portfolioVarOfRange } from './portfolio-var';
import { trancheCapital } from './tranche-capital';

export const ANALYTICS = {
  TRANCHECAPITAL: trancheCapital,
  PORTFOLIOVAR: portfolioVarOfRange,
} satisfies Record<string, Analytic>;

export type AnalyticName = keyof typeof ANALYTICS;
