/** Feeds the workers: merges equal queries, batches related ones, caches, and drops cancelled work. */
import { LRUCache } from 'lru-cache';
import { poolKey, poolLabel } from '../../credit/pool';
import type { Answer } from '../../grid/answer';
import type { Query } from '../../grid/query';
import type { EngineWorker } from '../worker/start-worker';
import { asError, cancellation, type Outcome } from './outcome';

/** Large enough to share a pool's work, small enough that cells fill in as the work goes on. */
const BATCH_SIZE = 16;
/** About 2 kB each, with the key. */
const CACHED_ANSWERS = 20_000;

type Engine = Pick<EngineWorker, 'answer' | 'stop'>;

interface Job {
  readonly key: string;
  /** Jobs of one group share their pool and assumptions, and so part of their work. */
  readonly group: string;
  readonly query: Query;
  readonly gridId: string;
  readonly callers: { signal: AbortSignal; resolve: (outcome: Outcome<Answer>) => void }[];
}

/** A worker, started on first use, and the batch that it has. */
interface Lane {
  worker: Engine | null;
  running: readonly Job[] | null;
}

const isAbandoned = (job: Job): boolean => job.callers.every(({ signal }) => signal.aborted);

export class LiveQueue {
  private readonly cache = new LRUCache<string, Answer>({ max: CACHED_ANSWERS });
  /** Waiting and running, oldest first. */
  private readonly jobs = new Map<string, Job>();
  private readonly lanes: readonly Lane[];
  private reviewIsDue = false;

  constructor(
    private readonly startWorker: () => Engine,
    workers = 1,
  ) {
    this.lanes = Array.from({ length: workers }, () => ({ worker: null, running: null }));
  }

  /** Always resolves: a failure or a cancellation is an error in that query's place. */
  answer(
    queries: readonly Query[],
    gridId: string,
    signal: AbortSignal,
  ): Promise<Outcome<Answer>[]> {
    signal.addEventListener('abort', () => this.reviewSoon(), { once: true });
    this.reviewSoon();
    return Promise.all(queries.map((query) => this.request(query, gridId, signal)));
  }

  private request(query: Query, gridId: string, signal: AbortSignal): Promise<Outcome<Answer>> {
    const group = JSON.stringify([
      gridId,
      poolLabel(query.pool),
      poolKey(query.pool),
      query.assumptions,
    ]);
    const key = JSON.stringify(query.tranche) + group;
    const cached = this.cache.get(key);
    if (cached) return Promise.resolve(cached);

    const job = this.jobs.get(key) ?? { key, group, query, gridId, callers: [] };
    this.jobs.set(key, job);
    return new Promise((resolve) => job.callers.push({ signal, resolve }));
  }

  /** Waits a turn, so that one recalculation's calls and cancellations are seen together. */
  private reviewSoon(): void {
    if (this.reviewIsDue) return;
    this.reviewIsDue = true;
    setTimeout(() => {
      this.reviewIsDue = false;
      this.review();
    });
  }

  private review(): void {
    for (const lane of this.lanes) {
      // The engine is synchronous: only ending its worker interrupts it.
      if (lane.running?.every(isAbandoned)) stopWorker(lane);
    }
    const cancelled = cancellation();
    for (const job of this.waiting()) if (isAbandoned(job)) this.settle(job, cancelled);
    for (const lane of this.lanes) {
      const batch = lane.running ? [] : this.nextBatch();
      if (batch.length > 0) void this.run(lane, batch);
    }
  }

  private waiting(): Job[] {
    const running = new Set(this.lanes.flatMap((lane) => lane.running ?? []));
    return [...this.jobs.values()].filter((job) => !running.has(job));
  }

  /** A pool that no other worker has comes first, since two would each build its scenarios. */
  private nextBatch(): Job[] {
    const jobs = this.waiting();
    const isTaken = ({ group }: Job): boolean =>
      this.lanes.some(({ running }) => running?.[0].group === group);
    const first = jobs.find((job) => !isTaken(job)) ?? jobs[0];
    return jobs.filter((job) => job.group === first.group).slice(0, BATCH_SIZE);
  }

  private async run(lane: Lane, batch: readonly Job[]): Promise<void> {
    lane.running = batch;
    const outcomes = await this.compute(lane, batch).catch(asError);
    if (lane.running !== batch) return;

    lane.running = null;
    if (outcomes instanceof Error) stopWorker(lane);
    batch.forEach((job, index) =>
      this.settle(job, outcomes instanceof Error ? outcomes : outcomes[index]),
    );
    // At once, not on a timer: browsers slow the timers of a hidden page to one a second.
    this.review();
  }

  private async compute(lane: Lane, batch: readonly Job[]): Promise<Outcome<Answer>[]> {
    lane.worker ??= this.startWorker();
    const queries = batch.map((job) => job.query);
    return lane.worker.answer(queries, batch[0].gridId);
  }

  private settle(job: Job, outcome: Outcome<Answer>): void {
    this.jobs.delete(job.key);
    if (!(outcome instanceof Error)) this.cache.set(job.key, outcome);
    for (const { resolve } of job.callers) resolve(outcome);
  }
}

function stopWorker(lane: Lane): void {
  lane.worker?.stop();
  lane.worker = lane.running = null;
}
