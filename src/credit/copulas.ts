/**
 * One-factor copulas, in the forms of de Servigny and Jobst (2007), chapter 6. Given the state of
 * the world, loans default independently; a copula only says how likely each then is to.
 */
import { normalCdf, normalDensity, normalQuantile } from '../maths/normal';
import { normalInverseGaussian } from '../maths/normal-inverse-gaussian';
import type { QuadratureNode } from '../maths/quadrature';
import { chiScaleNodes, student } from '../maths/student';
import type { Distribution } from '../maths/tabulated';
import { type CopulaChoice, type CopulaFamily, readCopulaText } from './copula-families';
import { conditionalPd } from './factor-model';

export interface Copula {
  /** The common factor whose rank is that of a standard normal `score`. Low is bad. */
  readonly factorAt: (score: number) => number;
  readonly conditionalPd: (threshold: number, correlation: number, factor: number) => number;
  /** Multipliers of every threshold, one of which holds for the pool's whole life. */
  readonly regimes: (logStep: number) => readonly QuadratureNode[];
  /** The threshold of a PD, where it has a closed form. */
  readonly threshold: ((pd: number) => number) | null;
  /** The Gaussian correlation whose PDs follow the score as steeply. It sets quadrature's step. */
  readonly steepness: (correlation: number) => number;
  /** The score at which PDs jump, if any. */
  readonly jump: number | null;
}

const ONE_REGIME = [{ x: 1, weight: 1 }];

export const GAUSSIAN: Copula = {
  factorAt: (score) => score,
  conditionalPd,
  regimes: () => ONE_REGIME,
  threshold: normalQuantile,
  steepness: (correlation) => correlation,
  jump: null,
};

type Parameters = CopulaChoice['parameters'];

function studentT({ dof }: Parameters): Copula {
  const regimes: Copula['regimes'] = (logStep) => chiScaleNodes(dof, logStep);
  return { ...GAUSSIAN, regimes, threshold: student(dof).quantile };
}

/** √ρ·common + √(1 − ρ)·own, both of mean 0 and variance 1. */
function heavyTailed(common: Distribution, own: (correlation: number) => Distribution): Copula {
  return {
    ...GAUSSIAN,
    factorAt: (score) => common.quantile(normalCdf(score)),
    conditionalPd: (threshold, correlation, factor) =>
      own(correlation).cdf(
        (threshold - Math.sqrt(correlation) * factor) / Math.sqrt(1 - correlation),
      ),
    threshold: null,
    // In a heavy tail the factor moves some three times as fast as its score.
    steepness: (correlation) => (9 * correlation) / (1 + 8 * correlation),
  };
}

/** Hull and White (2004). */
function doubleT(parameters: Parameters): Copula {
  const [common, own] = [parameters.dof, parameters['own-dof']].map((dof): Distribution => {
    if (dof === Infinity) return { cdf: normalCdf, quantile: normalQuantile };
    const [{ cdf, quantile }, scale] = [student(dof), Math.sqrt((dof - 2) / dof)];
    return { cdf: (x) => cdf(x / scale), quantile: (probability) => scale * quantile(probability) };
  });
  return heavyTailed(common, () => own);
}

/** Kalemanova, Schmid and Werner (2007). The two parts' shapes are such that their sum is NIG too. */
function nig({ alpha, beta }: Parameters): Copula {
  const known = new Map<number, Distribution>();
  return heavyTailed(normalInverseGaussian(alpha, beta), (correlation) => {
    let own = known.get(correlation);
    if (!own) {
      const scale = Math.min(100, Math.sqrt((1 - correlation) / correlation));
      known.set(correlation, (own = normalInverseGaussian(scale * alpha, scale * beta)));
    }
    return own;
  });
}

/** Andersen and Sidenius (2004). Below `threshold`, the correlation is the stressed one. */
function randomLoading({ stressed, threshold: jump }: Parameters): Copula {
  const density = normalDensity(jump);
  const squareBelow = normalCdf(jump) - jump * density;
  const shift = (calm: number): number => (Math.sqrt(stressed) - Math.sqrt(calm)) * density;
  const ownVariance = (calm: number): number =>
    1 - stressed * squareBelow - calm * (1 - squareBelow) + shift(calm) ** 2;
  return {
    ...GAUSSIAN,
    conditionalPd(threshold, calm, factor) {
      const common = Math.sqrt(factor < jump ? stressed : calm) * factor + shift(calm);
      return normalCdf((threshold - common) / Math.sqrt(ownVariance(calm)));
    },
    threshold: null,
    steepness: (calm) => Math.max(stressed, calm) / (Math.max(stressed, calm) + ownVariance(calm)),
    jump,
  };
}

/** Each loan has the stressed correlation with probability `weight`, independently of the rest. */
function stochastic({ stressed, weight }: Parameters): Copula {
  return {
    ...GAUSSIAN,
    conditionalPd: (threshold, calm, factor) =>
      weight * conditionalPd(threshold, stressed, factor) +
      (1 - weight) * conditionalPd(threshold, calm, factor),
    steepness: (calm) => Math.max(stressed, calm),
  };
}

const MAKERS: Readonly<Record<CopulaFamily, (parameters: Parameters) => Copula>> = {
  gaussian: () => GAUSSIAN,
  'student-t': studentT,
  'double-t': doubleT,
  nig,
  'random-loading': randomLoading,
  stochastic,
};

/** `text` is the assumption `copula`. */
export function copulaOf(text: string): Copula {
  const choice = readCopulaText(text);
  if (!choice) throw new RangeError(`Unknown copula ${text}`);
  return MAKERS[choice.family](choice.parameters);
}
