/** All that a solvency result is made from, once the engine has run. */
import type { PortfolioRisk } from '../../src/book/portfolio-var';
import type { CapitalConstants } from '../../src/capital/constants';
import type { FundInputs } from '../../src/capital/finnish-view';
import type { Answer } from '../../src/grid/answer';
import type { SolvencyHolding } from '../../src/input/solvency-holdings';

export interface SolvencyInputs {
  readonly holdings: readonly SolvencyHolding[];
  readonly risk: PortfolioRisk;
  /** For each holding, the answers to `inOtherModels`. */
  readonly otherModels: readonly (readonly Answer[])[];
  readonly fund: FundInputs;
  readonly constants: CapitalConstants;
  readonly asOf: string;
}
