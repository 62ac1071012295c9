/** A sizing task from its options. */
import { advice, joinAdvice, option } from '../../credit/advice';
import { InputError } from '../../credit/input-error';
import type { Quantity } from '../../credit/quantity';
import { MIN_THICKNESS, POOL_SHARE } from '../../credit/tranche';
import { VAR_METHODS } from '../sizing/loss-profile';
import type { Grade, RatingScale } from '../sizing/rating-scale';
import { type SizingTask, type Target, TRANCHE_NAMES } from '../sizing/size';
import { CRITERIA } from '../../pricing/lh-plus-plus/analysis';
import { maturityOf, type PricingSetup } from '../../pricing/price';
import { parseClassValue } from '../../input/assumption-values';
import { splitList, splitPairs } from '../../input/lists';
import { parseQuantity } from '../../input/numbers';
import type { Typed } from '../../pricing/input/pricing-options';
import { mention, readOption, refuseWithout } from '../../pricing/input/typed-options';
import { gradeName } from './rating-scale';
import { TARGET_OPTIONS } from './structuring-options';
import { listOf, nameKey, parseChoice, quote } from '../../input/typed-value';

/** Each option, and those that mean nothing without it. */
const DEPENDANTS = {
  target_var: ['var_method', 'buffer'],
  scale: ['target_rating', 'reference_recovery', 'min_junior', 'pool_spread'],
  target_rating: ['criterion', 'optimise'],
  pool_spread: ['extra_spreads'],
};
const SPREAD: Quantity = { unit: 'bp', min: 0, max: 100_000 };
const BOUNDARY: Quantity = { unit: 'fraction', min: MIN_THICKNESS, max: 1 - MIN_THICKNESS };

/** `grades` are those of the option `scale`. */
export function parseSizing(
  setup: PricingSetup,
  typed: Typed,
  grades: readonly Grade[] | null,
): SizingTask {
  for (const [needed, names] of Object.entries(DEPENDANTS)) refuseWithout(typed, needed, names);
  const referenceRecovery = readOption(
    typed,
    'reference_recovery',
    { ...POOL_SHARE, max: 0.99 },
    0.4,
  );
  const scale = grades && { grades, referenceRecovery };
  const extras =
    typed('extra_spreads') === undefined ? [] : splitPairs('extra-spreads', typed('extra_spreads'));
  return {
    pool: setup.pool,
    maturity: maturityOf(setup),
    target: parseTarget(typed, scale),
    highestAttach: readOption(typed, 'max_attach', POOL_SHARE, 1),
    scale,
    worstJunior: typed('min_junior') === undefined ? Infinity : placeOn(scale, 'min_junior', typed),
    poolSpread:
      typed('pool_spread') === undefined
        ? null
        : readOption(typed, 'pool_spread', { ...SPREAD, min: 1 }),
    extraSpreads: Object.fromEntries(
      extras.map(([name, value]) => [
        parseChoice('extra-spreads', name, TRANCHE_NAMES),
        parseClassValue(name, value, SPREAD),
      ]),
    ),
  };
}

function placeOn(scale: RatingScale | null, name: string, typed: Typed): number {
  const ratings = scale?.grades.map(({ rating }) => rating) ?? [];
  const place = ratings.findIndex((rating) => nameKey(rating) === nameKey(gradeName(typed(name))));
  if (place >= 0) return place;
  throw new InputError(
    advice`${mention(name)} ${quote(typed(name))} is not on the scale.`,
    `Use ${listOf(ratings)}.`,
  );
}

function parseTarget(typed: Typed, scale: RatingScale | null): Target {
  const names = Object.keys(TARGET_OPTIONS) as (keyof typeof TARGET_OPTIONS)[];
  const given = names.filter((name) => typed(name) !== undefined);
  if (given.length !== 1)
    throw new InputError(
      'sizing needs exactly one target.',
      advice`Give one of ${joinAdvice(
        names.map((name) => [mention(name)]),
        ', ',
      )}.`,
    );
  const value = (quantity = POOL_SHARE): number => readOption(typed, given[0], quantity);
  switch (given[0]) {
    case 'target_el':
      return { by: 'expected-loss', limit: value() };
    case 'target_pd':
      return { by: 'hit-probability', limit: value() };
    case 'target_var':
      return {
        by: 'var',
        confidence: value({ unit: 'fraction', min: 0.5, max: 0.99999 }),
        method: parseChoice('var-method', typed('var_method') ?? 'exact', VAR_METHODS),
        buffer: readOption(typed, 'buffer', POOL_SHARE, 0),
      };
    case 'target_rating':
      return parseRatingTarget(typed, scale as RatingScale);
    case 'attach': {
      const boundaries = splitList('attach', typed('attach')).map((each) =>
        parseQuantity('attach', each, BOUNDARY),
      );
      if (
        boundaries.length === 1 ||
        (boundaries.length === 2 && boundaries[1] - boundaries[0] >= MIN_THICKNESS)
      )
        return { by: 'given', boundaries };
      throw new InputError(
        advice`${option('attach')} takes one boundary, or two that rise.`,
        'Give them as "5%, 25%".',
      );
    }
  }
}

function parseRatingTarget(typed: Typed, scale: RatingScale): Target {
  const senior = placeOn(scale, 'target_rating', typed);
  const by = parseChoice('criterion', typed('criterion') ?? CRITERIA[0], CRITERIA);
  const goal = parseChoice('optimise', typed('optimise') ?? 'leverage', [
    'leverage',
    'premium',
    'three-tranche',
  ]);
  const { pd } = scale.grades[senior];
  if (goal === 'leverage')
    return { by, limit: by === 'expected-loss' ? pd * (1 - scale.referenceRecovery) : pd };
  if (by === 'hit-probability')
    throw new InputError(
      'the premium optimisers rate by expected loss.',
      advice`Leave out ${option('criterion')}.`,
    );
  return { by: 'premium', tranches: goal === 'premium' ? 2 : 3, senior };
}
