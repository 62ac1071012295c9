import type { Exposure } from '../../credit/exposures';
import { groupBy } from '../../maths/arrays';

/** Obligors that have the same default probability in every scenario. */
export interface RiskClass {
  readonly pd: number;
  readonly pdShape: number;
  /** The variance that the common and sector factors explain together. */
  readonly correlation: number;
  /** The common factor's share of `factor`, as a correlation. */
  readonly commonLoading: number;
  readonly sector: number | null;
  /** Indices into the pool's exposures. */
  readonly members: readonly number[];
  /** The standard normal that those two factors add up to. */
  readonly factor: (common: number, ofSector: number) => number;
}

export function riskClasses(exposures: readonly Exposure[]): RiskClass[] {
  const groups = groupBy(exposures.keys(), (index) => {
    const { pd, pdShape, correlation, sectorVariance, sector } = exposures[index];
    return `${pd} ${pdShape} ${correlation} ${sectorVariance} ${sector}`;
  });
  return [...groups.values()].map((members) => {
    const { pd, pdShape, correlation, sectorVariance, sector } = exposures[members[0]];
    const total = correlation + sectorVariance;
    const sectorLoading = sectorVariance && Math.sqrt(sectorVariance / total);
    const commonLoading = Math.sqrt(1 - sectorLoading ** 2);
    return {
      pd,
      pdShape,
      correlation: total,
      commonLoading,
      sector,
      members,
      factor: (common, ofSector) => commonLoading * common + sectorLoading * ofSector,
    };
  });
}
