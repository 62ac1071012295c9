/** From a formula's queries to its cells, asking the engine only for what the grid lacks. */
import { InputError } from '../../credit/input-error';
import type { Answer } from '../../grid/answer';
import type { Grid } from '../../grid/grid';
import { type Query, withOtherModel } from '../../grid/query';
import type { Calculator } from '../runtime/calculator';
import { andThen, type Eventually } from '../runtime/eventually';
import type { Outcome } from '../runtime/outcome';
import {
  allOutputs,
  type Findings,
  needsOtherModel,
  type OutputChoice,
  outputCell,
  settles,
} from './output-cells';
import { cellCount, describeShape, type Range, reshape } from './ranges';
import type { Result } from './result';

interface Evaluation {
  readonly grid: Grid;
  readonly queries: Range<Outcome<Query>>;
  readonly output: OutputChoice;
  /** How a tape was read. They join the warnings. */
  readonly notices: readonly string[];
}

export function evaluate(
  calculator: Calculator,
  { grid, queries, output, notices }: Evaluation,
  signal: AbortSignal,
): Eventually<Result> {
  if (output === 'all' && cellCount(queries) > 1) {
    throw new InputError(
      `The ranges make ${describeShape(queries)} tranches, but the table of all outputs is for one. ` +
        'Name an output, or give single values.',
    );
  }
  const asked = queries.flat();
  const mirrored = needsOtherModel(output)
    ? asked.map((query) => (query instanceof Error ? query : withOtherModel(query)))
    : [];
  const suffices = (answer: Answer): boolean => settles(output, answer);
  const answers = calculator.answerFrom(grid, asked, signal, suffices);
  const others = calculator.answerFrom(grid, mirrored, signal);

  return andThen(answers, (answers) =>
    andThen(others, (others) => {
      const found = answers.map((answer, at): Outcome<Findings> => {
        const other = others.at(at);
        if (answer instanceof Error) return answer;
        if (other instanceof Error) return other;
        return { query: asked[at] as Query, answer, other, notices };
      });
      if (output === 'all') return found[0] instanceof Error ? [[found[0]]] : allOutputs(found[0]);
      const cells = found.map((each) => (each instanceof Error ? each : outputCell(output, each)));
      return reshape(cells, queries);
    }),
  );
}
