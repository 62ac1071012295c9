/** The Web Worker's entry: the only place in the add-in where the engine runs. */
import { expose } from 'comlink';
import type { Answer } from '../../grid/answer';
import { answerLive } from '../../grid/live';
import type { Query } from '../../grid/query';
import { attempt } from '../runtime/outcome';

/** An Error would lose its name on the way to the page, and with it the mark of bad input. */
type Reply = Answer | { readonly failure: Pick<Error, 'name' | 'message'> };

function answer(queries: readonly Query[], gridId: string): Reply[] {
  const answers = attempt(() => answerLive(queries, gridId));
  if (!(answers instanceof Error)) return answers;
  // One query's failure must not cost the others their answers.
  if (queries.length > 1) return queries.flatMap((query) => answer([query], gridId));
  return [{ failure: { name: answers.name, message: answers.message } }];
}

const engine = { answer };
export type Engine = typeof engine;

expose(engine);
