import { lossStates } from '../../../credit/recovery';
import { detailFor, equalLoanFirstPeriod } from '../../equal-loans/first-period';
import type { ModelEngine } from '../model';
import * as equal from './equal-loans';
import * as unequal from './unequal-loans';

export const PUBLISHED_ENGINE: ModelEngine = {
  strikeSteps: 21,
  equalLoans: {
    detail: detailFor,
    model(loans, assumptions, horizon, detail) {
      const { scenarios, firstPeriod } = equalLoanFirstPeriod(loans, assumptions, horizon, detail);
      const states = lossStates(
        { mean: assumptions.recovery, concentration: assumptions.recovery_concentration },
        assumptions.recovery_states,
      );
      return {
        ...firstPeriod,
        today: equal.publishedToday(loans, states, assumptions),
        atHorizon: equal.publishedAtHorizon(scenarios, states, assumptions),
      };
    },
  },
  unequalLoans: {
    surfacePaths: 8192,
    sample: (_, asked, usual) => ({ paths: asked ?? usual, scenariosPerPath: 1, slots: 0 }),
    atHorizon: ({ exposures, assumptions, horizon }, { paths }) =>
      unequal.publishedAtHorizon(exposures, paths, horizon, assumptions),
    complete: (byPath, { exposures, assumptions }) => ({
      ...byPath,
      today: unequal.publishedToday(exposures, assumptions),
    }),
  },
};
