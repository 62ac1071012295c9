/** A worker thread's entry. An error loses its class between threads, so bad input goes as data. */
import { type Fault, isInputError } from '../../src/credit/input-error';
import { type TaskName, TASKS } from './tasks';

export type TaskOutcome<Result> = { readonly result: Result } | { readonly refusal: Fault };

export async function runTask(task: {
  name: TaskName;
  input: never;
}): Promise<TaskOutcome<unknown>> {
  try {
    return { result: (await TASKS[task.name]())(task.input) };
  } catch (error) {
    if (isInputError(error)) return { refusal: { problem: error.problem, remedy: error.remedy } };
    throw error;
  }
}
