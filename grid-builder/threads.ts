import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Piscina } from 'piscina';
import { InputError } from '../src/credit/input-error';
import { parseQuantity } from '../src/input/numbers';
import type { Flags } from './flags';
import { startProgress } from './progress';
import type { TaskOutcome } from './run-task';
import type * as tasks from './worker';

type Tasks = typeof tasks;

/** Each thread takes some 200 MB, and a grid has too few surfaces to feed many more. */
const MOST_THREADS_UNASKED = 4;

export function threadCount({ threads }: Flags): number {
  return threads === undefined
    ? Math.min(MOST_THREADS_UNASKED, availableParallelism())
    : parseQuantity('threads', threads, { unit: 'count', min: 1, max: 64 });
}

/** Runs a task on each input, under a progress bar. Results are in the inputs' order. */
export async function mapOnThreads<Name extends keyof Tasks>(
  name: Name,
  inputs: readonly Parameters<Tasks[Name]>[0][],
  title: string,
  flags: Flags,
): Promise<ReturnType<Tasks[Name]>[]> {
  const threads = Math.max(1, Math.min(threadCount(flags), inputs.length));
  const pool = new Piscina({
    filename: join(__dirname, 'run-task.js'),
    name: 'runTask',
    minThreads: threads,
    maxThreads: threads,
  });
  const progress = startProgress(title, inputs.length);
  try {
    return await Promise.all(
      inputs.map(async (input) => {
        const outcome = (await pool.run({ name, input })) as TaskOutcome<ReturnType<Tasks[Name]>>;
        if ('refusal' in outcome) throw new InputError(outcome.refusal);
        progress.advance();
        return outcome.result;
      }),
    );
  } finally {
    progress.stop();
    await pool.destroy();
  }
}
