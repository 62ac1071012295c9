/** Users take a preset with a crisis's default rates for a stress, which it is not. */
import { type Advice, advice, option } from '../credit/advice';
import { type Assumptions, DEFAULT_ASSUMPTIONS } from '../credit/assumptions';
import { type PresetName, PRESETS } from '../credit/presets';
import type { RatingClass } from '../credit/ratings';

/** The stress in which B loans default at each such preset's rate. */
const STRESS_FOR = [
  ['crisis-2008', '2008'],
  ['upper-bound', 'defaults=9.14%'],
] as const satisfies readonly (readonly [PresetName, string])[];

export function presetWarnings(assumptions: Assumptions): Advice[] {
  return presetsIn(assumptions).map(
    ([preset, stress]) => advice`${notALoss(preset)} use ${option('stress', stress)}.`,
  );
}

/** For a capability that has no stresses of its own. */
export function presetWarningsWithoutStresses(assumptions: Assumptions): string[] {
  return presetsIn(assumptions).map(
    ([preset, stress]) =>
      `${notALoss(preset)} give --stress ${stress} to "tranchevar book" or "tranchevar var".`,
  );
}

const notALoss = (preset: PresetName): string =>
  `The preset ${preset} changes the default probabilities behind the VaR. It is not a loss: today's prices are taken to allow for it already, so a junior note's VaR can even fall. For the loss in such a year, leave out the preset and`;

function presetsIn(assumptions: Assumptions): (typeof STRESS_FOR)[number][] {
  return STRESS_FOR.filter(([preset]) => isInForce(preset, assumptions));
}

/** Known by most of its PDs, since it may come by way of a file or a grid, and with one changed. */
function isInForce(preset: PresetName, { pd }: Assumptions): boolean {
  const own = PRESETS[preset].assumptions.pd;
  const changed = (Object.keys(own) as RatingClass[]).filter(
    (rating) => own[rating] !== DEFAULT_ASSUMPTIONS.pd[rating],
  );
  return changed.filter((rating) => pd[rating] === own[rating]).length > changed.length / 2;
}
