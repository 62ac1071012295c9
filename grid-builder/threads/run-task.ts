/** A worker thread's entry. An error loses its class between threads, so bad input goes as data. */
import { isInputError } from '../../src/credit/input-error';
import { type TaskName, TASKS } from './tasks';

export type TaskOutcome<Result> = { readonly result: Result } | { readonly refusal: string };

export async function runTask(task: {
  name: TaskName;
  input: never;
}): Promise<TaskOutcome<unknown>> {
  try {
    return { result: (await TASKS[task.name]())(task.input) };
  } catch (error) {
    if (isInputError(error)) return { refusal: error.message };
    throw error;
  }
}
