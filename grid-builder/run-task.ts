/** A worker thread's entry. An error loses its class between threads, so bad input goes as data. */
import { isInputError } from '../src/credit/input-error';
import * as tasks from './worker';

export type TaskOutcome<Result> = { readonly result: Result } | { readonly refusal: string };

export function runTask(task: { name: keyof typeof tasks; input: never }): TaskOutcome<unknown> {
  try {
    return { result: tasks[task.name](task.input) };
  } catch (error) {
    if (isInputError(error)) return { refusal: error.message };
    throw error;
  }
}
