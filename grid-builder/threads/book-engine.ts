/** A book's runs of the engine, shared out among threads. */
import type { BookEngine } from '../../src/book/engine-runs';
import type { Flags } from '../cli/flags';
import { threadCount, withThreads } from './threads';

export function withBookEngine<Result>(
  flags: Flags,
  work: (engine: BookEngine) => Promise<Result>,
): Promise<Result> {
  return withThreads(threadCount(flags), 'Valuing the book', (runTask) =>
    work((tasks) => Promise.all(tasks.map((task) => runTask('runModel', task)))),
  );
}
