/** The Web Worker's entry: the only place in the add-in where the engine runs. */
import { expose } from 'comlink';
import { asFormulaOption } from '../../credit/advice';
import { wording } from '../../credit/input-error';
import type { Answer } from '../../grid/answer';
import { answerLive } from '../../grid/live';
import type { Query } from '../../grid/query';
import { returnDistribution } from '../../risk/return-distribution';
import type { AnalyticName } from '../analytics';
import type { Background } from '../analytics/analytic';
import type { Range } from '../functions/ranges';
import { attempt } from '../runtime/outcome';

/** An Error would lose its name on the way to the page, and with it the mark of bad input. */
export interface Failure {
  readonly failure: Pick<Error, 'name' | 'message'>;
}

const asFailure = ({ name, message }: Error): Failure => ({ failure: { name, message } });

export interface AnalyticCall {
  readonly name: AnalyticName;
  readonly args: readonly Range[];
  readonly background: Background;
}

async function analyse({
  name,
  args,
  background,
}: AnalyticCall): Promise<Range<number | string | Failure>> {
  const { ANALYTICS } = await import(/* webpackChunkName: "analytics" */ '../analytics/index.js');
  const result = attempt(() => wording(asFormulaOption, () => ANALYTICS[name](args, background)));
  if (result instanceof Error) return [[asFailure(result)]];
  return result.map((row) => row.map((cell) => (cell instanceof Error ? asFailure(cell) : cell)));
}

function answer(queries: readonly Query[], gridId: string): (Answer | Failure)[] {
  const answers = attempt(() => answerLive(queries, gridId));
  if (!(answers instanceof Error)) return answers;
  // One query's failure must not cost the others their answers.
  if (queries.length > 1) return queries.flatMap((query) => answer([query], gridId));
  return [asFailure(answers)];
}

/** Takes a Web Lock for as long as this worker lives. Rejects where the browser gives none. */
function holdLock(name: string): Promise<void> {
  return new Promise((held, refused) => {
    navigator.locks.request(name, () => new Promise<never>(() => held())).catch(refused);
  });
}

const engine = { answer, analyse, returnDistribution, holdLock };
export type Engine = typeof engine;

expose(engine);
