/** TRANCHEPRICE, TRANCHEGREEKS and TRANCHERATING. */
import type { Figures } from '../../credit/figure';
import type { TypedArguments } from '../../input/query';
import { parseChoice } from '../../input/typed-value';
import { analysePrice, type PriceResult } from '../../pricing/analyse-price';
import { analyseRating, type RatingResult } from '../../pricing/analyse-rating';
import type { Greeks } from '../../pricing/greeks';
import { CONVENTION_OPTIONS } from '../../pricing/input/pricing-options';
import { GREEK_FIGURES, NAME_FIGURES, PRICE_FIGURES, RATING_FIGURES } from '../../pricing/outputs';
import { checkCells } from '../functions/arguments';
import { broadcast } from '../functions/ranges';
import type { Analytic } from './analytic';
import { chooseOutput, onlyCase, outputCells, type OutputMenu } from './named-outputs';
import { type PricingArguments, readPricingArguments } from './pricing-arguments';

export const MARKET_OPTIONS = ['rate', ...Object.keys(CONVENTION_OPTIONS)];
const CONTRACT = [...MARKET_OPTIONS, 'coupon', 'base_correlation', 'notional', 'arbitrage'];

const PRICE: OutputMenu = {
  figures: PRICE_FIGURES,
  texts: ['recovery_model', 'warnings'],
  usual: 'fair_spread_bp',
};
const GREEKS: OutputMenu = { figures: GREEK_FIGURES, texts: PRICE.texts, usual: 'all' };
const RATING: OutputMenu = {
  figures: { tranche_pd: PRICE_FIGURES.tranche_pd },
  texts: ['implied_rating', 'warnings'],
  usual: 'implied_rating',
};

export const tranchePrice: Analytic = (args, background) => {
  const [pool, maturity, attach, detach, typedOutput, options] = args;
  const output = chooseOutput(typedOutput, PRICE);
  const priceOf = pricer(readPricingArguments(pool, options, background, CONTRACT), output, false);
  return outputCells(broadcast({ maturity, attach, detach }), output, PRICE, priceOf);
};

export const trancheSensitivities: Analytic = (args, background) => {
  const [pool, maturity, attach, detach, typedOutput, options] = args;
  const output = chooseOutput(typedOutput, GREEKS, ['names']);
  const accepted = [...CONTRACT, 'defaults'];
  const priceOf = pricer(readPricingArguments(pool, options, background, accepted), output, true);
  const cases = broadcast({ maturity, attach, detach });
  if (output !== 'names') {
    return outputCells(cases, output, GREEKS, (cells) => {
      const { greeks, ...price } = priceOf(cells);
      return { ...price, ...greeks };
    });
  }
  const { names } = priceOf(onlyCase(cases)).greeks as Greeks;
  const rows = names.flatMap((kind) =>
    [...new Set(kind.names)].map((name) => [name || 'Each loan', ...cellsOf(NAME_FIGURES, kind)]),
  );
  return [['name', ...Object.keys(NAME_FIGURES)], ...rows];
};

export const trancheRating: Analytic = (args, background) => {
  const [pool, maturity, attach, typedOutput, options] = args;
  const output = chooseOutput(typedOutput, RATING, ['table']);
  const { inputFor } = readPricingArguments(pool, options, background, []);
  const cases = broadcast({ maturity, attach });
  const ratingOf = (cells: TypedArguments): RatingResult =>
    analyseRating(inputFor(cells.maturity), checkCells(cells).attach);
  if (output !== 'table') return outputCells(cases, output, RATING, ratingOf);
  return [
    ['rating (indicative)', ...Object.keys(RATING_FIGURES)],
    ...ratingOf(onlyCase(cases)).ratings.map((row) => [
      row.rating,
      ...cellsOf(RATING_FIGURES, row),
    ]),
  ];
};

/** An arbitrage is refused where the output has no room for its warning. */
function pricer(
  { inputFor, typed }: PricingArguments,
  output: string,
  greeks: boolean,
): (cells: TypedArguments) => PriceResult {
  const choice = parseChoice('arbitrage', typed('arbitrage') ?? 'refuse', ['refuse', 'accept']);
  const refusesArbitrage = choice === 'refuse' && !['all', ...PRICE.texts].includes(output);
  return (cells) =>
    analysePrice(inputFor(cells.maturity), { ...checkCells(cells), greeks, refusesArbitrage });
}

function cellsOf<Declared extends Figures>(
  declared: Declared,
  values: Readonly<Record<keyof Declared, number | null>>,
): (number | string)[] {
  return Object.keys(declared).map((name) => values[name] ?? '');
}
