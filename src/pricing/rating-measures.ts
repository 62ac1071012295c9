/**
 * Indicative ratings in the manner of Standard & Poor's CDO Evaluator (de Servigny and Jobst, 2007,
 * chapter 10). The shipped curves are those of corporate assets, not the agency's tranche quantiles.
 */
import shipped from '../../assets/default-curves.json';
import { InputError } from '../credit/input-error';
import { formatQuantity } from '../credit/quantity';
import { solveIncreasing } from '../maths/roots';
import type { RatingFigures } from './outputs';
import { PoolLoss } from './pool-loss';
import { largestLoss, meanOver, pdBy, type PricingPool, withEachKind } from './pricing-pool';
import { hitProbability } from './tranche-losses';

export interface DefaultCurves {
  readonly years: readonly number[];
  /** Best first, each with its cumulative PD at every year. */
  readonly ratings: readonly { readonly rating: string; readonly pds: readonly number[] }[];
}

export const SHIPPED_CURVES: DefaultCurves = {
  years: shipped.years,
  ratings: Object.entries(shipped.cumulative_pd_percent).map(([rating, percents]) => ({
    rating,
    pds: percents.map((percent) => percent / 100),
  })),
};

export interface RatingMeasures {
  readonly implied_rating: string;
  readonly tranche_pd: number;
  readonly ratings: readonly (RatingFigures & { readonly rating: string })[];
  readonly warnings: readonly string[];
}

type Limits = readonly { readonly rating: string; readonly limit: number }[];

/** Each rating's PD by `maturity`, linear between years from 0 today. */
export function limitsAt({ years, ratings }: DefaultCurves, maturity: number): Limits {
  const next = years.findIndex((year) => year >= maturity);
  if (next < 0) {
    throw new InputError(
      `the default curves end at ${Math.max(...years)} years, before maturity.`,
      'Give longer curves.',
    );
  }
  const start = next > 0 ? years[next - 1] : 0;
  const share = (maturity - start) / (years[next] - start);
  return ratings.map(({ rating, pds }) => ({
    rating,
    limit: share * pds[next] + (1 - share) * (next > 0 ? pds[next - 1] : 0),
  }));
}

export function ratingMeasures(
  pool: PricingPool,
  attach: number,
  maturity: number,
  curves = SHIPPED_CURVES,
): RatingMeasures {
  const limits = limitsAt(curves, maturity);
  const pd = hitProbability(pool, attach, maturity);
  const lossRate = scenarioRate(pool, maturity);
  const defaultRate = scenarioRate(
    withEachKind({ ...pool, concentration: 'fixed' }, () => ({ recovery: 0 })),
    maturity,
  );
  // A PD too small for the quadrature to see is still above a limit of zero.
  const meets = (limit: number): boolean =>
    limit > 0 ? pd <= limit : attach >= possibleLoss(pool, maturity) - 1e-9;
  return {
    implied_rating: bestRating(limits, meets),
    tranche_pd: pd,
    ratings: limits.map(({ rating, limit }) => {
      const slr = lossRate(limit);
      return {
        rating,
        pd_limit: limit,
        sdr: defaultRate(limit),
        slr,
        sroc: (1 - slr) / (1 - attach),
      };
    }),
    warnings: [...limits.flatMap(doubtsOfLimit), ...doubtsOfPool(pool, maturity, limits)],
  };
}

function bestRating(limits: Limits, meets: (limit: number) => boolean): string {
  return (
    limits.find(({ limit }) => meets(limit))?.rating ?? `below ${limits[limits.length - 1].rating}`
  );
}

function doubtsOfLimit({ rating, limit }: Limits[number], k: number, limits: Limits): string[] {
  if (k > 0 && limit < limits[k - 1].limit) {
    return [
      `${limits[k - 1].rating} allows a higher PD than ${rating} at this maturity. Check the default curves.`,
    ];
  }
  return limit === 0
    ? [`${rating} allows a PD of zero at this maturity, so its rates are the largest possible.`]
    : [];
}

/** Rated loans take their PDs from one table and the tranche its limits from another. */
function doubtsOfPool(pool: PricingPool, maturity: number, limits: Limits): string[] {
  if (!pool.hasClassPds) return [];
  const pd = meanOver(pool, (kind) => pdBy(kind, maturity));
  return [
    `The loans' ratings give a mean PD of ${formatQuantity(Number(pd.toPrecision(3)), 'fraction')} by maturity, which the default curves rate ` +
      `${bestRating(limits, (limit) => pd <= limit)}. If that is better than the loans' own rating, the tranche's is flattered too: ` +
      'describe the pool by cumulative-pd instead.',
  ];
}

/** If every loan defaults that can. */
function possibleLoss(pool: PricingPool, date: number): number {
  return largestLoss({ ...pool, kinds: pool.kinds.filter((kind) => pdBy(kind, date) > 0) });
}

/** For a probability, the least loss that is exceeded no more often. */
export function scenarioRate(pool: PricingPool, date: number): (probability: number) => number {
  const most = possibleLoss(pool, date);
  const poolLoss = new PoolLoss(pool, most);
  const distribution = poolLoss.distribution(date);
  return (probability) => {
    const spare = (level: number): number =>
      probability - distribution.mean(poolLoss.lattice.exceedance(level));
    return Number((probability > 0 ? solveIncreasing(spare, 0, most, 1e-9) : most).toFixed(7));
  };
}
