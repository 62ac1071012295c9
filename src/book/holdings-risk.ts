/** The VaR of a table of holdings whose terms are all given, and each holding's part in it. */
import type { Holding } from './input/holdings';
import { type PortfolioRisk, portfolioVar, type Position } from './portfolio-var';

/** In the notionals' currency. */
export interface HoldingsRisk extends PortfolioRisk {
  readonly holdings: readonly {
    readonly name: string;
    /** Its VaR if it were held alone. */
    readonly own_var: number;
    readonly contribution: number;
  }[];
}

export function holdingsRisk(holdings: readonly Holding[]): HoldingsRisk {
  const risk = portfolioVar(holdings.map(toPosition));
  return {
    ...risk,
    holdings: holdings.map(({ name, notional }, at) => ({
      name,
      own_var: notional * risk.standalone[at].final_var_97_1y,
      contribution: risk.contributions[at],
    })),
  };
}

export function toPosition({ notional, deal, query }: Holding): Position {
  return { notional, deal, request: query };
}
