/** A sampled pool's model in parts that threads can compute. Joined, they equal the whole, bit for bit. */
import type { Tranche } from '../../credit/tranche';
import { groupBy, sortedDistinct } from '../../maths/arrays';
import { sampledPool, type SampledSpec } from '../model-spec';
import type { PoolModel } from '../pool-model';
import { drawAndReprice, type Drawn, sampledModel } from './model';
import { LANES } from './paths';
import { DRAWS_PER_BLOCK, KEPT_PER_BLOCK } from './sample-design';

export interface PartTask {
  readonly spec: SampledSpec;
  /** As the engine values them: after any move by excess spread. */
  readonly tranches: readonly Tranche[];
  readonly lanes: readonly number[];
}

export interface Part extends Drawn {
  readonly blocks: readonly number[];
  readonly poolLoss: Float64Array;
  /** By date, then cap. */
  readonly cappedLosses: ReadonlyMap<number, ReadonlyMap<number, Float64Array>>;
}

export function splitIntoParts(
  spec: SampledSpec,
  tranches: readonly Tranche[],
  most: number,
): PartTask[] {
  const lanes = groupBy(Array.from({ length: LANES }).keys(), (lane) => lane % most);
  return [...lanes.values()].map((each) => ({ spec, tranches, lanes: each }));
}

/** The dates and caps that `BaseLegLadder` will ask for. */
function capsByDate(tranches: readonly Tranche[], horizon: number): Map<number, number[]> {
  const capsOf = (some: readonly Tranche[]): number[] =>
    sortedDistinct(some.flatMap(({ attach, detach }) => [attach, detach]));
  const needs = new Map(
    [...groupBy(tranches, ({ maturity }) => maturity)].map(([date, some]) => [date, capsOf(some)]),
  );
  const last = Math.max(...needs.keys());
  for (let year = Math.floor(horizon) + 1; year <= last; year++) needs.set(year, capsOf(tranches));
  needs.delete(horizon);
  return needs;
}

export function computePart({ spec, tranches, lanes }: PartTask): Part {
  const { atHorizon, ...drawn } = drawAndReprice(sampledPool(spec), lanes);
  const { poolLoss } = atHorizon;
  const cappedLosses = [...capsByDate(tranches, spec.horizon)].map(([date, caps]) => {
    const results = caps.map(() => new Float64Array(poolLoss.length));
    atHorizon.fillCappedLosses(date, caps, results);
    return [date, new Map(caps.map((cap, c) => [cap, results[c]]))] as const;
  });
  return { ...drawn, poolLoss, cappedLosses: new Map(cappedLosses) };
}

export function joinParts(spec: SampledSpec, parts: readonly Part[]): PoolModel {
  const scenariosPerBlock = KEPT_PER_BLOCK * spec.detail.scenariosPerPath;
  const blockCount = parts.reduce((sum, { blocks }) => sum + blocks.length, 0);
  const gather = (
    of: (part: Part) => Float64Array | undefined,
    width: number,
    whole: Float64Array = new Float64Array(width * blockCount),
  ): Float64Array => {
    for (const part of parts) {
      const values = of(part);
      if (!values) throw new RangeError('A part lacks a date or a cap');
      part.blocks.forEach((block, k) => {
        for (let i = 0; i < width; i++) whole[block * width + i] = values[k * width + i];
      });
    }
    return whole;
  };
  return sampledModel(sampledPool(spec), spec.detail.halves, {
    drawnLosses: gather((part) => part.drawnLosses, DRAWS_PER_BLOCK),
    factors: gather((part) => part.factors, KEPT_PER_BLOCK),
    atHorizon: {
      time: spec.horizon,
      poolLoss: gather((part) => part.poolLoss, scenariosPerBlock),
      fillCappedLosses(date, caps, results) {
        caps.forEach((cap, c) =>
          gather((part) => part.cappedLosses.get(date)?.get(cap), scenariosPerBlock, results[c]),
        );
      },
    },
  });
}
