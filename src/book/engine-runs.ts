/** Every call that a book makes on the engine: a run for each model, which threads can share out. */
import { MODELS, type Model } from '../credit/models';
import { NAMED_STRESSES, STRESS_MODEL, type Stresses } from '../risk/models/market/stresses';
import type { StressReturn } from '../risk/models/market/stress-returns';
import { type ModelRun, type ModelTask, runModel } from './model-run';
import type { PortfolioRisk, Position } from './portfolio-var';
import { type StressSurvey, surveyStresses } from './stresses/survey';

/** `runModel` on each task, wherever it runs. */
export type BookEngine = (tasks: readonly ModelTask[]) => Promise<ModelRun[]>;

export const IN_PLACE: BookEngine = (tasks) => Promise.resolve(tasks.map(runModel));

export interface EngineRuns {
  readonly risk: PortfolioRisk;
  readonly otherModels: Partial<Record<Model, number>>;
  /** Each position's own figures, in each model. */
  readonly standalone: Readonly<Record<Model, PortfolioRisk['standalone']>>;
  readonly stresses: Stresses;
  /** By position, then by stress. */
  readonly stressed: readonly (readonly (StressReturn | null)[])[];
  readonly survey: StressSurvey;
}

/**
 * A large book reads its repricing from tables, to within these fractions of the pool. The first
 * holds each note's figures to about 0.0001 of par; the second is for a model that only gives a total.
 */
const TOLERANCE = { ofNotes: 2e-6, ofTotal: 5e-5 };

/** The positions' risk in their own model, as `runEngine` would give it, and nothing more. */
export function riskTask(positions: readonly Position[]): ModelTask {
  return { positions, stresses: [], tolerance: TOLERANCE.ofNotes };
}

function inModel(positions: readonly Position[], model: Model): Position[] {
  return positions.map(({ request, ...position }) => ({
    ...position,
    request: { ...request, assumptions: { ...request.assumptions, model } },
  }));
}

/** Of `runEngine`'s figures, only the risk in the positions' own model, and the stresses. */
export async function runBriefly(
  positions: readonly Position[],
  engine: BookEngine,
  ownStresses?: Stresses,
): Promise<Pick<EngineRuns, 'risk' | 'stresses' | 'stressed'>> {
  const stresses = { ...NAMED_STRESSES, ...ownStresses };
  const [{ risk, stressed }, own] = await engine([
    { ...riskTask(inModel(positions, STRESS_MODEL)), stresses: Object.values(stresses) },
    ...(positions[0].request.assumptions.model === STRESS_MODEL ? [] : [riskTask(positions)]),
  ]);
  return { risk: (own as ModelRun | undefined)?.risk ?? risk, stresses, stressed };
}

export async function runEngine(
  positions: readonly Position[],
  engine: BookEngine,
  asked: { readonly stresses?: Stresses; readonly reverseLoss?: number } = {},
): Promise<EngineRuns> {
  const stresses = { ...NAMED_STRESSES, ...asked.stresses };
  const loss = asked.reverseLoss;
  const own = positions[0].request.assumptions.model;
  // The run with the stresses is the longest, so it starts first.
  const models = [STRESS_MODEL, ...MODELS.filter((model) => model !== STRESS_MODEL)];
  const runs = await engine(
    models.map((model) => ({
      positions: inModel(positions, model),
      stresses: model === STRESS_MODEL ? Object.values(stresses) : [],
      // That run cannot know another model's VaR, so the reverse stress of one must wait.
      survey:
        model === STRESS_MODEL && (model === own || loss !== undefined) ? { loss } : undefined,
      tolerance: model === own || model === STRESS_MODEL ? TOLERANCE.ofNotes : TOLERANCE.ofTotal,
      detailed: model === own,
    })),
  );
  const riskIn = (model: Model): PortfolioRisk => runs[models.indexOf(model)].risk;
  const others = MODELS.filter((model) => model !== own).map(
    (model) => [model, riskIn(model).portfolio_var] as const,
  );
  const standalone = MODELS.map((model) => [model, riskIn(model).standalone] as const);
  return {
    risk: riskIn(own),
    otherModels: Object.fromEntries(others),
    standalone: Object.fromEntries(standalone) as EngineRuns['standalone'],
    stresses,
    stressed: runs[0].stressed,
    survey:
      runs[0].survey ??
      surveyStresses(positions, runs[0].risk.standalone, {
        portfolioVar: riskIn(own).portfolio_var,
      }),
  };
}
