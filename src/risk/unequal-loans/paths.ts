/** The first period of a pool of unequal loans, by seeded Monte Carlo. */
import { randomBeta, randomNormal } from 'd3-random';
import { alea } from 'seedrandom';
import type { Assumptions } from '../../credit/assumptions';
import { copulaOf } from '../../credit/copulas';
import { type Exposure, poolMean } from '../../credit/exposures';
import { regimeNodes } from '../../credit/factor-states';
import { InputError } from '../../credit/input-error';
import { cumulativePd } from '../../credit/ratings';
import { lossBeta } from '../../credit/recovery';
import { finiteNormalQuantile } from '../../maths/normal';
import { type Dependence, firstThreshold } from '../thresholds';
import { firstRecoveries } from '../cyclical-recovery';
import { riskClasses } from './risk-classes';
import { DRAWS_PER_BLOCK, sampleBlocks } from './sample-design';

export interface Path {
  /** The common factor's normal score. */
  readonly factor: number;
  readonly regime: number;
  /** By sector number. */
  readonly sectorFactors: readonly number[];
  /** Indices into the pool's exposures, and what each lost, as a fraction of the pool. */
  readonly defaulters: readonly number[];
  readonly losses: readonly number[];
  readonly poolLoss: number;
}

export interface Draws {
  readonly dependence: Dependence;
  /** Their numbers in the whole sample, rising. The paths and losses follow them. */
  readonly blocks: readonly number[];
  readonly paths: readonly Path[];
  readonly drawnLosses: Float64Array;
}

/** Strata take turns among this many random streams, so that threads can share them out. */
export const LANES = 16;

/** Paths keep their defaults, at 16 bytes each. */
const MOST_DEFAULTS_HELD = 4e7;
/** Paths favour bad years, so they hold about this many times the expected defaults. */
const BAD_YEAR_EXCESS = 3;

/** How many paths of this pool fit in memory. */
export function mostPaths(exposures: readonly Exposure[], horizon: number): number {
  const defaults = exposures.reduce(
    (sum, { pd }) => sum + Math.min(1, BAD_YEAR_EXCESS * cumulativePd(pd, horizon)),
    1,
  );
  return Math.floor(MOST_DEFAULTS_HELD / defaults);
}

interface DrawOptions {
  /** Only the strata that these random streams draw. */
  readonly lanes?: readonly number[];
  /** Every path's common factor, as in a stress. */
  readonly factor?: number;
}

export function drawPaths(
  exposures: readonly Exposure[],
  assumptions: Assumptions,
  horizon: number,
  size: number,
  { lanes = [...Array.from({ length: LANES }).keys()], factor }: DrawOptions = {},
): Draws {
  const most = mostPaths(exposures, horizon);
  if (size > most) {
    throw new InputError(
      `paths ${size} would not fit in memory for this pool.`,
      `Use at most ${most}.`,
    );
  }
  const copula = copulaOf(assumptions.copula);
  const correlation = poolMean(exposures, (loan) => loan.correlation);
  const dependence = { copula, regimes: regimeNodes(copula, correlation, exposures.length) };
  const design = sampleBlocks(size, assumptions);
  const drawerOn = pathDrawer(exposures, dependence, assumptions, horizon);
  const streams = lanes.map((lane) => {
    const random = alea(`${assumptions.seed} ${design.length} ${lane}`);
    return { random, draw: drawerOn(random) };
  });
  const streamOf = (block: number): number => lanes.indexOf((block >> 1) % LANES);

  const blocks = [...design.keys()].filter((block) => streamOf(block) >= 0);
  const drawnLosses = new Float64Array(blocks.length * DRAWS_PER_BLOCK);
  const paths = blocks.flatMap((block, k) => {
    const { from, to, rankEdges } = design[block];
    const { random, draw } = streams[streamOf(block)];
    const drawn: Path[] = [];
    for (let slot = 0; slot < DRAWS_PER_BLOCK; slot++) {
      const probability = from + ((to - from) * (slot + random())) / DRAWS_PER_BLOCK;
      drawn.push(draw(factor ?? finiteNormalQuantile(probability)));
    }
    drawn.sort((a, b) => b.poolLoss - a.poolLoss);
    drawn.forEach(({ poolLoss }, rank) => (drawnLosses[k * DRAWS_PER_BLOCK + rank] = poolLoss));
    return rankEdges
      .slice(1)
      .map(
        (end, range) => drawn[rankEdges[range] + Math.floor(random() * (end - rankEdges[range]))],
      );
  });
  return { dependence, blocks, paths, drawnLosses };
}

/** For a random stream, what draws everything but the common factor. */
function pathDrawer(
  exposures: readonly Exposure[],
  dependence: Dependence,
  { recovery_concentration: concentration, recovery_slope: slope }: Assumptions,
  horizon: number,
): (random: () => number) => (factor: number) => Path {
  const classes = riskClasses(exposures);
  const thresholds = classes.map((each) => firstThreshold(dependence, each, horizon));
  const recoveries = classes.map((each) => firstRecoveries(each, slope, horizon));
  const { copula, regimes } = dependence;
  const sectors = Math.max(-1, ...classes.map(({ sector }) => sector ?? -1)) + 1;

  return (random) => {
    const normal = randomNormal.source(random)();
    const betaOf = randomBeta.source(random);
    const drawLoss = (recovery: number): number => {
      const beta = lossBeta({ mean: recovery, concentration });
      return beta
        ? betaOf(beta.mean * beta.concentration, (1 - beta.mean) * beta.concentration)()
        : 1 - recovery;
    };
    // The run of survivors before the next default is geometric, so survivors cost nothing.
    const survivorsBeforeDefault = (logSurvival: number): number =>
      Math.floor(Math.log(1 - random()) / logSurvival);

    const drawRegime = (): number => {
      let [index, left] = [0, random()];
      while (index < regimes.length - 1 && (left -= regimes[index].weight) > 0) index++;
      return regimes[index].x;
    };

    return (factor) => {
      const regime = regimes.length > 1 ? drawRegime() : 1;
      const common = copula.factorAt(factor);
      const sectorFactors: number[] = [];
      while (sectorFactors.length < sectors) sectorFactors.push(normal());
      const defaulters: number[] = [];
      const losses: number[] = [];
      let poolLoss = 0;
      for (let c = 0; c < classes.length; c++) {
        const { members, correlation, sector, factor: combine } = classes[c];
        const systematic = combine(common, sector === null ? 0 : sectorFactors[sector]);
        const pd = copula.conditionalPd(regime * thresholds[c], correlation, systematic);
        if (pd === 0) continue;
        const logSurvival = Math.log1p(-pd);
        let next = survivorsBeforeDefault(logSurvival);
        for (; next < members.length; next += 1 + survivorsBeforeDefault(logSurvival)) {
          const obligor = members[next];
          const { share, recovery } = exposures[obligor];
          const loss = share * drawLoss(recoveries[c](recovery)(common));
          defaulters.push(obligor);
          losses.push(loss);
          poolLoss += loss;
        }
      }
      return { factor, regime, sectorFactors, defaulters, losses, poolLoss };
    };
  };
}
