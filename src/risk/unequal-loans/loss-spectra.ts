/**
 * Characteristic functions of a pool's loss between the horizon and one date, given the second
 * period's factors. Loans are then independent, so their transforms multiply.
 */
import type { Copula } from '../../credit/copulas';
import type { Exposure } from '../../credit/exposures';
import type { LossPoint } from '../../credit/recovery';
import { memo } from '../../maths/memo';
import { addConstant, multiply, setToOne } from '../../maths/transform-inversion';
import type { RiskClass } from './risk-classes';

/** The obligors that share a sector's factor, or those that have none. */
export interface Sector {
  readonly number: number | null;
  readonly classes: readonly RiskClass[];
  /** Of the lattice of its factor. */
  readonly step: number;
}

export interface SpectralPool {
  readonly exposures: readonly Exposure[];
  readonly sectors: readonly Sector[];
  readonly copula: Copula;
  /** The lattice of the common factor's score. */
  readonly origin: number;
  readonly step: number;
  readonly slots: number;
}

/** Each obligor's loss given default. */
export type Severities = readonly (readonly LossPoint[])[];

/** A whole sector, at one node of the common factor and one of its own. */
export interface SectorSpectrum {
  /** By position in the sector: class by class, member by member. */
  readonly pds: Float64Array;
  readonly spectrum: Float64Array;
  /** By obligor: the transform of its loss, should it default. */
  readonly ofDefault: readonly Float64Array[];
}

/** Keeps every loan's transform off zero, so that it can be divided out again. */
const HIGHEST_PD = 1 - 1e-9;
/** More than a sector's lattice has nodes, so that two nodes make one key. */
const KEY_STRIDE = 2 ** 14;

/** In deviations: a one-in-300,000 year. */
const BAD_YEAR = -4.5;
/** In that year, the loss passes its bound with a probability under e to the minus this. */
const BOUND_EXPONENT = 16;
/** Chernoff's bound holds at any tilt. These are tried, over the largest loan's share. */
const TILTS = [0.25, 1, 3, 8, 20];
const JUST_OVER_WHOLE_POOL = 1.001;

export class LossSpectra {
  /** The loss stays below this. */
  readonly period: number;
  private readonly ofDefaults = memo((severities: Severities) => this.transforms(severities));
  private readonly known: Map<number, SectorSpectrum>[];

  /** Wherever `severitiesAt` the common factor gives the very same array, its transforms are shared. */
  constructor(
    private readonly pool: SpectralPool,
    private readonly thresholds: ReadonlyMap<RiskClass, number>,
    private readonly severitiesAt: (common: number) => Severities,
  ) {
    this.period = this.lossBound();
    this.known = pool.sectors.map(() => new Map<number, SectorSpectrum>());
  }

  at(sector: number, commonNode: number, sectorNode: number): SectorSpectrum {
    const key = commonNode * KEY_STRIDE + sectorNode;
    let found = this.known[sector].get(key);
    if (!found) {
      const { step, classes } = this.pool.sectors[sector];
      const common = this.pool.copula.factorAt(this.pool.origin + commonNode * this.pool.step);
      found = this.product(classes, common, sectorNode * step);
      this.known[sector].set(key, found);
    }
    return found;
  }

  private product(classes: readonly RiskClass[], common: number, ofSector: number): SectorSpectrum {
    const spectrum = setToOne(new Float64Array(2 * this.pool.slots));
    const pds: number[] = [];
    const ofDefault = this.ofDefaults(this.severitiesAt(common));
    for (const each of classes) {
      const pd = this.pd(each, each.factor(common, ofSector));
      for (const obligor of each.members) {
        pds.push(pd);
        const lost = ofDefault[obligor];
        for (let i = 0; i < spectrum.length; i += 2) {
          multiply(spectrum, i, 1 - pd + pd * lost[i], pd * lost[i + 1]);
        }
      }
    }
    return { pds: Float64Array.from(pds), spectrum, ofDefault };
  }

  private transforms(severities: Severities): Float64Array[] {
    const { exposures, slots } = this.pool;
    // A rating mix has few kinds of loan.
    const known = memo((points: readonly LossPoint[]) =>
      memo((share: number) => {
        const spectrum = new Float64Array(2 * slots);
        for (const { loss, weight } of points) {
          addConstant(spectrum, share * loss, weight, this.period);
          if (loss === 0) spectrum[0] += weight;
        }
        return spectrum;
      }),
    );
    return exposures.map(({ share }, obligor) => known(severities[obligor])(share));
  }

  private pd(riskClass: RiskClass, factor: number): number {
    const threshold = this.thresholds.get(riskClass) as number;
    return Math.min(
      HIGHEST_PD,
      this.pool.copula.conditionalPd(threshold, riskClass.correlation, factor),
    );
  }

  /** Chernoff's bound, in a bad year for every factor at once. */
  private lossBound(): number {
    const { exposures, copula } = this.pool;
    const badYear = copula.factorAt(BAD_YEAR);
    const severities = this.severitiesAt(badYear);
    const stressed = [...this.thresholds.keys()].flatMap((each) =>
      each.members.map((obligor) => ({
        pd: this.pd(each, badYear),
        share: exposures[obligor].share,
        points: severities[obligor],
      })),
    );
    const largest = Math.max(...stressed.map(({ share }) => share));
    const bounds = TILTS.map((scale) => {
      const tilt = scale / largest;
      const logMoment = stressed.reduce((sum, { pd, share, points }) => {
        const moment = points.reduce(
          (m, { loss, weight }) => m + weight * Math.exp(tilt * share * loss),
          0,
        );
        return sum + Math.log1p(pd * (moment - 1));
      }, 0);
      return (logMoment + BOUND_EXPONENT) / tilt;
    });
    return Math.min(JUST_OVER_WHOLE_POOL, ...bounds);
  }
}
