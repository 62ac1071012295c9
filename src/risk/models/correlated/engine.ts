/**
 * After the horizon, survivors share a second factor whose normal score is Z ~ N(φ·Y, 1 − φ²),
 * where Y is the first period's and φ the persistence. The copula, and its regime, are the same in
 * both periods.
 */
import { detailFor, equalLoanFirstPeriod } from '../../equal-loans/first-period';
import { slotsFor } from '../../unequal-loans/spectral-pool';
import type { ModelEngine } from '../model';
import * as equal from './equal-loans';
import * as unequal from './unequal-loans';

export const CORRELATED_ENGINE: ModelEngine = {
  strikeSteps: 21,
  equalLoans: {
    detail: detailFor,
    model(loans, assumptions, horizon, detail) {
      const { scenarios, firstPeriod } = equalLoanFirstPeriod(loans, assumptions, horizon, detail);
      const atHorizon = equal.correlatedAtHorizon(scenarios, assumptions.persistence);
      return { ...firstPeriod, today: null, atHorizon };
    },
  },
  unequalLoans: {
    surfacePaths: 8192,
    sample: ({ thickness }, asked, usual) => ({
      paths: asked ?? usual,
      scenariosPerPath: 1,
      slots: slotsFor(thickness),
    }),
    atHorizon: unequal.correlatedAtHorizon,
    complete: (byPath) => byPath,
  },
};
