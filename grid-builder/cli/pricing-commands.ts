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
  addTapeFlags,
  collect,
  type Flags,
  gridFlag,
  jsonFlag,
  poolFlag,
  threadsFlag,
  warfFlag,
} from './flags';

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
  const price = withSlice(program.command('price'))
    .description("A tranche's fair spread, upfront, legs, PD, EL and LGD, and its sensitivities")
    .option('--greeks', 'Add CS01, Credit01, delta, leverage, gamma, rho and jump-to-default')
    .action(async (flags: Flags) => (await import('../commands/price.js')).run(flags));
  addDeclaredFlags(price, { ...CONVENTION_OPTIONS, ...CONTRACT_OPTIONS });
  addPricingPoolFlags(price, ['rate', 'coupon']);

  const calibrate = program
    .command('calibrate')
    .description('The compound and base correlations that tranche quotes imply')
    .argument('<quotes>', 'CSV or XLSX with columns attach, detach, spread (bp) [upfront]')
    .action(async (file: string, flags: Flags) =>
      (await import('../commands/calibrate.js')).run(file, flags),
    );
  addTableFlags(addDeclaredFlags(calibrate, CONVENTION_OPTIONS), 'Reading the quotes:');
  addPricingPoolFlags(calibrate, ['rate'], 'pool-');

  const rating = program
    .command('rating')
    .description("A tranche's indicative rating, with each rating's SDR, SLR and SROC")
    .requiredOption('--attach <share>', ARGUMENT_HELP.attach)
    .option(
      '--default-curves <file>',
      'Cumulative PDs by year and rating, in place of the shipped ones',
    )
    .action(async (flags: Flags) => (await import('../commands/rating.js')).run(flags));
  addPricingPoolFlags(rating, []);
  addTableFlags(rating, 'Reading the default curves:', 'default-curves-');

  const copulas = withSlice(program.command('copulas'))
    .description("A tranche's one-year VaR under each copula, in the correlated model")
    .option(
      '--with <copula>',
      'Compare only these with the Gaussian, such as "student-t dof=8"; repeatable',
      collect,
    )
    .addOption(threadsFlag())
    .action(async (flags: Flags) => (await import('../commands/copulas.js')).run(flags));
  addAssumptionFlags(addTapeFlags(addRatedPoolFlags(copulas)));

  const lhpp = program
    .command('lhpp')
    .description(
      'LH++, a granular pool plus a few large loans: price, PV01, optimal attachment and weight',
    )
    .addOption(jsonFlag())
    .action(async (flags: Flags) => (await import('../commands/lhpp.js')).run(flags));
  addDeclaredFlags(lhpp, LH_PLUS_PLUS_OPTIONS);
}
