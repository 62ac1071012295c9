/** A book's return over default rates and spread multiples. */
import { chunks } from '../../maths/arrays';
import { USUAL_YEAR } from '../../risk/models/market/stresses';
import type { StressMap } from './results';
import type { StressedBook } from './stressed-book';

/** From a calm year to one beyond any named stress. Each rate costs far more than each multiple. */
const DEFAULT_RATES = [0.01, USUAL_YEAR.default_rate, 0.06, 0.1, 0.15];
const PREMIUM_MULTIPLES = [USUAL_YEAR.premium_multiple, 1.5, 2, 3, 4, 6];

export function stressMap(book: StressedBook): StressMap {
  const stresses = DEFAULT_RATES.flatMap((default_rate) =>
    PREMIUM_MULTIPLES.map((premium_multiple) => ({ default_rate, premium_multiple })),
  );
  return {
    default_rates: DEFAULT_RATES,
    premium_multiples: PREMIUM_MULTIPLES,
    cells: chunks(book.under(stresses), PREMIUM_MULTIPLES.length),
  };
}
