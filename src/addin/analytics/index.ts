import type { Analytic } from './analytic';
import { baseCorrelationTable } from './base-correlation';
import { dealRisk } from './deal-risk';
import { portfolioVarOfRange } from './portfolio-var';
import { tranchePrice, trancheRating, trancheSensitivities } from './pricing-functions';
import { trancheCapital } from './tranche-capital';
import { trancheSize } from './tranche-size';

export const ANALYTICS = {
  TRANCHECAPITAL: trancheCapital,
  PORTFOLIOVAR: portfolioVarOfRange,
  TRANCHEPRICE: tranchePrice,
  TRANCHEGREEKS: trancheSensitivities,
  TRANCHERATING: trancheRating,
  BASECORRELATION: baseCorrelationTable,
  TRANCHESIZE: trancheSize,
  DEALRISK: dealRisk,
} satisfies Record<string, Analytic>;

export type AnalyticName = keyof typeof ANALYTICS;
