/** A deal through its waterfall: each tranche's figures, and the cash flows of one scenario. */
import type { Assumptions } from '../credit/assumptions';
import { unitsOf } from '../credit/figure';
import { chunks } from '../maths/arrays';
import { ENGINE_VERSION } from '../version';
import {
  type DealResult,
  dealResult,
  type DealWork,
  type DoneWork,
  doWork,
  planDeal,
} from './analysis';
import { scriptedFlows } from './collateral/flows';
import type { Deal, Stress } from './deal';
import { parseDefaults, type RunOptions, withSampling } from './input/run-options';
import type { LifetimeTally } from './lifetime';
import { DEAL_POOL_FIGURES, DEAL_TRANCHE_FIGURES } from './outputs';
import { statementOf } from './statement';

export interface DealRequest extends RunOptions {
  readonly deal: Deal;
  /** Those that the deal was read with, as is `stress`. */
  readonly assumptions: Assumptions;
  readonly stress?: Stress | null;
}

/** The content of deal.json. */
export interface DealReport
  extends DealResult, Pick<Deal, 'name' | 'notional' | 'maturity' | 'paths' | 'seed'> {
  readonly stress: Stress | null;
  readonly engine_version: string;
  /** With the defaults that were asked for, or else the expected ones. */
  readonly scenario: {
    readonly defaults: readonly number[];
    readonly cash_flows: ReturnType<typeof statementOf>;
  };
  readonly assumptions: Pick<Assumptions, 'confidence' | 'pd' | 'spread_volatility'>;
  readonly units: ReturnType<typeof unitsOf>;
}

export interface DealAnalysis {
  readonly report: DealReport;
  /** With the paths and seed that were used. */
  readonly deal: Deal;
  /** The sums over all paths, for charts. */
  readonly lifetime: LifetimeTally;
}

export function analyseDeal(request: DealRequest): DealAnalysis {
  const { work, finish } = prepare(request);
  return finish(doWork(work));
}

/** As `analyseDeal`, which a formula cannot await, with `engine` in place of `doWork`. */
export async function analyseDealWith(
  engine: (work: DealWork) => Promise<DoneWork>,
  request: DealRequest,
): Promise<DealAnalysis> {
  const { work, finish } = prepare(request);
  return finish(await engine(work));
}

function prepare(request: DealRequest): {
  work: DealWork;
  finish: (done: DoneWork) => DealAnalysis;
} {
  const { assumptions, stress = null } = request;
  const deal = withSampling(request.deal, request);
  const scripted = request.defaults === undefined ? null : parseDefaults(request.defaults, deal);
  const work = planDeal(deal, assumptions, request.var ?? true);

  const finish = (done: DoneWork): DealAnalysis => {
    const { name, notional, maturity, paths, seed } = deal;
    const { confidence, pd, spread_volatility } = assumptions;
    const defaults = scripted ?? expectedDefaults(deal, done.lifetime);
    const report = {
      ...{ name, notional, maturity, stress, paths, seed, engine_version: ENGINE_VERSION },
      ...dealResult(work, done),
      scenario: { defaults, cash_flows: statementOf(deal, scriptedFlows(deal, defaults)) },
      assumptions: { confidence, pd, spread_volatility },
      units: unitsOf(DEAL_POOL_FIGURES, DEAL_TRANCHE_FIGURES),
    };
    return { report, deal, lifetime: done.lifetime };
  };
  return { work, finish };
}

function expectedDefaults({ frequency, paths }: Deal, { defaultedPar }: LifetimeTally): number[] {
  return chunks([...defaultedPar], frequency).map(
    (year) => year.reduce((sum, par) => sum + par) / paths,
  );
}
