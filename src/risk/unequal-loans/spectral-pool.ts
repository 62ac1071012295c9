/**
 * A pool laid out for transforms. A path's survivors are the whole pool less a few loans, so their
 * transform is the pool's, shared by all paths, divided by those few. It is averaged over each
 * sector's factor, and multiplied across sectors.
 */
import type { Copula } from '../../credit/copulas';
import type { Exposure } from '../../credit/exposures';
import { resolvingStep } from '../../credit/factor-model';
import { clamp, groupBy } from '../../maths/arrays';
import { type LatticeNode, normalOnLattice } from '../../maths/normal-on-lattice';
import type { SpectralPool } from './loss-spectra';
import type { Path } from './paths';
import { type RiskClass, riskClasses } from './risk-classes';
import type { SectorOnPath } from './survivor-spectrum';

export const NO_FACTOR: readonly LatticeNode[] = [{ index: 0, weight: 1 }];

/** A lattice's step, in the factor's moves that shift the default count by its own deviation. */
const STEP_IN_RESOLUTIONS = 1.5;
/** And in the factor's deviations: the trapezoidal rule is then good to 1e-6. */
const STEP_IN_DEVIATIONS = 1.15;
/** Past this many loans, a tranche's own thickness smooths more than the pool's granularity. */
const MOST_LOANS_RESOLVED = 600;
/** However narrow a factor is, its lattice is at most this many times finer than the pool needs. */
const MOST_REFINEMENT = 3;
/** Just under 1% of the pool, so that rounding cannot make a 1% tranche thin. */
const THIN = 0.0099;
const SLOTS = { thin: 512, usual: 128 };

/** A thin tranche needs higher frequencies. */
export function slotsFor(thickness: number): number {
  return thickness < THIN ? SLOTS.thin : SLOTS.usual;
}

/** What the horizon leaves unknown of the later factors, in standard deviations. */
export interface News {
  readonly common: number;
  readonly ofSectors: number;
}

export function spectralPool(
  exposures: readonly Exposure[],
  copula: Copula,
  news: News,
  slots: number,
): SpectralPool {
  /** Fine enough for the factor's own spread, and for how sharply it moves these loans' loss. */
  const latticeStep = (
    loans: readonly Exposure[],
    variance: (loan: Exposure) => number,
    deviation: number,
  ): number => {
    const total = loans.reduce((sum, { share }) => sum + share, 0);
    const meanOf = (of: (loan: Exposure) => number): number =>
      loans.reduce((sum, loan) => sum + (loan.share / total) * of(loan), 0);
    const odds = meanOf(
      (loan) => variance(loan) / (1 - copula.steepness(loan.correlation) - loan.sectorVariance),
    );
    const effectiveCount = Math.min(MOST_LOANS_RESOLVED, total / meanOf(({ share }) => share));
    const resolution = resolvingStep(odds / (1 + odds), effectiveCount);
    const step = Math.min(1, STEP_IN_RESOLUTIONS * resolution);
    return clamp(STEP_IN_DEVIATIONS * deviation, step / MOST_REFINEMENT, step);
  };

  const sectors = groupBy(riskClasses(exposures), (each) => each.sector);
  const step = latticeStep(exposures, (loan) => copula.steepness(loan.correlation), news.common);
  // A jump goes midway between two nodes, which must then be closer.
  const lattice =
    copula.jump === null ? { origin: 0, step } : { origin: copula.jump + step / 4, step: step / 2 };
  return {
    exposures,
    copula,
    slots,
    ...lattice,
    sectors: [...sectors].map(([number, classes]) => {
      const loans = classes.flatMap(({ members }) => members.map((obligor) => exposures[obligor]));
      const step = latticeStep(loans, (loan) => loan.sectorVariance, news.ofSectors);
      return { number, classes, step };
    }),
  };
}

/** For a path, each sector's defaulters and the nodes of its later factor. */
export function sectorsOnPaths(
  pool: SpectralPool,
  persistence: number,
): (path: Path) => SectorOnPath[] {
  const news = Math.sqrt(1 - persistence ** 2);
  const places = new Map(
    pool.sectors.flatMap(({ classes }, sector) =>
      classes
        .flatMap(({ members }) => members)
        .map((obligor, position) => [obligor, { sector, position }] as const),
    ),
  );
  return ({ sectorFactors, defaulters }) => {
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
}

/** Something for each risk class, computed once for those that differ only in their sector. */
export function byBorrower<Value>(
  { sectors }: SpectralPool,
  compute: (borrower: RiskClass) => Value,
): { readonly alike: readonly RiskClass[]; readonly value: Value }[] {
  const groups = groupBy(
    sectors.flatMap(({ classes }) => classes),
    ({ pd, pdShape, correlation, commonLoading }) =>
      `${pd} ${pdShape} ${correlation} ${commonLoading}`,
  );
  return [...groups.values()].map((alike) => ({ alike, value: compute(alike[0]) }));
}
