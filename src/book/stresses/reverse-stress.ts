/** How far spreads alone, or defaults alone, must move for a book to lose a given amount. */
import { formatQuantity } from '../../credit/quantity';
import { memo } from '../../maths/memo';
import { solveToValue } from '../../maths/roots';
import { percent } from '../../risk/format';
import { type Stress, STRESS_RANGES, USUAL_YEAR } from '../../risk/models/market/stresses';
import type { BookStress, ReverseLevel, ReverseStress, StressMap } from './results';
import type { StressedBook } from './stressed-book';

/** The stress that is found loses the amount to within this fraction of the book's value. */
const TOLERANCE = 1e-5;

/** One of a stress's two terms, which moves while the other stays as in the usual year. */
interface Axis {
  readonly moving: keyof Stress;
  readonly fixed: keyof Stress;
  /** Levels to try above the map's, short of the highest that a stress may have. */
  readonly beyond: readonly number[];
  readonly describe: (level: number) => string;
}

const SPREADS: Axis = {
  moving: 'premium_multiple',
  fixed: 'default_rate',
  beyond: [12],
  describe: (level) => `with spreads at ${level} times today's`,
};

const DEFAULTS: Axis = {
  moving: 'default_rate',
  fixed: 'premium_multiple',
  beyond: [0.25, 0.4, 0.65],
  describe: (level) => `with ${formatQuantity(level, 'fraction')} of B loans defaulting`,
};

export type ReverseTarget = Pick<ReverseStress, 'loss' | 'basis'>;

/** The book's `map` saves most of the search. */
export function reverseStress(
  book: StressedBook,
  map: StressMap,
  target: ReverseTarget,
): ReverseStress {
  const along = (axis: Axis): ReverseLevel => levelAlong(axis, book, map, target.loss);
  return { ...target, spreads: along(SPREADS), defaults: along(DEFAULTS) };
}

function levelAlong(axis: Axis, book: StressedBook, map: StressMap, loss: number): ReverseLevel {
  if (loss <= 0) return none("The book's VaR is not a loss.");
  if (loss > book.value) return none('The book is worth less than that.');

  const { moving, fixed, beyond, describe } = axis;
  const mapped = map.cells.flat().filter((cell) => cell[fixed] === USUAL_YEAR[fixed]);
  const at = memo(
    (level: number): BookStress =>
      mapped.find((cell) => cell[moving] === level) ??
      book.under([{ ...USUAL_YEAR, [moving]: level }])[0],
  );
  const excess = (level: number): number => (-at(level).return - loss) / book.value;
  const outcome = (level: number): string => {
    const share = at(level).return / book.value;
    return `${share > 0 ? 'gains' : 'loses'} ${percent(Math.abs(share), 1)} of its value`;
  };

  const { min, max } = STRESS_RANGES[moving];
  const levels = [...mapped.map((cell) => cell[moving]), ...beyond, max];
  const first = levels.findIndex((level) => excess(level) >= -TOLERANCE);
  if (first < 0) return none(`Even ${describe(max)}, the book ${outcome(max)}.`);
  const below = first > 0 ? levels[first - 1] : min;
  if (excess(below) > TOLERANCE) {
    return none(`Even ${describe(min)}, the book loses more: it ${outcome(min)}.`);
  }
  return { stress: at(solveToValue(excess, below, levels[first], TOLERANCE)), reason: null };
}

function none(reason: string): ReverseLevel {
  return { stress: null, reason };
}
