/** From a formula's queries to its cells, asking the engine only for what the grid lacks. */
import { InputError } from '../../credit/input-error';
import type { Answer } from '../../grid/answer';
import type { Grid } from '../../grid/grid';
import { inModel, type Query } from '../../grid/query';
import type { Calculator } from '../runtime/calculator';
import { allOf, andThen, type Eventually } from '../runtime/eventually';
import { attempt, type Outcome } from '../runtime/outcome';
import {
  allOutputs,
  type Findings,
  modelsBehind,
  type OutputChoice,
  outputCell,
  settles,
} from './output-cells';
import { cellCount, describeShape, type Range, reshape } from './ranges';
import type { Result } from './result';

interface Evaluation {
  readonly grid: Grid;
  /** All have the same settings. */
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
      `The ranges make ${describeShape(queries)} tranches, but the table of all outputs is for one.`,
      'Name an output, or give single values.',
    );
  }
  const asked = queries.flat();
  const chosen = asked.find((query): query is Query => !(query instanceof Error))?.assumptions
    .model;
  const models = chosen ? modelsBehind(output, chosen) : [];
  // The other models give only their final VaRs, which every answer has.
  const suffices = (answer: Answer): boolean => answer.model !== chosen || settles(output, answer);
  const byModel = models.map((model) => {
    const mirrored = asked.map((query) => (query instanceof Error ? query : inModel(query, model)));
    return calculator.answerFrom(grid, mirrored, signal, suffices);
  });

  return andThen(allOf(byModel), (byModel) => {
    const findingsAt = (at: number): Findings => {
      const query = asked[at];
      if (query instanceof Error) throw query;
      const answers = new Map(models.map((model, k) => [model, byModel[k][at]]));
      return { query, answers, notices };
    };
    if (output === 'all') return allOutputs(findingsAt(0));
    const cells = asked.map((_, at) => attempt(() => outputCell(output, findingsAt(at))));
    return reshape(cells, queries);
  });
}
