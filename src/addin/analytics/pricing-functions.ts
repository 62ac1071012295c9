/** TRANCHEPRICE, TRANCHEGREEKS and TRANCHERATING. */
import { InputError } from '../../credit/input-error';
import { parseDefaults } from '../../input/pricing';
import { CONVENTION_OPTIONS } from '../../input/pricing-options';
import { parseSlice } from '../../input/query';
import { parseChoice } from '../../input/typed-value';
import { trancheGreeks } from '../../pricing/greeks';
import { GREEK_FIGURES, NAME_FIGURES, PRICE_FIGURES, RATING_FIGURES } from '../../pricing/outputs';
import { maturityOf, priceTranche, type PricingSetup } from '../../pricing/price';
import { ratingMeasures } from '../../pricing/rating-measures';
import { checkCells, optionValue } from '../functions/arguments';
import { broadcast } from '../functions/ranges';
import type { Analytic } from './analytic';
import { chooseOutput, onlyCase, outputCells, type OutputMenu } from './named-outputs';
import { readPricingArguments } from './pricing-arguments';

export const MARKET_OPTIONS = ['rate', ...Object.keys(CONVENTION_OPTIONS)];
const CONTRACT = [...MARKET_OPTIONS, 'coupon', 'base_correlation', 'notional', 'arbitrage'];

const PRICE: OutputMenu = {
  figures: PRICE_FIGURES,
  texts: ['recovery_model', 'warnings'],
  usual: 'fair_spread_bp',
};
const GREEKS: OutputMenu = { figures: GREEK_FIGURES, texts: [], usual: 'all' };
const RATING: OutputMenu = {
  figures: { tranche_pd: PRICE_FIGURES.tranche_pd },
  texts: ['implied_rating', 'warnings'],
  usual: 'implied_rating',
};

const recoveryModel = ({ pool }: PricingSetup): string =>
  pool.concentration === 'fixed' ? 'fixed' : 'beta';

export const tranchePrice: Analytic = (args, background) => {
  const [pool, maturity, attach, detach, typedOutput, options] = args;
  const output = chooseOutput(typedOutput, PRICE);
  const { setupFor, notices } = readPricingArguments(pool, options, background, CONTRACT);
  const onArbitrage = parseChoice('arbitrage', optionValue(options, 'arbitrage') ?? 'refuse', [
    'refuse',
    'accept',
  ]);
  return outputCells(broadcast({ maturity, attach, detach }), output, PRICE, (cells) => {
    const setup = setupFor(cells.maturity);
    const { warnings, ...price } = priceTranche(setup, parseSlice(checkCells(cells)));
    const arbitrage = warnings.find((warning) => warning.startsWith('Arbitrage'));
    // A lone number has no room for the warning beside it.
    if (arbitrage && output in PRICE_FIGURES && onArbitrage === 'refuse') {
      throw new InputError(`${arbitrage} Add the option arbitrage=accept to price it anyway.`);
    }
    return {
      ...price,
      recovery_model: recoveryModel(setup),
      warnings: [...warnings, ...notices].join('\n'),
    };
  });
};

export const trancheSensitivities: Analytic = (args, background) => {
  const [pool, maturity, attach, detach, typedOutput, options] = args;
  const output = chooseOutput(typedOutput, GREEKS, ['names']);
  const { setupFor, typed } = readPricingArguments(pool, options, background, [
    ...CONTRACT,
    'defaults',
  ]);
  const cases = broadcast({ maturity, attach, detach });
  const greeksOf = (cells: (typeof cases)[0][0]): ReturnType<typeof trancheGreeks> => {
    const setup = setupFor(cells.maturity);
    return trancheGreeks(setup, parseSlice(checkCells(cells)), parseDefaults(typed, setup));
  };
  if (output !== 'names')
    return outputCells(cases, output, GREEKS, (cells) => ({ ...greeksOf(cells), names: null }));

  const columns = Object.keys(NAME_FIGURES) as (keyof typeof NAME_FIGURES)[];
  const rows = greeksOf(onlyCase(cases)).names.flatMap((kind) =>
    [...new Set(kind.names)].map((name) => [
      name || 'Each loan',
      ...columns.map((column) => kind[column] ?? ''),
    ]),
  );
  return [['name', ...columns], ...rows];
};

export const trancheRating: Analytic = (args, background) => {
  const [pool, maturity, attach, typedOutput, options] = args;
  const output = chooseOutput(typedOutput, RATING, ['table']);
  const { setupFor, notices } = readPricingArguments(pool, options, background, []);
  const cases = broadcast({ maturity, attach });
  const measuresOf = (cells: (typeof cases)[0][0]): ReturnType<typeof ratingMeasures> => {
    const setup = setupFor(cells.maturity);
    return ratingMeasures(
      setup.pool,
      parseSlice({ ...checkCells(cells), detach: 1 }).attach,
      maturityOf(setup),
    );
  };
  if (output === 'table') {
    const columns = Object.keys(RATING_FIGURES) as (keyof typeof RATING_FIGURES)[];
    const { ratings } = measuresOf(onlyCase(cases));
    return [
      ['rating (indicative)', ...columns],
      ...ratings.map((row) => [row.rating, ...columns.map((column) => row[column] ?? '')]),
    ];
  }
  return outputCells(cases, output, RATING, (cells) => {
    const { implied_rating, tranche_pd, warnings } = measuresOf(cells);
    return { implied_rating, tranche_pd, warnings: [...warnings, ...notices].join('\n') };
  });
};
