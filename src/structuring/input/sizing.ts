/** A sizing task from its options. */
import { optionName } from '../../credit/assumptions';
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
import { gradeName } from './rating-scale';
import { TARGET_OPTIONS } from './structuring-options';
import { listOf, nameKey, parseChoice, quote } from '../../input/typed-value';

/** Each option, and the one that it means nothing without. */
const NEEDS = {
  var_method: 'target_var',
  buffer: 'target_var',
  target_rating: 'scale',
  reference_recovery: 'scale',
  min_junior: 'scale',
  pool_spread: 'scale',
  criterion: 'target_rating',
  optimise: 'target_rating',
  extra_spreads: 'pool_spread',
};
const SPREAD: Quantity = { unit: 'bp', min: 0, max: 100_000 };
const BOUNDARY: Quantity = { unit: 'fraction', min: MIN_THICKNESS, max: 1 - MIN_THICKNESS };

/** `grades` are those of the option `scale`. */
export function parseSizing(
  setup: PricingSetup,
  typed: Typed,
  grades: readonly Grade[] | null,
): SizingTask {
  for (const [name, needed] of Object.entries(NEEDS)) {
    if (typed(name) === undefined || typed(needed) !== undefined) continue;
    throw new InputError(
      `${optionName(name)} needs ${optionName(needed)}.`,
      'Give that too, or leave it out.',
    );
  }
  const referenceRecovery = parseQuantity(
    'reference-recovery',
    typed('reference_recovery') ?? 0.4,
    { ...POOL_SHARE, max: 0.99 },
  );
  const scale = grades && { grades, referenceRecovery };
  const extras =
    typed('extra_spreads') === undefined ? [] : splitPairs('extra-spreads', typed('extra_spreads'));
  return {
    pool: setup.pool,
    maturity: maturityOf(setup),
    target: parseTarget(typed, scale),
    highestAttach: parseQuantity('max-attach', typed('max_attach') ?? 1, POOL_SHARE),
    scale,
    worstJunior: typed('min_junior') === undefined ? Infinity : placeOn(scale, 'min_junior', typed),
    poolSpread:
      typed('pool_spread') === undefined
        ? null
        : parseQuantity('pool-spread', typed('pool_spread'), { ...SPREAD, min: 1 }),
    extraSpreads: Object.fromEntries(
      extras.map(([name, value]) => [
        parseChoice('extra-spreads', name, TRANCHE_NAMES),
        parseClassValue(name, value, SPREAD),
      ]),
    ),
  };
}

function placeOn(scale: RatingScale | null, option: string, typed: Typed): number {
  const names = scale?.grades.map(({ rating }) => rating) ?? [];
  const place = names.findIndex((name) => nameKey(name) === nameKey(gradeName(typed(option))));
  if (place >= 0) return place;
  throw new InputError(
    `${optionName(option)} ${quote(typed(option))} is not on the scale.`,
    `Use ${listOf(names)}.`,
  );
}

function parseTarget(typed: Typed, scale: RatingScale | null): Target {
  const names = Object.keys(TARGET_OPTIONS) as (keyof typeof TARGET_OPTIONS)[];
  const given = names.filter((name) => typed(name) !== undefined);
  if (given.length !== 1)
    throw new InputError(
      'sizing needs exactly one target.',
      `Give ${listOf(names.map(optionName))}.`,
    );
  const value = (quantity = POOL_SHARE): number =>
    parseQuantity(optionName(given[0]), typed(given[0]), quantity);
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
        buffer: parseQuantity('buffer', typed('buffer') ?? 0, POOL_SHARE),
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
        'attach takes one boundary, or two that rise.',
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
    throw new InputError('the premium optimisers rate by expected loss.', 'Leave out criterion.');
  return { by: 'premium', tranches: goal === 'premium' ? 2 : 3, senior };
}
