/** All that a solvency result is made from, once the engine has run. */
import type { Spelling } from '../credit/advice';
import type { PortfolioRisk } from '../book/portfolio-var';
import type { CapitalConstants } from './constants';
import type { FundInputs } from './finnish-view';
import type { Answer } from '../grid/answer';
import type { SolvencyHolding } from './input/solvency-holdings';

export interface SolvencyInputs {
  readonly holdings: readonly SolvencyHolding[];
  readonly risk: PortfolioRisk;
  /** For each holding, the answers to `inOtherModels`. */
  readonly otherModels: readonly (readonly Answer[])[];
  /** Shares of notional: each holding's expected return in its own model, if a book has given it. */
  readonly ownReturns?: readonly number[];
  readonly fund: FundInputs;
  readonly constants: CapitalConstants;
  readonly asOf: string;
  /** For the options that warnings mention. */
  readonly spelling: Spelling;
}
