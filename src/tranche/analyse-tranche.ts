/** One tranche's risk in its own model, beside the VaR in every other, and its stresses. */
import { asFlag, type Spelling, word } from '../credit/advice';
import type { Assumptions } from '../credit/assumptions';
import type { Model } from '../credit/models';
import type { Answer } from '../grid/answer';
import { answerAll, IN_PLACE, type LiveEngine } from '../grid/answer-all';
import type { Grid } from '../grid/grid';
import { inOtherModels, type Query } from '../grid/query';
import { unusedSectorWarnings, warningsFor } from '../grid/warnings';
import {
  inStressModel,
  type StressReturn,
  stressReturns,
} from '../risk/models/market/stress-returns';
import { type Stress, STRESS_MODEL, type Stresses } from '../risk/models/market/stresses';
import { presetWarnings } from '../risk/preset-warnings';
import { ENGINE_VERSION } from '../version';

export type ModelVar = Pick<Answer, 'final_var_97_1y' | 'standard_error'>;

/** A year, and the return in it with its four terms. They are null where there is no fair spread. */
export type TrancheStress = Stress & (StressReturn | typeof NO_RETURN);

const NO_RETURN = {
  return: null,
  carry: null,
  realised_loss: null,
  endogenous_mtm: null,
  spread_mtm: null,
};

export interface TrancheResult extends Answer {
  readonly other_model: Model;
  readonly other_model_var_97_1y: number;
  readonly other_model_standard_error: number;
  /** The query's own model comes first. */
  readonly models: Readonly<Record<Model, ModelVar>>;
  /** The model that values stresses, whichever one gives the VaR. */
  readonly stress_model: Model;
  /** Those asked for, by name. */
  readonly stresses: Readonly<Record<string, TrancheStress>>;
  readonly warnings: readonly string[];
  readonly engine_version: string;
  readonly assumptions: Assumptions;
}

export interface TrancheQuestion {
  readonly query: Query;
  readonly grid: Grid | null;
  /** How a tape was read. They lead the warnings. */
  readonly notices?: readonly string[];
  readonly stresses?: Stresses;
  /** Of the options that warnings mention. */
  readonly spelling?: Spelling;
}

export async function analyseTranche(
  { query, grid, notices = [], stresses = {}, spelling = asFlag }: TrancheQuestion,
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
    stress_model: STRESS_MODEL,
    stresses: await stressesOf(query, stresses, answers, live),
    warnings: [
      ...notices,
      ...presetWarnings(query.assumptions).map((warning) => word(warning, spelling)),
      ...unusedSectorWarnings([query.pool], query.assumptions),
      ...warningsFor(query, answer, ...others).map(({ message }) => message),
    ],
    engine_version: ENGINE_VERSION,
    assumptions: query.assumptions,
  };
}

async function stressesOf(
  query: Query,
  stresses: Stresses,
  answers: readonly Answer[],
  live: LiveEngine,
): Promise<TrancheResult['stresses']> {
  const entries = Object.entries(stresses);
  if (entries.length === 0) return {};
  // A grid holds too few of today's figures to start a stress from.
  const known = answers.find(({ model, method }) => model === STRESS_MODEL && method === 'live');
  const today = known ? [known] : await live([inStressModel(query)], null);
  const [returns] = stressReturns([query], Object.values(stresses), { today });
  return Object.fromEntries(
    entries.map(([name, stress], k) => [name, { ...stress, ...(returns[k] ?? NO_RETURN) }]),
  );
}
