/**
 * The `correlated` model for equal loans. Given the first factor, the number of later defaults is
 * a mixture of binomials over the second; their loss is a sum of continuous Betas.
 */
import { factorStep } from '../../../credit/factor-model';
import { scoreNodes } from '../../../credit/factor-states';
import { firstIndex, groupBy } from '../../../maths/arrays';
import { CountTails } from '../../../maths/count-tails';
import { Counts } from '../../../maths/counts';
import { forwardThresholds } from '../../thresholds';
import type { Outlook } from '../../pool-model';
import type { EqualLoanScenarios, State } from '../../equal-loans/scenarios';

export function correlatedAtHorizon(scenarios: EqualLoanScenarios, persistence: number): Outlook {
  const { loans, dependence, horizon, states, poolLoss } = scenarios;
  const { copula } = dependence;
  const news = Math.sqrt(1 - persistence ** 2);
  const newsStep = Math.min(
    0.5,
    factorStep(copula.steepness(loans.correlation), loans.count) / news,
  );
  const futures = [...groupBy(states, (state) => state.node)].map(([{ regime, score }, group]) => ({
    regime,
    group,
    secondFactors: scoreNodes(copula, newsStep, persistence * score, news).map(({ x, weight }) => ({
      factor: copula.factorAt(x),
      weight,
    })),
  }));
  const thresholdAt = forwardThresholds(dependence, loans, persistence, horizon);
  const [binomial, laterDefaults] = [new Counts(loans.count), new Counts(loans.count)];
  const compound = new CompoundLoss(scenarios);

  return {
    time: horizon,
    poolLoss,
    fillCappedLosses(date, caps, results) {
      const threshold = thresholdAt(date);
      const highestCap = Math.max(...caps);
      results.forEach((result, c) => result.fill(caps[c]));
      for (const { regime, group, secondFactors } of futures) {
        const alive = group.filter((state) => poolLoss[state.start] < highestCap);
        if (alive.length === 0) continue;

        let survivors = loans.count - alive[0].defaults;
        laterDefaults.clear();
        for (const { factor, weight } of secondFactors) {
          binomial.setBinomial(
            survivors,
            copula.conditionalPd(regime * threshold, loans.correlation, factor),
          );
          laterDefaults.addScaled(binomial, weight);
        }
        for (const state of alive) {
          // The loans are exchangeable, so one more early default just leaves one trial out.
          while (survivors > loans.count - state.defaults) laterDefaults.dropTrial(survivors--);
          compound.setDefaults(laterDefaults);
          for (let c = 0; c < caps.length; c++) compound.fill(results[c], state, caps[c]);
        }
      }
    },
  };
}

/** A sum this many deviations from a cap is taken as all on one side: an error near 1e-9. */
const REACH = 4;
/** A default count less likely than this is taken at its mean loss. */
const UNLIKELY = 1e-7;

/** The loss of a random number of defaults. Sums here are in loans' notionals. */
class CompoundLoss {
  private readonly defaults: CountTails;
  private readonly lowest: Float64Array;
  private readonly highest: Float64Array;

  constructor(private readonly scenarios: EqualLoanScenarios) {
    const { loans, losses } = scenarios;
    const length = loans.count + 2;
    this.defaults = new CountTails(loans.count);
    this.lowest = Float64Array.from({ length }, (_, count) => losses.lowest(count, REACH));
    this.highest = Float64Array.from({ length }, (_, count) => losses.highest(count, REACH));
  }

  setDefaults(defaults: Counts): void {
    this.defaults.set(defaults);
  }

  /** Writes E[min(loss so far + later loss, cap)] for those of a state's scenarios below the cap. */
  fill(result: Float64Array, { start, end }: State, cap: number): void {
    const { loans, losses, poolLoss } = this.scenarios;
    const { counts, meanBelow, probabilityFrom } = this.defaults;
    const { mass, first, last } = counts;
    const size = loans.count;
    while (end > start && poolLoss[end - 1] >= cap) end--;
    if (end === start) return;

    // Fewer defaults than `from` surely stay under the cap; `to` or more surely reach it.
    const leastRoom = (cap - poolLoss[end - 1]) * size;
    const mostRoom = (cap - poolLoss[start]) * size;
    const from = firstIndex(first, last + 1, (m) => this.highest[m] > leastRoom);
    let to = firstIndex(from, last + 1, (m) => this.lowest[m] >= mostRoom);

    let under = meanBelow[from];
    let over = probabilityFrom[to];
    while (from < to && mass[to - 1] < UNLIKELY) {
      to--;
      if (to * losses.mean > mostRoom) over += mass[to];
      else under += to * mass[to];
    }
    const lossUnder = (losses.mean * under) / size;
    for (let j = start; j < end; j++)
      result[j] = poolLoss[j] + lossUnder + over * (cap - poolLoss[j]);
    for (let m = from; m < to; m++) {
      const sum = losses.of(m);
      const weight = mass[m] / size;
      for (let j = start; j < end; j++) {
        result[j] += weight * sum.cappedMean((cap - poolLoss[j]) * size);
      }
    }
  }
}
