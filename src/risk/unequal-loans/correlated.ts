/**
 * The `correlated` model for unequal loans. A path's survivors are the whole pool less a few
 * loans, so their transform is the pool's, shared by all paths, divided by those few. It is
 * averaged over each sector's factor, multiplied across sectors, and averaged over the common one.
 */
import type { Assumptions } from '../../credit/assumptions';
import type { Exposure } from '../../credit/exposures';
import { resolvingStep } from '../../credit/factor-model';
import { type LossPoint, lossPoints } from '../../credit/recovery';
import { clamp, groupBy } from '../../maths/arrays';
import { type LatticeNode, normalOnLattice } from '../../maths/normal-on-lattice';
import type { Outlook } from '../pool-model';
import { LossSpectra, type SpectralPool } from './loss-spectra';
import type { Path } from './paths';
import { riskClasses } from './risk-classes';
import { type SectorOnPath, SurvivorSpectrum } from './survivor-spectrum';

export function correlatedAtHorizon(
  exposures: readonly Exposure[],
  paths: readonly Path[],
  horizon: number,
  assumptions: Assumptions,
  slots: number,
): Outlook {
  const { persistence } = assumptions;
  const news = Math.sqrt(1 - persistence ** 2);
  const pool = spectralPool(exposures, assumptions, news, slots);
  const places = new Map(
    pool.sectors.flatMap(({ classes }, sector) =>
      classes
        .flatMap(({ members }) => members)
        .map((obligor, position) => [obligor, { sector, position }] as const),
    ),
  );

  const hasCommonFactor = exposures.some((loan) => loan.correlation > 0);
  const commonNodesOn = ({ factor }: Path): readonly LatticeNode[] =>
    hasCommonFactor ? normalOnLattice(persistence * factor, news, pool.step) : NO_FACTOR;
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
      const spectra = new LossSpectra(pool, assumptions, horizon, date);
      const survivors = new SurvivorSpectrum(spectra, slots);
      const highestCap = Math.max(...caps);
      paths.forEach((path, j) => {
        const { poolLoss } = path;
        if (poolLoss < highestCap) {
          survivors.set(commonNodesOn(path), sectorsOn(path));
        }
        caps.forEach((cap, c) => {
          results[c][j] = poolLoss < cap ? poolLoss + survivors.cappedLoss(cap - poolLoss) : cap;
        });
      });
    },
  };
}

const NO_FACTOR: readonly LatticeNode[] = [{ index: 0, weight: 1 }];

function spectralPool(
  exposures: readonly Exposure[],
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
    const odds = meanOf((loan) => variance(loan) / (1 - loan.correlation - loan.sectorVariance));
    // Past some 600 loans, a tranche's own thickness smooths more than the pool's granularity.
    const effectiveCount = Math.min(600, total / meanOf(({ share }) => share));
    const step = Math.min(1, 1.5 * resolvingStep(odds / (1 + odds), effectiveCount));
    return clamp(1.15 * news, step / 3, step);
  };

  const known = new Map<number, LossPoint[]>();
  const sectors = groupBy(riskClasses(exposures), (each) => each.sector);
  return {
    exposures,
    slots,
    step: latticeStep(exposures, (loan) => loan.correlation),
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
