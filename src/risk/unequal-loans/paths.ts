/**
 * The first period of a pool of unequal loans, by seeded Monte Carlo.
 *
 * The common factor is stratified, densely around its tail quantile. Each stratum has two
 * independent blocks, whose differences give the standard errors. Repricing a path costs far more
 * than drawing one, so a block draws many, ranks them by loss, and keeps one from each of a few
 * ranges of rank, with that range's weight.
 */
import { randomBeta, randomNormal } from 'd3-random';
import { alea } from 'seedrandom';
import type { Assumptions } from '../../credit/assumptions';
import { type Exposure, poolMean } from '../../credit/exposures';
import { regimeNodes } from '../../credit/factor-states';
import { lossBeta } from '../../credit/recovery';
import { clamp } from '../../maths/arrays';
import { normalQuantile } from '../../maths/normal';
import { type Stratum, tailHeavyStrata } from '../../maths/stratified-normal';
import {
  descendingOrder,
  randomHalf,
  standardError,
  upperQuantile,
} from '../../maths/weighted-sample';
import { type Dependence, firstThreshold, riskCopula } from '../correlated-model';
import { riskClasses } from './risk-classes';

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

export interface PathSample {
  readonly dependence: Dependence;
  readonly paths: readonly Path[];
  readonly weights: Float64Array;
  /** Where each stratum's paths start, and where the last one's end. */
  readonly strataStarts: readonly number[];
  /** The weights of random half-samples. */
  readonly halves: readonly Float64Array[];
  /** From every draw, not only those kept. */
  poolLossQuantile(probability: number): { loss: number; standardError: number };
}

export interface SampleSize {
  /** Rounded up to whole strata. */
  readonly paths: number;
  readonly halves: number;
}

const KEPT_PER_BLOCK = 4;
const DRAWS_PER_BLOCK = 64;

/**
 * Where the ranges of rank end, worst draw first. In a good year only a block's very worst draws,
 * such as a large loan's default, can reach the tail, so those get ranges of their own.
 */
function rankEdges({ from }: Stratum, tailProbability: number): number[] {
  const skew = from < 1.5 * tailProbability ? 1 : from < 4 * tailProbability ? 2 : 3;
  return Array.from(
    { length: KEPT_PER_BLOCK + 1 },
    (_, edge) => DRAWS_PER_BLOCK * (edge / KEPT_PER_BLOCK) ** skew,
  );
}

export function samplePaths(
  exposures: readonly Exposure[],
  assumptions: Assumptions,
  horizon: number,
  size: SampleSize,
): PathSample {
  const tailProbability = 1 - assumptions.confidence;
  const strata = tailHeavyStrata(Math.ceil(size.paths / (2 * KEPT_PER_BLOCK)), tailProbability);
  const random = alea(`${assumptions.seed} ${strata.length}`);
  const copula = riskCopula(assumptions);
  const correlation = poolMean(exposures, (loan) => loan.correlation);
  const dependence = { copula, regimes: regimeNodes(copula, correlation, exposures.length) };
  const draw = pathDrawer(exposures, dependence, assumptions, horizon, random);

  const blocks = strata.flatMap((stratum) => [stratum, stratum]);
  const drawnLosses = new Float64Array(blocks.length * DRAWS_PER_BLOCK);
  const sharesOfBlock: number[] = [];
  const paths = blocks.flatMap(({ from, to }, block) => {
    const drawn = Array.from({ length: DRAWS_PER_BLOCK }, (_, slot) => {
      const probability = from + ((to - from) * (slot + random())) / DRAWS_PER_BLOCK;
      const path = draw(normalQuantile(clamp(probability, 1e-15, 1 - 1e-15)));
      drawnLosses[block * DRAWS_PER_BLOCK + slot] = path.poolLoss;
      return path;
    });
    drawn.sort((a, b) => b.poolLoss - a.poolLoss);
    const edges = rankEdges({ from, to }, tailProbability);
    return edges.slice(1).map((end, range) => {
      const ranks = end - edges[range];
      sharesOfBlock.push(ranks / DRAWS_PER_BLOCK);
      return drawn[edges[range] + Math.floor(random() * ranks)];
    });
  });

  const whole = Float64Array.from(blocks, ({ from, to }) => (to - from) / 2);
  const halves = Array.from({ length: size.halves }, () => {
    const multipliers = randomHalf(strata.length, random);
    return whole.map((weight, block) => weight * multipliers[block]);
  });
  const pathWeights = (blockWeights: Float64Array): Float64Array => {
    const weights = Float64Array.from(sharesOfBlock);
    for (let j = 0; j < weights.length; j++)
      weights[j] *= blockWeights[Math.floor(j / KEPT_PER_BLOCK)];
    return weights;
  };
  const order = descendingOrder(drawnLosses);
  const quantile = (blockWeights: Float64Array, probability: number): number =>
    upperQuantile(
      drawnLosses,
      order,
      (index) => blockWeights[Math.floor(index / DRAWS_PER_BLOCK)] / DRAWS_PER_BLOCK,
      1 - probability,
    );
  return {
    dependence,
    paths,
    weights: pathWeights(whole),
    strataStarts: Array.from({ length: strata.length + 1 }, (_, k) => 2 * KEPT_PER_BLOCK * k),
    halves: halves.map(pathWeights),
    poolLossQuantile(probability) {
      const loss = quantile(whole, probability);
      const ofHalves = halves.map((half) => quantile(half, probability));
      return { loss, standardError: standardError(loss, ofHalves) };
    },
  };
}

/** Draws everything but the common factor. */
function pathDrawer(
  exposures: readonly Exposure[],
  dependence: Dependence,
  { recovery_concentration: concentration }: Assumptions,
  horizon: number,
  random: () => number,
): (factor: number) => Path {
  const classes = riskClasses(exposures);
  const thresholds = classes.map((each) => firstThreshold(dependence, each, horizon));
  const { copula, regimes } = dependence;
  const sectors = Math.max(-1, ...classes.map(({ sector }) => sector ?? -1)) + 1;
  const normal = randomNormal.source(random)();
  const betaOf = randomBeta.source(random);
  const drawLoss = exposures.map(({ recovery }) => {
    const beta = lossBeta({ mean: recovery, concentration });
    return beta
      ? betaOf(beta.mean * beta.concentration, (1 - beta.mean) * beta.concentration)
      : () => 1 - recovery;
  });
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
        const loss = exposures[obligor].share * drawLoss[obligor]();
        defaulters.push(obligor);
        losses.push(loss);
        poolLoss += loss;
      }
    }
    return { factor, regime, sectorFactors, defaulters, losses, poolLoss };
  };
}
