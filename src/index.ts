/** The library's public API. Each function's comment has an example, which a test runs. */
export { InputError } from './credit/input-error';
export type { Answer } from './grid/answer';
export type { Grid } from './grid/grid';
export { bookReport, type BookResult, bookRisk, type BookRiskOptions } from './library/book';
export { type DealInput, type DealOptions, type DealReport, dealRisk } from './library/deal';
export { compareGrids, type ComparisonOptions, parseGrid } from './library/grids';
export type { AssumptionOptions, GridOptions, StressInput } from './library/options';
export { poolRisk } from './library/pool';
export type { PoolInput } from './library/pools';
export {
  type PricedTranche,
  type PriceOptions,
  type PriceResult,
  tranchePrice,
} from './library/price';
export {
  type PricedPool,
  sizeTranches,
  type SizingOptions,
  type SizingResult,
} from './library/sizing';
export {
  solvency,
  type SolvencyNotesOptions,
  type SolvencyOptions,
  type SolvencyReport,
} from './library/solvency';
export type { TableInput } from './library/tables';
export { type TrancheInput, trancheRisk, trancheVar } from './library/tranche';
export type { Diff } from './review/compare-grids';
export type { PoolResult } from './review/describe-pool';
export type { TrancheResult } from './tranche/analyse-tranche';
