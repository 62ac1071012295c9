/** From a table of holdings to their portfolio VaR, Finnish solvency limit and regulatory capital. */
import type { BookResult } from '../book/book-result';
import { toPosition } from '../book/holdings-risk';
import { readHoldings } from '../book/input/read-holdings';
import { type PortfolioRisk, portfolioVar, type Position } from '../book/portfolio-var';
import type { Assumptions } from '../credit/assumptions';
import { wording } from '../credit/input-error';
import type { NamedPool, Pool } from '../credit/pool';
import type { Answer } from '../grid/answer';
import type { Grid } from '../grid/grid';
import { answerLive } from '../grid/live';
import { inOtherModels } from '../grid/query';
import type { Exchange, ExchangeInput } from '../input/currencies';
import { today } from '../input/grid-notes';
import type { Settings } from '../input/options';
import type { TableSource } from '../input/table/source';
import { presetWarningsWithoutStresses } from '../risk/preset-warnings';
import type { RiskRequest } from '../risk/request';
import { type CapitalConstants, SHIPPED_CONSTANTS } from './constants';
import { type FundInputs, NO_FUND_INPUTS } from './finnish-view';
import { inOneCurrency, solvencySchema } from './input/solvency-holdings';
import { type Provenance, provenanceOf } from './provenance';
import { holdingWarnings } from './remarks';
import { type SolvencyResult, solvencyResult } from './solvency-result';

/** What is asked alike of a table of holdings and of a list of notes. */
export interface SolvencyBasis {
  /** The one that the settings started from. */
  readonly grid?: Grid | null;
  /** YYYY-MM-DD. By default the grid's, or today. */
  readonly asOf?: string | null;
  readonly fund?: FundInputs;
  readonly constants?: CapitalConstants;
  readonly files?: Provenance['files'];
}

export interface SolvencyRequest extends SolvencyBasis, ExchangeInput {
  readonly holdings: TableSource;
  readonly settings: Settings;
  /** Those that the table may name. */
  readonly namedPools?: readonly NamedPool[];
  /** Every holding's, for a table that describes none. */
  readonly commonPool?: Pool;
}

/** The content of solvency.json. */
export type SolvencyReport = Provenance &
  Exchange &
  SolvencyResult & {
    readonly assumptions: Assumptions;
    /** Only for a list of notes: its figures as a book, with the holdings in the same order. */
    readonly book?: BookResult;
  };

/** The calls on the engine, wherever they run. */
export interface SolvencyEngine {
  readonly answer: (requests: readonly RiskRequest[]) => Promise<Answer[]>;
  readonly combine: (positions: readonly Position[]) => Promise<PortfolioRisk>;
}

const IN_PLACE: SolvencyEngine = {
  answer: (requests) => Promise.resolve(answerLive(requests, null)),
  combine: (positions) => Promise.resolve(portfolioVar(positions)),
};

/** `notify` hears of what the table holds that was not read, before the engine runs. */
export async function analyseSolvency(
  request: SolvencyRequest,
  notify: (notice: string) => void,
  engine: SolvencyEngine = IN_PLACE,
): Promise<SolvencyReport> {
  const { settings, namedPools = [], grid = null, files = {} } = request;
  const { fund = NO_FUND_INPUTS, constants = SHIPPED_CONSTANTS } = request;
  const asOf = request.asOf ?? grid?.as_of ?? today();
  const schema = solvencySchema(settings, namedPools, request.commonPool);
  const { spelling } = request.holdings;
  const read = readHoldings(request.holdings, schema, request);
  const { exchange, notices, doubts, omissions } = read;
  const holdings = wording(spelling, () =>
    read.holdings.map((each) => inOneCurrency(each, exchange)),
  );
  for (const notice of notices) notify(notice);

  const comparisons = holdings.map(({ query }) => inOtherModels(query));
  const answers = await engine.answer(comparisons.flat());
  const otherModels = comparisons.map(({ length }) => answers.splice(0, length));
  const risk = await engine.combine(holdings.map(toPosition));

  const { assumptions } = settings;
  const inputs = { holdings, risk, otherModels, fund, constants, asOf, spelling };
  const result = solvencyResult(inputs);
  return {
    ...provenanceOf({ asOf, grid, assumptions, constants, files }),
    ...exchange,
    ...result,
    warnings: [
      ...presetWarningsWithoutStresses(assumptions),
      ...doubts,
      ...omissions,
      ...result.warnings,
      ...holdingWarnings(inputs),
    ],
    assumptions,
  };
}
