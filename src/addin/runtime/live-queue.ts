/** Feeds the worker: merges equal queries, batches related ones, caches, and drops cancelled work. */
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

const isAbandoned = (job: Job): boolean => job.callers.every(({ signal }) => signal.aborted);

export class LiveQueue {
  private readonly cache = new LRUCache<string, Answer>({ max: CACHED_ANSWERS });
  /** Waiting and running, oldest first. */
  private readonly jobs = new Map<string, Job>();
  private running: readonly Job[] | null = null;
  private worker: Engine | null = null;
  private reviewIsDue = false;

  constructor(private readonly startWorker: () => Engine) {}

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
      this.dropAbandonedJobs();
      if (!this.running && this.jobs.size > 0) void this.run(this.nextBatch());
    });
  }

  private dropAbandonedJobs(): void {
    // The engine is synchronous: only ending its worker interrupts it.
    if (this.running?.every(isAbandoned)) this.stopWorker();
    const cancelled = cancellation();
    for (const job of this.jobs.values()) {
      if (isAbandoned(job) && !this.running?.includes(job)) this.settle(job, cancelled);
    }
  }

  private nextBatch(): Job[] {
    const jobs = [...this.jobs.values()];
    return jobs.filter((job) => job.group === jobs[0].group).slice(0, BATCH_SIZE);
  }

  private async run(batch: readonly Job[]): Promise<void> {
    this.running = batch;
    const outcomes = await this.compute(batch).catch(asError);
    if (this.running !== batch) return;

    this.running = null;
    if (outcomes instanceof Error) this.stopWorker();
    batch.forEach((job, index) =>
      this.settle(job, outcomes instanceof Error ? outcomes : outcomes[index]),
    );
    // At once, not on a timer: browsers slow the timers of a hidden page to one a second.
    this.dropAbandonedJobs();
    if (this.jobs.size > 0) void this.run(this.nextBatch());
  }

  private async compute(batch: readonly Job[]): Promise<Outcome<Answer>[]> {
    this.worker ??= this.startWorker();
    const queries = batch.map((job) => job.query);
    return this.worker.answer(queries, batch[0].gridId);
  }

  private stopWorker(): void {
    this.worker?.stop();
    this.worker = null;
    this.running = null;
  }

  private settle(job: Job, outcome: Outcome<Answer>): void {
    this.jobs.delete(job.key);
    if (!(outcome instanceof Error)) this.cache.set(job.key, outcome);
    for (const { resolve } of job.callers) resolve(outcome);
  }
}
