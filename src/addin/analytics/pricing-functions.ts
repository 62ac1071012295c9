/** TRANCHEPRICE, TRANCHEGREEKS and TRANCHERATING. */
import { InputError } from '../../credit/input-error';
import { parseAttachment, parseDefaults } from '../../pricing/input/pricing';
import { CONVENTION_OPTIONS, type Typed } from '../../pricing/input/pricing-options';
import { parseSlice } from '../../input/query';
import { parseChoice } from '../../input/typed-value';
import { type Greeks, trancheGreeks } from '../../pricing/greeks';
import { GREEK_FIGURES, NAME_FIGURES, PRICE_FIGURES, RATING_FIGURES } from '../../pricing/outputs';
import { maturityOf, priceTranche, type PricingSetup } from '../../pricing/price';
import { ratingMeasures } from '../../pricing/rating-measures';
import { checkCells } from '../functions/arguments';
import { broadcast } from '../functions/ranges';
import type { Analytic } from './analytic';
import {
  chooseOutput,
  onlyCase,
  outputCells,
  type OutputMenu,
  type Outputs,
} from './named-outputs';
import { readPricingArguments } from './pricing-arguments';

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

function textsOf({ pool }: PricingSetup, warnings: readonly string[]): Outputs {
  return {
    recovery_model: pool.concentration === 'fixed' ? 'fixed' : 'beta',
    warnings: warnings.join('\n'),
  };
}

/** For an output that has no room for the warning beside its numbers. */
function arbitrageGuard(typed: Typed, output: string): (warnings: readonly string[]) => void {
  const choice = parseChoice('arbitrage', typed('arbitrage') ?? 'refuse', ['refuse', 'accept']);
  const isGuarded = choice === 'refuse' && output !== 'all' && !PRICE.texts.includes(output);
  return (warnings) => {
    const arbitrage = warnings.find((warning) => warning.startsWith('Arbitrage'));
    if (!arbitrage || !isGuarded) return;
    throw new InputError(`${arbitrage} Add the option arbitrage=accept to price it anyway.`);
  };
}

export const tranchePrice: Analytic = (args, background) => {
  const [pool, maturity, attach, detach, typedOutput, options] = args;
  const output = chooseOutput(typedOutput, PRICE);
  const { setupFor, typed, notices } = readPricingArguments(pool, options, background, CONTRACT);
  const guard = arbitrageGuard(typed, output);
  return outputCells(broadcast({ maturity, attach, detach }), output, PRICE, (cells) => {
    const setup = setupFor(cells.maturity);
    const { warnings, ...price } = priceTranche(setup, parseSlice(checkCells(cells)));
    guard(warnings);
    return { ...price, ...textsOf(setup, [...warnings, ...notices]) };
  });
};

export const trancheSensitivities: Analytic = (args, background) => {
  const [pool, maturity, attach, detach, typedOutput, options] = args;
  const output = chooseOutput(typedOutput, GREEKS, ['names']);
  const { setupFor, typed, notices } = readPricingArguments(pool, options, background, [
    ...CONTRACT,
    'defaults',
  ]);
  const cases = broadcast({ maturity, attach, detach });
  const guard = arbitrageGuard(typed, output);
  const greeksOf = (cells: (typeof cases)[0][0]): Greeks & { texts: Outputs } => {
    const [setup, slice] = [setupFor(cells.maturity), parseSlice(checkCells(cells))];
    const warnings = setup.baseCorrelations ? priceTranche(setup, slice).warnings : [];
    guard(warnings);
    return {
      ...trancheGreeks(setup, slice, parseDefaults(typed, setup)),
      texts: textsOf(setup, [...warnings, ...notices]),
    };
  };
  if (output !== 'names') {
    return outputCells(cases, output, GREEKS, (cells) => {
      const { texts, ...greeks } = greeksOf(cells);
      return { ...greeks, ...texts, names: null };
    });
  }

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
    return ratingMeasures(setup.pool, parseAttachment(checkCells(cells).attach), maturityOf(setup));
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
