import { figure } from '../credit/figure';
import type { RiskRequest } from './request';

export const COMPARISON_FIGURES = {
  final_var_97_1y: figure('Final VaR', 'tranche', 'The headline'),
  standard_error: figure('Std. error', 'tranche', 'Of the final VaR; 0 without sampling'),
  loss_var_97_1y: figure('Loss VaR', 'tranche', 'From defaults alone'),
  expected_shortfall_97_1y: figure('Shortfall', 'tranche', 'The mean loss beyond the VaR'),
  fair_spread_bp: figure('Fair spread', 'bp', "On the VaR engine's conventions"),
};

export function underCopula(request: RiskRequest, copula: string): RiskRequest {
  return { ...request, assumptions: { ...request.assumptions, model: 'correlated', copula } };
}
