import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../../src/credit/input-error';
import { parseQuantity } from '../../src/input/numbers';
import type { Flags } from '../cli/flags';
import type { TaskOutcome } from './run-task';
import type { TaskInput, TaskName, TaskResult } from './tasks';

/** Each thread takes some 200 MB, and a grid has too few surfaces to feed many more. */
const MOST_THREADS_UNASKED = 4;

export function threadCount({ threads }: Flags): number {
  return threads === undefined
    ? Math.min(MOST_THREADS_UNASKED, availableParallelism())
    : parseQuantity('threads', threads, { unit: 'count', min: 1, max: 64 });
}

export type RunTask = <Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
) => Promise<TaskResult<Name>>;

/** Lends `work` some threads, under a progress bar that counts the tasks it has given them. */
export async function withThreads<Result>(
  threads: number,
  title: string,
  work: (run: RunTask) => Promise<Result>,
): Promise<Result> {
  const [{ Piscina }, { startProgress }] = await Promise.all([
    import('piscina'),
    import('../cli/progress.js'),
  ]);
  const pool = new Piscina({
    filename: join(__dirname, 'run-task.js'),
    name: 'runTask',
    minThreads: threads,
    maxThreads: threads,
  });
  const progress = startProgress(title);
  try {
    return await work(async (name, input) => {
      progress.expect();
      const outcome = (await pool.run({ name, input })) as TaskOutcome<TaskResult<typeof name>>;
      if ('refusal' in outcome)
        throw new InputError(outcome.refusal.problem, outcome.refusal.remedy);
      progress.advance();
      return outcome.result;
    });
  } finally {
    progress.stop();
    await pool.destroy();
  }
}

/** Runs a task on each input. Results are in the inputs' order. */
export function mapOnThreads<Name extends TaskName>(
  name: Name,
  inputs: readonly TaskInput<Name>[],
  title: string,
  flags: Flags,
): Promise<TaskResult<Name>[]> {
  const threads = Math.max(1, Math.min(threadCount(flags), inputs.length));
  return withThreads(threads, title, (run) => Promise.all(inputs.map((input) => run(name, input))));
}
