/**
 * The `correlated` model for unequal loans. A path's survivors are the whole pool less a few
 * loans, so their transform is the pool's, shared by all paths, divided by those few. It is
 * averaged over each sector's factor, multiplied across sectors, and averaged over the common one.
 */
import type { Assumptions } from '../../../credit/assumptions';
import type { Copula } from '../../../credit/copulas';
import type { Exposure } from '../../../credit/exposures';
import { resolvingStep } from '../../../credit/factor-model';
import { type LossPoint, lossPoints } from '../../../credit/recovery';
import { clamp, groupBy } from '../../../maths/arrays';
import { type LatticeNode, normalOnLattice } from '../../../maths/normal-on-lattice';
import { forwardThresholds } from '../../thresholds';
import type { Outlook } from '../../pool-model';
import { LossSpectra, type SpectralPool } from '../../unequal-loans/loss-spectra';
import type { Draws, Path } from '../../unequal-loans/paths';
import { riskClasses } from '../../unequal-loans/risk-classes';
import { type SectorOnPath, SurvivorSpectrum } from '../../unequal-loans/survivor-spectrum';

export function correlatedAtHorizon(
  exposures: readonly Exposure[],
  { paths, dependence }: Draws,
  horizon: number,
  assumptions: Assumptions,
  slots: number,
): Outlook {
  const { persistence } = assumptions;
  const news = Math.sqrt(1 - persistence ** 2);
  const pool = spectralPool(exposures, dependence.copula, assumptions, news, slots);
  const classes = pool.sectors.flatMap((sector) => sector.classes);
  const borrowers = [
    ...groupBy(classes, ({ pd, correlation }) => `${pd} ${correlation}`).values(),
  ].map((alike) => ({
    alike,
    thresholdAt: forwardThresholds(dependence, alike[0], persistence, horizon),
  }));
  const pathsByRegime = groupBy(paths.keys(), (j) => paths[j].regime);
  const places = new Map(
    pool.sectors.flatMap(({ classes }, sector) =>
      classes
        .flatMap(({ members }) => members)
        .map((obligor, position) => [obligor, { sector, position }] as const),
    ),
  );

  const hasCommonFactor = exposures.some((loan) => pool.copula.steepness(loan.correlation) > 0);
  const commonNodesOn = ({ factor }: Path): readonly LatticeNode[] =>
    hasCommonFactor
      ? normalOnLattice(persistence * factor - pool.origin, news, pool.step)
      : NO_FACTOR;
  const sectorsOn = ({ sectorFactors, defaulters }: Path): SectorOnPath[] => {
    const sectors = pool.sectors.map(({ number, step }) => ({
      nodes:
        number === null
          ? NO_FACTOR
          : normalOnLattice(persistence * sectorFactors[number], news, step),
      defaulters: [] as number[],
      positions: [] as number[],
    }));
    for (const obligor of defaulters) {
      const { sector, position } = places.get(obligor) as { sector: number; position: number };
      sectors[sector].defaulters.push(obligor);
      sectors[sector].positions.push(position);
    }
    return sectors;
  };

  return {
    time: horizon,
    poolLoss: Float64Array.from(paths, (path) => path.poolLoss),
    fillCappedLosses(date, caps, results) {
      const thresholds = borrowers.flatMap(({ alike, thresholdAt }) => {
        const threshold = thresholdAt(date);
        return alike.map((each) => [each, threshold] as const);
      });
      const highestCap = Math.max(...caps);
      for (const [regime, indices] of pathsByRegime) {
        const scaled = new Map(thresholds.map(([each, threshold]) => [each, regime * threshold]));
        const survivors = new SurvivorSpectrum(new LossSpectra(pool, scaled), slots);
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

const NO_FACTOR: readonly LatticeNode[] = [{ index: 0, weight: 1 }];

function spectralPool(
  exposures: readonly Exposure[],
  copula: Copula,
  { recovery_concentration: concentration }: Assumptions,
  news: number,
  slots: number,
): SpectralPool {
  /** Fine enough for the factor's own spread, and for how sharply it moves these loans' loss. */
  const latticeStep = (
    loans: readonly Exposure[],
    variance: (loan: Exposure) => number,
  ): number => {
    const total = loans.reduce((sum, { share }) => sum + share, 0);
    const meanOf = (of: (loan: Exposure) => number): number =>
      loans.reduce((sum, loan) => sum + (loan.share / total) * of(loan), 0);
    const odds = meanOf(
      (loan) => variance(loan) / (1 - copula.steepness(loan.correlation) - loan.sectorVariance),
    );
    // Past some 600 loans, a tranche's own thickness smooths more than the pool's granularity.
    const effectiveCount = Math.min(600, total / meanOf(({ share }) => share));
    const step = Math.min(1, 1.5 * resolvingStep(odds / (1 + odds), effectiveCount));
    return clamp(1.15 * news, step / 3, step);
  };

  const known = new Map<number, LossPoint[]>();
  const sectors = groupBy(riskClasses(exposures), (each) => each.sector);
  const step = latticeStep(exposures, (loan) => copula.steepness(loan.correlation));
  // A jump goes midway between two nodes, which must then be closer.
  const lattice =
    copula.jump === null ? { origin: 0, step } : { origin: copula.jump + step / 4, step: step / 2 };
  return {
    exposures,
    copula,
    slots,
    ...lattice,
    lossPoints: exposures.map(({ recovery: mean }) => {
      const points = known.get(mean) ?? lossPoints({ mean, concentration });
      known.set(mean, points);
      return points;
    }),
    sectors: [...sectors].map(([number, classes]) => {
      const loans = classes.flatMap(({ members }) => members.map((obligor) => exposures[obligor]));
      return { number, classes, step: latticeStep(loans, (loan) => loan.sectorVariance) };
    }),
  };
}
