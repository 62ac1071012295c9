/** The flags of the pricing commands. Only declarations: start-up loads this file. */
import type { Command } from 'commander';
import {
  CONTRACT_OPTIONS,
  CONVENTION_OPTIONS,
  CREDIT_OPTIONS,
  CYCLE_OPTION,
  LH_PLUS_PLUS_OPTIONS,
  POOL_ASSUMPTIONS,
} from '../../src/pricing/input/pricing-options';
import { ARGUMENT_HELP } from '../../src/input/query';
import {
  addAssumptionFlags,
  addDeclaredFlags,
  addTableFlags,
  KEEP_NUMBERS,
  addTapeFlags,
  collect,
  type Flags,
  gridFlag,
  jsonFlag,
  poolFlag,
  threadsFlag,
  warfFlag,
} from './flags';
import { addCommand } from './help';

const MARKET_DEFAULTS = { recovery_concentration: 'fixed' };

function addRatedPoolFlags(command: Command): Command {
  return command
    .requiredOption('--maturity <years>', ARGUMENT_HELP.maturity)
    .addOption(gridFlag())
    .addOption(jsonFlag())
    .optionsGroup('The pool, by one of:')
    .option('--rating <symbol|pd>', ARGUMENT_HELP.rating)
    .addOption(poolFlag())
    .addOption(warfFlag());
}

export function addPricingPoolFlags(
  command: Command,
  more: readonly ('rate' | 'coupon')[],
  tapePrefix = '',
): Command {
  addDeclaredFlags(addRatedPoolFlags(command), { ...CREDIT_OPTIONS, ...CYCLE_OPTION });
  addTapeFlags(command, tapePrefix, '5Y, or several to bootstrap: 3Y,5Y,7Y');
  return addAssumptionFlags(command, [...POOL_ASSUMPTIONS, ...more], MARKET_DEFAULTS);
}

function withSlice(command: Command): Command {
  return command
    .requiredOption('--attach <share>', ARGUMENT_HELP.attach)
    .requiredOption('--detach <share>', ARGUMENT_HELP.detach);
}

export function addPricingCommands(program: Command): void {
  const price = withSlice(
    addCommand(program, 'price', {
      group: 'pricing',
      does: "A tranche's fair spread, upfront and expected loss on market conventions",
      example: '--hazard 1% --loans 100 --recovery 40% --maturity 5 --attach 3% --detach 6%',
      common: [
        'rating',
        'pool',
        'hazard',
        'cds',
        'loans',
        'recovery',
        'correlation',
        'coupon',
        'greeks',
        'json',
      ],
    }),
  )
    .option('--greeks', 'Add the sensitivities to spreads, correlation and sudden defaults')
    .action(async (flags: Flags) => (await import('../commands/price.js')).run(flags));
  addDeclaredFlags(price, { ...CONVENTION_OPTIONS, ...CONTRACT_OPTIONS });
  addPricingPoolFlags(price, ['rate', 'coupon']);

  const calibrate = addCommand(program, 'calibrate', {
    group: 'pricing',
    does: 'The correlations that market quotes of tranches imply',
    example: 'assets/examples/quotes.csv --loans 125 --cds 35 --recovery 40% --maturity 5',
    common: ['cds', 'pool', 'loans', 'recovery', 'rate', 'json'],
  })
    .argument(
      '<quotes>',
      'A table of tranches and their spreads (bp) or upfronts, for one tenor or several',
    )
    .action(async (file: string, flags: Flags) =>
      (await import('../commands/calibrate.js')).run(file, flags),
    );
  addDeclaredFlags(calibrate, CONVENTION_OPTIONS)
    .optionsGroup('Reading the quotes:')
    .option(
      '--quotes-for <label>',
      'The tenor, date or index whose quotes to read, if there are several; repeatable',
      collect,
    )
    .option(
      '--equity-running <bp>',
      'Read the quote of the tranche from 0% as an upfront, paid with this running spread',
    );
  addTableFlags(calibrate, 'Reading the quotes:', '', KEEP_NUMBERS);
  addPricingPoolFlags(calibrate, ['rate'], 'pool-');

  const rating = addCommand(program, 'rating', {
    group: 'pricing',
    does: "A tranche's indicative rating, and the pool losses that each rating must survive",
    example: '--cumulative-pd 10% --maturity 5 --attach 12%',
    common: [
      'rating',
      'pool',
      'cumulative-pd',
      'recovery',
      'correlation',
      'default-curves',
      'json',
    ],
  })
    .requiredOption('--attach <share>', ARGUMENT_HELP.attach)
    .option(
      '--default-curves <file>',
      "A table of cumulative default probabilities by year and rating, in place of S&P's",
    )
    .action(async (flags: Flags) => (await import('../commands/rating.js')).run(flags));
  addPricingPoolFlags(rating, []);
  addTableFlags(rating, 'Reading the default curves:', 'default-curves-');

  const copulas = withSlice(
    addCommand(program, 'copulas', {
      group: 'risk',
      does: "One tranche's VaR in the correlated model under six copulas, or ways for defaults to cluster",
      example: '--rating B --maturity 5.5 --attach 14% --detach 18%',
      common: ['rating', 'pool', 'with', 'correlation', 'json'],
    }),
  )
    .option(
      '--with <copula>',
      'Compare only this copula with the Gaussian, as in "student-t dof=8"; repeatable',
      collect,
    )
    .addOption(threadsFlag())
    .action(async (flags: Flags) => (await import('../commands/copulas.js')).run(flags));
  addAssumptionFlags(addTapeFlags(addRatedPoolFlags(copulas)));

  const lhpp = addCommand(program, 'lhpp', {
    group: 'pricing',
    does: 'Price and size a tranche on many small loans plus a few large ones (the LH++ model)',
    example:
      '--maturity 10 --cumulative-pd 20% --correlation 18% --recovery 25% \\\n    --large-loans 5 --large-weight 10%',
    common: [
      'maturity',
      'cumulative-pd',
      'correlation',
      'recovery',
      'large-loans',
      'large-weight',
      'attach',
      'json',
    ],
  })
    .addOption(jsonFlag())
    .action(async (flags: Flags) => (await import('../commands/lhpp.js')).run(flags));
  addDeclaredFlags(lhpp, LH_PLUS_PLUS_OPTIONS);
}
