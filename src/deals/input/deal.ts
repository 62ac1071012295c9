/** From a deal file's content to a checked deal. It throws DealProblems, which name their fields. */
import type { Assumptions } from '../../credit/assumptions';
import { isInputError } from '../../credit/input-error';
import { formatQuantity } from '../../credit/quantity';
import type { Deal, DealTranche, Stress } from '../deal';
import { limitsAt, SHIPPED_CURVES } from '../../pricing/rating-measures';
import { parseQuantity } from '../../input/numbers';
import { nameKey } from '../../input/typed-value';
import { couponOf } from './books';
import { readCollateral } from './collateral';
import { idleSettings } from './idle-settings';
import { checkNames, placeOf } from './migration';
import { checked, refuse } from './problems';
import { readRules } from './rules';
import { DEAL_FORMAT_VERSION, DEAL_SCHEMA, type DealFile } from './schema';

export function checkDealFile(content: unknown): DealFile {
  const version = (content as { format_version?: unknown } | null)?.format_version;
  if (typeof version === 'number' && version > DEAL_FORMAT_VERSION) {
    refuse(
      ['format_version'],
      `version ${version} is newer than this tranchevar reads. Upgrade tranchevar.`,
    );
  }
  return checked(DEAL_SCHEMA, withPlainWords(content));
}

const WORD_FIELDS = ['rule', 'on', 'method', 'process', 'by'];
/** As in rules[1].method. */
const DEEPEST_WORD = 3;

/** The format's own words may come in any letter case or spacing, and its version as text. */
function withPlainWords(value: unknown, key = '', depth = 0): unknown {
  if (typeof value === 'string') {
    if (key === 'format_version' && value.trim() === `${DEAL_FORMAT_VERSION}`)
      return DEAL_FORMAT_VERSION;
    return WORD_FIELDS.includes(key) ? nameKey(value) : value;
  }
  if (typeof value !== 'object' || value === null || depth === DEEPEST_WORD) return value;
  return Array.isArray(value)
    ? value.map((each) => withPlainWords(each, '', depth + 1))
    : Object.fromEntries(
        Object.entries(value).map(([name, each]) => [name, withPlainWords(each, name, depth + 1)]),
      );
}

/** `assumptions` give ratings their PDs, and every loan its spread volatility. */
export function toDeal(
  file: DealFile,
  assumptions: Assumptions,
  stress: Stress | null = null,
): Deal {
  const { name = 'Deal', maturity, frequency = 1, rate = 0, paths = 100_000, seed = 123 } = file;
  if (Math.abs(maturity * frequency - Math.round(maturity * frequency)) > 1e-9) {
    refuse(
      ['maturity'],
      `it is not a whole number of periods, at ${frequency} a year. Change it, or the frequency.`,
    );
  }
  const { collateral, notional } = readCollateral(file, assumptions, stress);
  const ratingLimits = readRatingLimits(file);
  const tranches = readTranches(
    file,
    notional,
    ratingLimits.map(({ rating }) => rating),
  );
  const ratedBy = file.rating_scale?.by ?? 'pd';
  return {
    name,
    notional,
    maturity,
    frequency,
    rate,
    collateral,
    tranches,
    rules: readRules(file, tranches),
    ratingLimits,
    ratedBy,
    paths,
    seed,
    notices: idleSettings(file, collateral),
  };
}

const isShare = (size: number | string): boolean => /%|bp/i.test(String(size));

function readTranches(
  { tranches, rate = 0 }: DealFile,
  notional: number,
  ratings: readonly string[],
): DealTranche[] {
  const sizes = tranches.map(({ size }, k) => {
    try {
      return parseQuantity('the size', size, {
        unit: isShare(size) ? 'fraction' : 'number',
        min: 1e-6,
        max: isShare(size) ? 1 : 1e15,
      });
    } catch (error) {
      if (!isInputError(error)) throw error;
      return refuse(['tranches', k, 'size'], error.message);
    }
  });
  const total = sizes.reduce((sum, size) => sum + size);
  const areShares = tranches.some(({ size }) => isShare(size));
  if (![1, ...(areShares ? [] : [notional])].some((whole) => Math.abs(total / whole - 1) < 1e-6)) {
    const found = formatQuantity(total, areShares || total < 1.5 ? 'fraction' : 'number');
    refuse(
      ['tranches'],
      `the sizes add up to ${found}. Make them add up to 100%, or to the collateral's notional of ${formatQuantity(notional, 'number')}.${!areShares && Math.abs(total - 100) < 1e-4 ? ' If they are percentages, type % after each.' : ''}`,
    );
  }
  return tranches.map((typed, k) => {
    const { name, rating } = typed;
    const path = ['tranches', k];
    if (tranches.findIndex((each) => nameKey(each.name) === nameKey(name)) < k)
      refuse([...path, 'name'], 'another tranche has this name. Rename one.');
    const coupon = couponOf(typed, rate, path) ?? null;
    if (coupon === null && k < tranches.length - 1)
      refuse(path, 'only the last tranche may lack a coupon. Give a coupon or a spread, be it 0.');
    return {
      name,
      size: sizes[k] / total,
      coupon,
      rating:
        rating === undefined
          ? null
          : ratings[placeOf(rating, ratings, 'rating', [...path, 'rating'])],
    };
  });
}

function readRatingLimits({ rating_scale, maturity }: DealFile): Deal['ratingLimits'] {
  if (!rating_scale)
    return maturity <= Math.max(...SHIPPED_CURVES.years) ? limitsAt(SHIPPED_CURVES, maturity) : [];
  const path = ['rating_scale', 'limits'];
  const limits = Object.entries(rating_scale.limits).map(([rating, limit]) => ({ rating, limit }));
  checkNames(Object.keys(rating_scale.limits), path);
  const falling = limits.find(({ limit }, k) => k > 0 && limit <= limits[k - 1].limit);
  if (falling)
    refuse(
      [...path, falling.rating],
      'it is not above the limit before it. List the best rating first.',
    );
  return limits.length > 0 ? limits : refuse(path, 'it is empty. Give a limit for each rating.');
}
