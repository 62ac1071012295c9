/** Hazard rates that reprice a name's CDS, shortest first. */
import { InputError } from '../credit/input-error';
import { solveIncreasing } from '../maths/roots';
import { type Curve, defaultProbability } from './curve';
import { type Conventions, legsOf, lossDates } from './legs';

export interface CdsQuote {
  /** As the user calls it, such as 5Y. */
  readonly tenor: string;
  readonly spread: number;
  readonly conventions: Conventions;
}

/** A year. Default within a week is then all but certain. */
const HIGHEST_HAZARD = 500;

/** The quotes are by rising maturity. */
export function bootstrapHazard(quotes: readonly CdsQuote[], recovery: number): Curve {
  const [ends, rates]: number[][] = [[], []];
  for (const { tenor, spread, conventions } of quotes) {
    const dates = lossDates(conventions);
    ends.push(dates[dates.length - 1]);
    const buyerValue = (hazard: number): number => {
      const curve = { ends, rates: [...rates, hazard] };
      const { protection, riskyAnnuity } = legsOf(
        dates.map((date) => defaultProbability(curve, date)),
        conventions,
      );
      return (1 - recovery) * protection - spread * riskyAnnuity;
    };
    const quoted = `the ${tenor} CDS spread of ${Number((10_000 * spread).toFixed(2))} bp`;
    if (buyerValue(0) > 1e-12) {
      throw new InputError(
        `${quoted} is so far below the shorter ones that it needs a negative hazard rate.`,
        'Check the quotes, or price on one tenor.',
      );
    }
    if (buyerValue(HIGHEST_HAZARD) < 0) {
      throw new InputError(
        `${quoted} is more than even certain default would justify at this recovery.`,
        'Check the quotes, or lower the recovery.',
      );
    }
    rates.push(solveIncreasing(buyerValue, 0, HIGHEST_HAZARD, 1e-13));
  }
  return { ends, rates };
}
