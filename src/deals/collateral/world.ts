import type { Deal } from '../deal';

export const ALIVE = -1;

/** One path's factors and defaults, as far as it has been drawn. */
export class World {
  /** By obligor: the period of its default, from 0. */
  readonly defaultPeriod: Int16Array;
  readonly recovery: Float64Array;
  readonly grade: Int8Array;
  /** The global factor, then each region's, then each industry's. */
  readonly factors: Float64Array;
  readonly housePrices: Float64Array;
  /** By year: the deal's own performing par in a CCC grade. */
  readonly cccPar: Float64Array;

  constructor({ collateral, maturity }: Deal) {
    const { obligors, regions, industries } = collateral;
    this.defaultPeriod = new Int16Array(obligors.length).fill(ALIVE);
    this.recovery = new Float64Array(obligors.length);
    this.grade = Int8Array.from(obligors, ({ grade }) => grade ?? -1);
    this.factors = new Float64Array(1 + regions + industries);
    this.housePrices = new Float64Array(regions + 1).fill(1);
    this.cccPar = new Float64Array(Math.ceil(maturity));
  }

  setTo(other: World): void {
    this.defaultPeriod.set(other.defaultPeriod);
    this.recovery.set(other.recovery);
    this.grade.set(other.grade);
    this.factors.set(other.factors);
    this.housePrices.set(other.housePrices);
    this.cccPar.set(other.cccPar);
  }
}
