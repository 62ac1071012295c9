/** Whether this release's engine still gives the numbers that a grid holds. */
import { type Model, MODELS } from '../credit/models';
import { MODEL_RULES } from '../risk/models/rules';
import type { Grid } from './grid';

/** Null if none of `models` has changed since the build. One that the grid lacks has not. */
export function revisionGap(
  { revisions }: Pick<Grid, 'revisions'>,
  models: readonly Model[] = MODELS,
): string | null {
  const gaps = models.flatMap((model) => {
    const [stored, current] = [revisions[model], MODEL_RULES[model].revision];
    return stored === undefined || stored === current
      ? []
      : `the grid holds revision ${stored} of the ${model} model, and this release has revision ${current}`;
  });
  return gaps.join('; ') || null;
}
