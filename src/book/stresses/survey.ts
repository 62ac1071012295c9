/** A book's stress map, and the reverse stress that starts from it. */
import type { RiskOutputs } from '../../risk/outputs';
import type { Position } from '../portfolio-var';
import type { ReverseStress, StressMap } from './results';
import { reverseStress, type ReverseTarget } from './reverse-stress';
import { stressMap } from './stress-map';
import { stressedBook } from './stressed-book';

export interface StressSurvey {
  readonly stress_map: StressMap;
  readonly reverse_stress: ReverseStress;
}

/** See `tabulatedOutlook`. Only totals come of it, so it is looser than for a note's own figures. */
const TOLERANCE = 5e-5;
/** Wider bins halve a large book's work, and move its totals by about 0.0001 of its value. */
const LARGE_BOOK = { notes: 100, binWidth: 0.5 };

/** `today` is in the market model. `loss` is the user's amount for the reverse stress, if any. */
export function surveyStresses(
  positions: readonly Position[],
  today: readonly RiskOutputs[],
  { loss, portfolioVar }: { readonly loss?: number; readonly portfolioVar: number },
): StressSurvey {
  const binWidth = positions.length >= LARGE_BOOK.notes ? LARGE_BOOK.binWidth : undefined;
  const book = stressedBook(positions, { today, tolerance: TOLERANCE, binWidth });
  const stress_map = stressMap(book);
  const target: ReverseTarget =
    loss === undefined ? { loss: portfolioVar, basis: 'var' } : { loss, basis: 'given' };
  return { stress_map, reverse_stress: reverseStress(book, stress_map, target) };
}
