/** The page's handle on the worker. Every call settles, whatever becomes of the worker. */
import { wrap } from 'comlink';
import type { Answer } from '../../grid/answer';
import type { Query } from '../../grid/query';
import type { Outcome } from '../runtime/outcome';
import type { Engine } from './engine';

/** A worker that the browser kills raises no event. A batch normally takes under a few seconds. */
const PATIENCE_MS = 120_000;

export interface EngineWorker {
  /** One call at a time. Rejects if the worker dies, after which it is of no further use. */
  answer(queries: readonly Query[], gridId: string): Promise<Outcome<Answer>[]>;
  stop(): void;
}

export function startWorker(): EngineWorker {
  const worker = new Worker(
    // @ts-expect-error The package is CommonJS to tsc, but webpack finds a worker by this form.
    /* webpackChunkName: "engine" */ new URL('./engine.ts', import.meta.url),
  );
  const engine = wrap<Engine>(worker);
  let failCall: (error: Error) => void = () => {};
  let death: Error | null = null;

  function stop(cause = 'stopped'): void {
    worker.terminate();
    death ??= new Error(
      `The live engine ${cause}. Recalculate; if this lasts, reopen the workbook.`,
    );
    failCall(death);
  }
  worker.addEventListener('error', () => stop());

  async function answer(queries: readonly Query[], gridId: string): Promise<Outcome<Answer>[]> {
    if (death) throw death;
    const died = new Promise<never>((_, reject) => (failCall = reject));
    const timer = setTimeout(() => stop('did not answer in time'), PATIENCE_MS);
    try {
      const replies = await Promise.race([engine.answer(queries, gridId), died]);
      return replies.map((reply) =>
        'failure' in reply ? Object.assign(new Error(), reply.failure) : reply,
      );
    } finally {
      clearTimeout(timer);
    }
  }

  return { answer, stop };
}
