/** Runs analytic functions one at a time on a worker of their own, so that no VaR waits for them. */
import { LRUCache } from 'lru-cache';
import type { Result } from '../functions/result';
import type { AnalyticCall } from '../worker/engine';
import type { EngineWorker } from '../worker/start-worker';
import { cancellation } from './outcome';

/** Of the calls' text, which holds their ranges. */
const CACHED_CHARACTERS = 10_000_000;

type Engine = Pick<EngineWorker, 'analyse' | 'stop'>;

export class AnalyticQueue {
  private readonly cache = new LRUCache<string, Result>({
    maxSize: CACHED_CHARACTERS,
    sizeCalculation: (_, key) => key.length,
  });
  private last: Promise<unknown> = Promise.resolve();
  private worker: Engine | null = null;

  constructor(private readonly startWorker: () => Engine) {}

  /** Rejects if cancelled, or if the worker dies. */
  run(call: AnalyticCall, gridId: string, signal: AbortSignal): Promise<Result> {
    const key = JSON.stringify([gridId, call.name, call.args]);
    const result = this.last.then(() => this.cache.get(key) ?? this.compute(call, key, signal));
    this.last = result.catch(() => {});
    return result;
  }

  private async compute(call: AnalyticCall, key: string, signal: AbortSignal): Promise<Result> {
    if (signal.aborted) throw cancellation();
    const worker = (this.worker ??= this.startWorker());
    const cancel = (): void => worker.stop(cancellation());
    signal.addEventListener('abort', cancel);
    try {
      const result = await worker.analyse(call);
      this.cache.set(key, result);
      return result;
    } catch (error) {
      worker.stop();
      this.worker = null;
      throw error;
    } finally {
      signal.removeEventListener('abort', cancel);
    }
  }
}
