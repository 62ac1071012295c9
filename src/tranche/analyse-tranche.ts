/** One tranche's risk in its own model, beside the VaR in every other. */
import type { Assumptions } from '../credit/assumptions';
import type { Model } from '../credit/models';
import type { Answer } from '../grid/answer';
import { answerAll, IN_PLACE, type LiveEngine } from '../grid/answer-all';
import type { Grid } from '../grid/grid';
import { inOtherModels, type Query } from '../grid/query';
import { unusedSectorWarnings, warningsFor } from '../grid/warnings';
import { ENGINE_VERSION } from '../version';

export type ModelVar = Pick<Answer, 'final_var_97_1y' | 'standard_error'>;

export interface TrancheResult extends Answer {
  readonly other_model: Model;
  readonly other_model_var_97_1y: number;
  readonly other_model_standard_error: number;
  /** The query's own model comes first. */
  readonly models: Readonly<Record<Model, ModelVar>>;
  readonly warnings: readonly string[];
  readonly engine_version: string;
  readonly assumptions: Assumptions;
}

export interface TrancheQuestion {
  readonly query: Query;
  readonly grid: Grid | null;
  /** How a tape was read. They lead the warnings. */
  readonly notices?: readonly string[];
}

export async function analyseTranche(
  { query, grid, notices = [] }: TrancheQuestion,
  live: LiveEngine = IN_PLACE,
): Promise<TrancheResult> {
  const answers = await answerAll([query, ...inOtherModels(query)], grid, live);
  const [answer, ...others] = answers;
  const [other] = others;
  return {
    ...answer,
    other_model: other.model,
    other_model_var_97_1y: other.final_var_97_1y,
    other_model_standard_error: other.standard_error,
    models: Object.fromEntries(
      answers.map(({ model, final_var_97_1y, standard_error }) => [
        model,
        { final_var_97_1y, standard_error },
      ]),
    ) as Record<Model, ModelVar>,
    warnings: [
      ...notices,
      ...unusedSectorWarnings([query.pool], query.assumptions),
      ...warningsFor(query, answer, ...others).map(({ message }) => message),
    ],
    engine_version: ENGINE_VERSION,
    assumptions: query.assumptions,
  };
}
