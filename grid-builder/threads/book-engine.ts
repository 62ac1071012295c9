/** A book's runs of the engine, shared out among threads. */
import { isDeepStrictEqual } from 'node:util';
import type { BookEngine } from '../../src/book/engine-runs';
import type { ModelRun, ModelTask } from '../../src/book/model-run';
import type { Flags } from '../cli/flags';
import { threadCount, withThreads } from './threads';

export type RememberedRuns = { readonly task: ModelTask; readonly run: ModelRun }[];

/** A task that is in `remembered` is not run again, and each new one is added to it. */
export function withBookEngine<Result>(
  flags: Flags,
  work: (engine: BookEngine) => Promise<Result>,
  remembered?: RememberedRuns,
): Promise<Result> {
  return withThreads(threadCount(flags), 'Valuing the book', (runTask) => {
    const answer = async (task: ModelTask): Promise<ModelRun> => {
      const known = remembered?.find((each) => isDeepStrictEqual(each.task, task));
      if (known) return known.run;
      const run = await runTask('runModel', task);
      remembered?.push({ task, run });
      return run;
    };
    return work((tasks) => Promise.all(tasks.map(answer)));
  });
}
