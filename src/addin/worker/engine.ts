/** The Web Worker's entry: the only place in the add-in where the engine runs. */
import { expose } from 'comlink';
import type { Answer } from '../../grid/answer';
import { answerLive } from '../../grid/live';
import type { Query } from '../../grid/query';
import { returnDistribution } from '../../risk/return-distribution';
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

/** Takes a Web Lock for as long as this worker lives. Rejects where the browser gives none. */
function holdLock(name: string): Promise<void> {
  return new Promise((held, refused) => {
    navigator.locks.request(name, () => new Promise<never>(() => held())).catch(refused);
  });
}

const engine = { answer, returnDistribution, holdLock };
export type Engine = typeof engine;

expose(engine);
