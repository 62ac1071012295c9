/** How thick must the junior be? After Ben Slimane et al., "A Framework for Structuring a Blended Finance Fund" (2025). */
import type { ValuesOf } from '../../credit/figure';
import { MIN_THICKNESS } from '../../credit/tranche';
import { solveIncreasing } from '../../maths/roots';
import { hazardAt } from '../../pricing/curve';
import { meanOver, pdBy, type PricingPool } from '../../pricing/pricing-pool';
import { scenarioRate } from '../../pricing/rating-measures';
import { hitProbability } from '../../pricing/tranche-losses';
import type { SIZED_TRANCHE_FIGURES, SizeFigures } from '../outputs';
import { concessionOf } from './concession';
import { cappedLosses, lossVar, type VAR_METHODS } from './loss-profile';
import { cheapestBoundaries } from './optimiser';
import { covers, rankOf, type RatingScale } from './rating-scale';

export type Target =
  | { readonly by: 'expected-loss' | 'hit-probability'; readonly limit: number }
  | {
      readonly by: 'var';
      readonly confidence: number;
      readonly method: (typeof VAR_METHODS)[number];
      readonly buffer: number;
    }
  | { readonly by: 'premium'; readonly tranches: 2 | 3; readonly senior: number }
  | { readonly by: 'given'; readonly boundaries: readonly number[] };

export const TRANCHE_NAMES = ['junior', 'mezzanine', 'senior'] as const;

export interface SizingTask {
  readonly pool: PricingPool;
  readonly maturity: number;
  readonly target: Target;
  readonly highestAttach: number;
  readonly scale: RatingScale | null;
  /** The worst place on the scale that the junior may have. */
  readonly worstJunior: number;
  /** In basis points. */
  readonly poolSpread: number | null;
  readonly extraSpreads: Partial<Record<(typeof TRANCHE_NAMES)[number], number>>;
}

export type SizedTranche = ValuesOf<typeof SIZED_TRANCHE_FIGURES> & {
  readonly name: string;
  readonly rating: string | null;
};

export type Sizing = Partial<SizeFigures> & {
  readonly feasible: boolean;
  /** Junior first. */
  readonly tranches: readonly SizedTranche[];
  readonly warnings: readonly string[];
};

export function sizeTranches(task: SizingTask): Sizing {
  const { pool, maturity, target, scale, poolSpread } = task;
  const capped = cappedLosses(pool, maturity);
  const lossOf = (attach: number, detach: number): number =>
    Math.max(0, capped(detach) - capped(attach)) / (detach - attach);
  const loss_var =
    target.by === 'var' ? lossVar(pool, maturity, target.confidence, target.method) : null;
  const pool_pd = meanOver(pool, (kind) => pdBy(kind, maturity));
  const finite = (value: number): number | null => (Number.isFinite(value) ? value : null);
  const credit = {
    pool_pd,
    flat_hazard: finite(-Math.log1p(-pool_pd) / maturity),
    final_hazard: finite(meanOver(pool, (kind) => hazardAt(kind.hazard, maturity))),
    loss_var,
  };
  const infeasible = (reason: string): Sizing => ({
    feasible: false,
    attach: null,
    ...credit,
    tranches: [],
    warnings: [`Infeasible: ${reason}.`],
  });

  const boundaries = boundariesFor(task, capped, loss_var ?? 0);
  if (!boundaries)
    return infeasible('no structure gives both the senior and the junior their minimum ratings');
  const attach = boundaries[boundaries.length - 1];
  if (attach > 1 - MIN_THICKNESS)
    return infeasible('the target leaves no room for a senior tranche');
  if (attach > task.highestAttach)
    return infeasible(
      `the target needs an attachment of ${(100 * attach).toFixed(2)}%, above max-attach`,
    );
  if (scale && attach > 0 && rankOf(scale, lossOf(0, boundaries[0])) > task.worstJunior) {
    return infeasible(
      'at the attachment that the senior needs, the junior misses its minimum rating',
    );
  }

  const edges = [...new Set([0, ...boundaries, 1])];
  const names = { 2: ['senior'], 3: ['junior', 'senior'], 4: TRANCHE_NAMES }[
    edges.length
  ] as typeof TRANCHE_NAMES;
  const tranches = names.map((name, k) => {
    const el = lossOf(edges[k], edges[k + 1]);
    const grade = scale?.grades[rankOf(scale, el)];
    const pd = hitProbability(pool, edges[k], maturity);
    return {
      name,
      attach: edges[k],
      detach: edges[k + 1],
      pd,
      el,
      rating: grade?.rating ?? null,
      spread_bp: grade?.spread ?? null,
    };
  });
  const spreads = tranches.map((each) => ({
    size: each.detach - each.attach,
    spread: each.spread_bp ?? 0,
    extra: task.extraSpreads[each.name] ?? 0,
  }));
  const concession = poolSpread === null ? null : concessionOf(poolSpread, spreads);
  const beyondScale = tranches.filter(
    ({ el }) =>
      scale && !covers(scale.grades[scale.grades.length - 1], scale.referenceRecovery, el),
  );
  return {
    feasible: true,
    attach,
    leverage: attach > 0 ? (1 - edges[1]) / edges[1] : null,
    ...credit,
    ...concession,
    tranches,
    warnings: [
      ...(attach === 0 ? ['The whole pool meets the target, so no junior tranche is needed.'] : []),
      ...shortcutWarnings(task),
      ...TRANCHE_NAMES.filter((name) => task.extraSpreads[name] && !names.includes(name)).map(
        (name) => `There is no ${name} tranche, so its extra spread is not used.`,
      ),
      ...beyondScale.map(
        ({ name }) =>
          `The ${name} tranche is riskier than the scale's worst grade, and is given that grade.`,
      ),
      ...((concession?.tranching_premium_bp ?? 0) < 0
        ? ['The tranching premium is negative, so the structure is not viable at these spreads.']
        : []),
    ],
  };
}

function shortcutWarnings({ pool, target }: SizingTask): string[] {
  if (target.by !== 'var' || target.method === 'exact') return [];
  return [
    ...(pool.concentration === 'fixed' ? [] : ["the recovery's variation"]),
    ...(target.method === 'granular' && pool.copula !== 'gaussian' ? ['the copula'] : []),
  ].map((ignored) => `The ${target.method} VaR ignores ${ignored}. The exact one does not.`);
}

function boundariesFor(
  task: SizingTask,
  capped: (cap: number) => number,
  lossQuantile: number,
): readonly number[] | null {
  const { pool, maturity, target, highestAttach, worstJunior: junior } = task;
  switch (target.by) {
    case 'given':
      return target.boundaries;
    case 'var':
      return [target.buffer + lossQuantile];
    case 'hit-probability':
      return [scenarioRate(pool, maturity)(target.limit)];
    case 'expected-loss': {
      if (target.limit === 0) return [scenarioRate(pool, maturity)(0)];
      const spare = (attach: number): number =>
        target.limit * (1 - attach) - (capped(1) - capped(attach));
      return [solveIncreasing(spare, 0, 1 - MIN_THICKNESS / 2, 1e-11)];
    }
    case 'premium':
      return cheapestBoundaries(
        capped,
        task.scale as RatingScale,
        { senior: target.senior, junior, highestAttach },
        target.tranches,
      );
  }
}
