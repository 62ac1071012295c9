/** What is owed to users of release 0.1.0's workbook: its cells keep their places, and it refreshes. */
import type { Assumptions } from '../../src/credit/assumptions';

/** That release laid out this many models. */
const FIRST_MODELS = 2;

/** Of one item for each model: those that have places in that release, and those added after. */
export function firstAndLater<T>(byModel: readonly T[]): [first: T[], later: T[]] {
  return [byModel.slice(0, FIRST_MODELS), byModel.slice(FIRST_MODELS)];
}

/**
 * A workbook refuses a Raw_Import whose layout it does not know, and shows the layout on Model_Data.
 * Add one with any change of the columns, or of the rules for reading them.
 */
export const LAYOUTS = {
  first: 'tranchevar-workbook 1',
  withTerms: "2: needs this build's own workbook",
};

/** That release's formulas cap a loss at par and move no slice, so they must refuse other terms. */
export function layoutFor({ price, excess_spread }: Assumptions): string {
  return price === 1 && excess_spread === 0 ? LAYOUTS.first : LAYOUTS.withTerms;
}
