/**
 * The `market` model. Three standard normal factors form a chain, and low values are bad:
 *
 *     Y  drives defaults up to the horizon
 *     W  is the market at the horizon, which moves risk premiums:   W | Y ~ N(κY, 1 − κ²)
 *     Z  drives later defaults:                                     Z | W ~ N(φW, 1 − φ²)
 *
 * A scenario is an outcome of the first period and a node of W. W is never sampled, since a senior
 * note's tail depends on nothing else. docs/model/market-model.md has the method and its basis.
 */
import type { Assumptions } from '../../../credit/assumptions';
import { cumulativePd } from '../../../credit/ratings';
import { sortedDistinct } from '../../../maths/arrays';
import { normalOnLattice } from '../../../maths/normal-on-lattice';
import { normalNodes, type QuadratureNode } from '../../../maths/quadrature';
import { slotsFor } from '../../unequal-loans/spectral-pool';
import type { EqualLoanEngine, ModelEngine, SampledPool, UnequalLoanEngine } from '../model';
import * as equal from './equal-loans';
import { factorSteps, marketNodes } from './factor-steps';
import { firstPeriod } from './first-period';
import { averagesOfLoans } from './premium-curve';
import { marketPremium } from './premium-move';
import * as unequal from './unequal-loans';

/** In normal scores of the first period's loss. */
const BIN_WIDTH = 0.1;

const equalLoans: EqualLoanEngine = {
  /** Years of later losses smooth the steps between bins; a thin tranche feels them most. */
  detail({ thickness, yearsLeft }) {
    if (yearsLeft === 0) return { keepFactor: false, refinement: 16 };
    return { keepFactor: true, refinement: yearsLeft < 1 && thickness < 0.02 ? 3 : 1 };
  },

  model(loans, assumptions, horizon, { keepFactor, refinement }) {
    const steps = factorSteps(loans, assumptions, horizon);
    const everyMarket = marketNodes(steps.market, assumptions);
    const { firsts, marketGivenFirst } = jointNodes(everyMarket, steps.first, assumptions);
    const binning = { width: BIN_WIDTH / refinement, closeIn: true };
    const { outcomes, lossVar } = firstPeriod(loans, assumptions, horizon, firsts, binning);

    const markets = keepFactor ? everyMarket.map(({ x }) => x) : [0];
    const weights = new Float64Array(outcomes.length * markets.length);
    outcomes.forEach(({ byNode }, k) => {
      byNode.forEach((weight, node) => {
        if (!keepFactor) weights[k] += weight;
        else if (weight > 0) {
          const given = marketGivenFirst[node];
          for (let i = 0; i < given.length; i++) weights[k * given.length + i] += weight * given[i];
        }
      });
    });
    const total = weights.reduce((sum, weight) => sum + weight);
    const origins = new Float64Array(outcomes.length).fill(markets[0]);
    const strands = keepFactor ? { nodes: markets.length, step: steps.market, origins } : null;

    const { recovery } = assumptions;
    const pdBy = (date: number): number => cumulativePd(loans.pd, date, loans.pdShape);
    const averages = { pdBy, correlation: loans.correlation, recovery };
    return {
      weights: weights.map((weight) => weight / total),
      strands,
      byFactor: firsts.map((_, node) => ({
        first: 0,
        weights: Float64Array.from(outcomes, ({ byNode }) => byNode[node] / total),
      })),
      atHorizon: equal.marketAtHorizon(loans, assumptions, horizon, outcomes, markets),
      today: null,
      expectedPoolLoss: pdBy(horizon) * (1 - recovery),
      poolLossVar: lossVar / loans.count,
      spreadVolatility: 0,
      premium: marketPremium(averages, assumptions, horizon, strands),
      sampling: null,
    };
  },
};

/** Nodes of Y, rising, and for each the probabilities of the nodes of W. */
function jointNodes(
  markets: readonly QuadratureNode[],
  step: number,
  { premium_correlation: link }: Assumptions,
): { firsts: QuadratureNode[]; marketGivenFirst: Float64Array[] } {
  // Y given W has the same law as W given Y.
  const rules = markets.map(({ x }) =>
    normalOnLattice(link * x, Math.sqrt(1 - link ** 2), step, 6),
  );
  const indices = sortedDistinct(rules.flat().map(({ index }) => index));
  const joint = new Map(indices.map((index) => [index, new Float64Array(markets.length)]));
  rules.forEach((nodes, i) => {
    for (const { index, weight } of nodes) {
      (joint.get(index) as Float64Array)[i] = markets[i].weight * Math.max(0, weight);
    }
  });
  const rows = [...joint].map(([index, row]) => ({
    index,
    row,
    weight: row.reduce((sum, weight) => sum + weight),
  }));
  const total = rows.reduce((sum, { weight }) => sum + weight, 0);
  return {
    firsts: rows.map(({ index, weight }) => ({ x: index * step, weight: weight / total })),
    marketGivenFirst: rows.map(({ row, weight }) => row.map((each) => weight && each / weight)),
  };
}

/** Of what Y leaves unknown of W. Each path is crossed with all of them. */
const SURPRISE_STEP = 0.5;
const SURPRISES = normalNodes(SURPRISE_STEP, 5.5);

/** With more, the half-samples' weights would take over 400 MB. */
const MOST_CROSSED_PATHS = 32_768;

function marketsGiven(first: number, { assumptions, sample }: SampledPool): QuadratureNode[] {
  if (sample.scenariosPerPath === 1) return [{ x: 0, weight: 1 }];
  const link = assumptions.premium_correlation;
  return SURPRISES.map(({ x, weight }) => ({
    x: link * first + Math.sqrt(1 - link ** 2) * x,
    weight,
  }));
}

const unequalLoans: UnequalLoanEngine = {
  surfacePaths: 1024,

  /** W is not sampled, and it is most of the risk, so far fewer paths are as accurate. */
  sample({ thickness, yearsLeft }, asked, usual) {
    const slots = slotsFor(thickness);
    if (yearsLeft === 0) return { paths: asked ?? usual, scenariosPerPath: 1, slots };
    const paths = Math.min(MOST_CROSSED_PATHS, asked ?? (3 * usual) / 8);
    return { paths, scenariosPerPath: SURPRISES.length, slots };
  },

  atHorizon: (pool, draws) =>
    unequal.marketAtHorizon(pool, draws, ({ factor }) => marketsGiven(factor, pool)),

  complete(byPath, pool, factors) {
    const { exposures, assumptions, horizon } = pool;
    const averages = averagesOfLoans(exposures);
    const { scenariosPerPath: nodes } = pool.sample;
    if (nodes === 1)
      return { ...byPath, premium: marketPremium(averages, assumptions, horizon, null) };

    const strands = {
      nodes,
      step: SURPRISE_STEP * Math.sqrt(1 - assumptions.premium_correlation ** 2),
      origins: factors.map((factor) => marketsGiven(factor, pool)[0].x),
    };
    const crossed = (weights: Float64Array): Float64Array => {
      const result = new Float64Array(weights.length * nodes);
      for (let j = 0; j < result.length; j++) {
        result[j] = weights[Math.floor(j / nodes)] * SURPRISES[j % nodes].weight;
      }
      return result;
    };
    const { weights, sampling } = byPath;
    return {
      ...byPath,
      weights: crossed(weights),
      strands,
      premium: marketPremium(averages, assumptions, horizon, strands),
      sampling: sampling && { ...sampling, halves: sampling.halves.map(crossed) },
    };
  },
};

export const MARKET_ENGINE: ModelEngine = { strikeSteps: 17, equalLoans, unequalLoans };
