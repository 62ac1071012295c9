/** The `correlated` model for unequal loans: each path's survivors, averaged over the second factor. */
import { lossPoints } from '../../../credit/recovery';
import { groupBy } from '../../../maths/arrays';
import { memo } from '../../../maths/memo';
import { type LatticeNode, normalOnLattice } from '../../../maths/normal-on-lattice';
import type { Outlook } from '../../pool-model';
import { forwardThresholds } from '../../thresholds';
import { LossSpectra } from '../../unequal-loans/loss-spectra';
import type { Draws, Path } from '../../unequal-loans/paths';
import {
  byBorrower,
  NO_FACTOR,
  sectorsOnPaths,
  spectralPool,
} from '../../unequal-loans/spectral-pool';
import { SurvivorSpectrum } from '../../unequal-loans/survivor-spectrum';
import type { SampledPool } from '../model';

export function correlatedAtHorizon(
  { exposures, assumptions, horizon, sample: { slots } }: SampledPool,
  { paths, dependence }: Draws,
): Outlook {
  const { persistence, recovery_concentration: concentration } = assumptions;
  const news = Math.sqrt(1 - persistence ** 2);
  const pool = spectralPool(exposures, dependence.copula, { common: news, ofSectors: news }, slots);
  const borrowers = byBorrower(pool, (loan) =>
    forwardThresholds(dependence, loan, persistence, horizon),
  );
  const pointsOf = memo((mean: number) => lossPoints({ mean, concentration }));
  const losses = exposures.map(({ recovery }) => pointsOf(recovery));
  const pathsByRegime = groupBy(paths.keys(), (j) => paths[j].regime);
  const sectorsOn = sectorsOnPaths(pool, persistence);

  const hasCommonFactor = exposures.some((loan) => pool.copula.steepness(loan.correlation) > 0);
  const commonNodesOn = ({ factor }: Path): readonly LatticeNode[] =>
    hasCommonFactor
      ? normalOnLattice(persistence * factor - pool.origin, news, pool.step)
      : NO_FACTOR;

  return {
    time: horizon,
    poolLoss: Float64Array.from(paths, (path) => path.poolLoss),
    fillCappedLosses(date, caps, results) {
      const thresholds = borrowers.flatMap(({ alike, value: thresholdAt }) => {
        const threshold = thresholdAt(date);
        return alike.map((each) => [each, threshold] as const);
      });
      const highestCap = Math.max(...caps);
      for (const [regime, indices] of pathsByRegime) {
        const scaled = new Map(thresholds.map(([each, threshold]) => [each, regime * threshold]));
        const survivors = new SurvivorSpectrum(new LossSpectra(pool, scaled, () => losses), slots);
        for (const j of indices) {
          const { poolLoss } = paths[j];
          if (poolLoss < highestCap) survivors.set(commonNodesOn(paths[j]), sectorsOn(paths[j]));
          caps.forEach((cap, c) => {
            results[c][j] = poolLoss < cap ? poolLoss + survivors.cappedLoss(cap - poolLoss) : cap;
          });
        }
      }
    },
  };
}
