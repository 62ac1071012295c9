/** A Merton securitisation from its options. The defaults are Hein's. */
import { advice, option } from '../../credit/advice';
import { InputError } from '../../credit/input-error';
import type { Quantity } from '../../credit/quantity';
import { MATURITY } from '../../credit/tranche';
import { FIVE_YEAR_TARGETS, type Securitisation } from '../mispricing';
import { splitList, splitPairs } from '../../input/lists';
import { parseQuantity } from '../../input/numbers';
import type { Typed } from '../../pricing/input/pricing-options';
import { fraction, readOption } from '../../pricing/input/typed-options';
import { gradeName } from './rating-scale';
import { listOf, nameKey, parseChoice, quote } from '../../input/typed-value';

const BETA: Quantity = { unit: 'number', min: 0, max: 2 };
const VOLATILITY = fraction(0.05, 0.8);

export function parseSecuritisation(typed: Typed): Securitisation {
  const read = (name: string, quantity: Quantity, usual: number): number =>
    readOption(typed, name, quantity, usual);
  const ratedBy = parseChoice('rated-by', typed('rated_by') ?? 'pd', ['pd', 'el']);
  const maturity = read('maturity', { ...MATURITY, min: 0.25, max: 15 }, 5);
  if (maturity !== 5 && typed('targets') === undefined)
    throw new InputError(
      'the default targets are for five years.',
      advice`Give ${option('targets')} for this maturity.`,
    );
  const pairs =
    typed('targets') === undefined
      ? Object.entries(FIVE_YEAR_TARGETS[ratedBy])
      : splitPairs('targets', typed('targets'));
  const targets = pairs.map(([name, limit]) => ({
    rating: gradeName(name),
    limit: parseQuantity(`the target of ${name}`, limit, fraction(1e-6, 0.9)),
  }));
  if (targets.some(({ limit }, k) => k > 0 && limit <= targets[k - 1].limit))
    throw new InputError(
      advice`${option('targets')} do not rise.`,
      'List the senior tranche first.',
    );

  const faces =
    typed('faces') === undefined
      ? null
      : splitList('faces', typed('faces')).map((face) =>
          parseQuantity('a face', face, { unit: 'number', min: 0.001, max: 1000 }),
        );
  if (faces && faces.length !== targets.length)
    throw new InputError(
      advice`${option('faces')} has ${faces.length} entries, for ${targets.length} targets.`,
      'Give one for each.',
    );
  return {
    maturity,
    rate: read('rate', fraction(-0.05, 0.25), 0.035),
    marketPremium: read('market_premium', fraction(0, 0.2), 0.07),
    marketVolatility: read('market_volatility', VOLATILITY, 0.14),
    issuer: {
      beta: read('beta', BETA, 0.8),
      residualVolatility: read('residual_volatility', VOLATILITY, 0.25),
    },
    reference: {
      beta: read('reference_beta', BETA, 0.8),
      residualVolatility: read('reference_volatility', VOLATILITY, 0.25),
    },
    ratedBy,
    targets,
    bonds: parseBonds(typed, targets),
    faces,
  };
}

function parseBonds(typed: Typed, targets: Securitisation['targets']): Securitisation['bonds'] {
  const rating = typed('rating');
  if (nameKey(String(typed('bonds'))) === 'none') {
    if (rating !== undefined)
      throw new InputError(
        advice`${option('rating')} is the pooled bonds', and there are none.`,
        'Leave it out.',
      );
    return null;
  }
  const target =
    rating === undefined
      ? targets.at(-1)
      : targets.find((each) => nameKey(each.rating) === nameKey(gradeName(rating)));
  if (!target)
    throw new InputError(
      advice`${option('rating')} ${quote(rating)} has no target.`,
      `Use ${listOf(targets.map((each) => each.rating))}.`,
    );
  return {
    count: parseQuantity(
      'bonds',
      typed('bonds') ?? 125,
      { unit: 'count', min: 10, max: 500 },
      ', or none',
    ),
    limit: target.limit,
  };
}
