/**
 * The page's handle on the worker. Every call settles, whatever becomes of the worker.
 *
 * A worker that the browser kills raises no event, and a busy one cannot say that it is alive, so
 * a short time limit would end a large tape's honest work. Instead the worker holds a Web Lock,
 * which passes to the page the moment that it dies.
 */
import { wrap } from 'comlink';
import type { Answer } from '../../grid/answer';
import type { Query } from '../../grid/query';
import type { ReturnDistribution } from '../../risk/return-distribution';
import type { Result } from '../functions/result';
import type { Outcome } from '../runtime/outcome';
import type { AnalyticCall, Engine, Failure } from './engine';

const START_PATIENCE_MS = 120_000;
/** The last resort, for a browser without Web Locks. */
const WORK_PATIENCE_MS = 3_600_000;

/** One call at a time. A call rejects if the worker dies, after which it is of no further use. */
export interface EngineWorker {
  answer(queries: readonly Query[], gridId: string): Promise<Outcome<Answer>[]>;
  analyse(call: AnalyticCall): Promise<Result>;
  distribution(query: Query): Promise<ReturnDistribution | null>;
  /** A call under way rejects with `reason`. */
  stop(reason?: Error): void;
}

export function startWorker(): EngineWorker {
  const worker = new Worker(
    // @ts-expect-error The package is CommonJS to tsc, but webpack finds a worker by this form.
    /* webpackChunkName: "engine" */ new URL('./engine.ts', import.meta.url),
  );
  const engine = wrap<Engine>(worker);
  let failCall: (error: Error) => void = () => {};
  let death: Error | null = null;

  function stop(reason = engineFailure('stopped')): void {
    worker.terminate();
    failCall((death ??= reason));
  }
  worker.addEventListener('error', () => stop());

  const lock = `tranchevar-worker-${crypto.randomUUID()}`;
  const started = engine.holdLock(lock).then(
    () => void navigator.locks.request(lock, () => stop()),
    () => {},
  );

  async function within<T>(patienceMs: number, call: () => Promise<T>): Promise<T> {
    if (death) throw death;
    const died = new Promise<never>((_, reject) => (failCall = reject));
    const timer = setTimeout(() => stop(engineFailure('did not answer in time')), patienceMs);
    try {
      return await Promise.race([call(), died]);
    } finally {
      clearTimeout(timer);
    }
  }

  async function watched<T>(call: () => Promise<T>): Promise<T> {
    await within(START_PATIENCE_MS, () => started);
    return within(WORK_PATIENCE_MS, call);
  }

  return {
    async answer(queries, gridId) {
      const replies = await watched(() => engine.answer(queries, gridId));
      return replies.map((reply) => ('failure' in reply ? revive(reply) : reply));
    },
    async analyse(call) {
      const rows = await watched(() => engine.analyse(call));
      return rows.map((row) => row.map((cell) => (typeof cell === 'object' ? revive(cell) : cell)));
    },
    distribution: (query) => watched(() => engine.returnDistribution(query)),
    stop,
  };
}

const revive = ({ failure }: Failure): Error => Object.assign(new Error(), failure);

function engineFailure(cause: string): Error {
  return new Error(`The live engine ${cause}. Recalculate; if this lasts, reopen the workbook.`);
}
