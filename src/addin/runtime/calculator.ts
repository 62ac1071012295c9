/** What the functions and the pane share: answers from a grid at once, the rest live. */
import type { Answer } from '../../grid/answer';
import type { Grid } from '../../grid/grid';
import { lookUp } from '../../grid/look-up';
import type { Query } from '../../grid/query';
import type { ReturnDistribution } from '../../risk/return-distribution';
import type { AnalyticName } from '../analytics';
import type { Range } from '../functions/ranges';
import type { Result } from '../functions/result';
import type { EngineWorker } from '../worker/start-worker';
import { AnalyticQueue } from './analytic-queue';
import { andThen, type Eventually } from './eventually';
import type { GridSource } from './grid-source';
import { LiveQueue } from './live-queue';
import { attempt, cancellation, type Outcome } from './outcome';
import type { Pinning } from './pinning';
import { checkSameEngine } from './same-engine';

/** Each can take 200 MB, and Excel needs a core too. */
const MOST_WORKERS = 3;

export class Calculator {
  private readonly live: LiveQueue;
  private readonly analytics: AnalyticQueue;

  constructor(
    private readonly grids: GridSource,
    readonly pinning: Pinning,
    private readonly startWorker: () => EngineWorker,
  ) {
    this.live = new LiveQueue(
      startWorker,
      Math.min(MOST_WORKERS, navigator.hardwareConcurrency || 1),
    );
    this.analytics = new AnalyticQueue(startWorker);
  }

  /**
   * The workbook's grid, or the one with that label or id. Its assumptions and pools are what a
   * user's arguments and options start from.
   */
  grid(name?: string): Eventually<Grid> {
    return name === undefined ? this.pinning.grid() : this.grids.named(name);
  }

  /** An outcome for each query, in order. A query that is already an error stays one. */
  answer(queries: readonly Outcome<Query>[], signal: AbortSignal): Eventually<Outcome<Answer>[]> {
    return andThen(this.grid(), (grid) => this.answerFrom(grid, queries, signal));
  }

  /** In mode auto, the engine also replaces a grid's answer that `suffices` turns down. */
  answerFrom(
    grid: Grid,
    queries: readonly Outcome<Query>[],
    signal: AbortSignal,
    suffices: (answer: Answer) => boolean = () => true,
  ): Eventually<Outcome<Answer>[]> {
    const fromGrid = (query: Query): Answer | null => {
      const answer = lookUp(query, grid);
      if (answer && (query.mode === 'grid' || suffices(answer))) return answer;
      checkSameEngine(grid, query.assumptions.model, 'Use mode=grid, or a grid from this release.');
      return null;
    };
    const found = queries.map((query) =>
      query instanceof Error ? query : attempt(() => fromGrid(query)),
    );
    if (found.every((outcome) => outcome !== null)) return found;

    const missed = queries.filter((_, index) => found[index] === null) as Query[];
    return this.live.answer(missed, grid.grid_id, signal).then((computed) => {
      let next = 0;
      return found.map((outcome) => outcome ?? computed[next++]);
    });
  }

  analyse(
    name: AnalyticName,
    args: readonly Range[],
    grid: Grid,
    signal: AbortSignal,
  ): Promise<Result> {
    const { assumptions, pools, as_of, revisions } = grid;
    const call = { name, args, background: { assumptions, pools, as_of, revisions } };
    return this.analytics.run(call, grid.grid_id, signal);
  }

  /** Always live, on a worker of its own so that no cell waits for a chart. Rejects if cancelled. */
  async distribution(query: Query, signal: AbortSignal): Promise<ReturnDistribution | null> {
    checkSameEngine(await this.grid(), query.assumptions.model);
    if (signal.aborted) throw cancellation();
    const worker = this.startWorker();
    const stop = (): void => worker.stop(cancellation());
    signal.addEventListener('abort', stop);
    try {
      return await worker.distribution(query);
    } finally {
      signal.removeEventListener('abort', stop);
      worker.stop();
    }
  }
}
