/** Default curves and correlations through the business cycle: de Servigny and Jobst (2007), Table 4.12. */
import { type Curve, hazardThrough } from './curve';

export const CYCLE_RATINGS = ['BBB', 'BB'] as const;
type Percents = Readonly<Record<(typeof CYCLE_RATINGS)[number], readonly number[]>>;

/** Cumulative PD in years 1 to 5. The 3.79 looks irregular, but is as printed. */
const GROWTH: Percents = {
  BBB: [0.289, 0.69, 1.19, 1.78, 2.47],
  BB: [1.026, 2.51, 4.33, 6.37, 8.55],
};
const RECESSION: Percents = {
  BBB: [0.44, 1.17, 2.15, 3.79, 4.78],
  BB: [2.35, 5.93, 10.27, 15.01, 19.9],
};

export const CYCLES = {
  growth: { percents: GROWTH, correlation: 0.0415 },
  recession: { percents: RECESSION, correlation: 0.0922 },
  hybrid: { percents: RECESSION, correlation: 0.0415 },
};
export type Cycle = keyof typeof CYCLES;

export function cycleHazard(cycle: Cycle, rating: keyof Percents): Curve {
  return hazardThrough(
    CYCLES[cycle].percents[rating].map((percent, k) => ({ time: k + 1, pd: percent / 100 })),
  );
}
