/** The flags of the deal and structuring commands. Only declarations: start-up loads this file. */
import type { Command } from 'commander';
import {
  MISPRICING_OPTIONS,
  SIZE_OPTIONS,
  TARGET_OPTIONS,
} from '../../src/structuring/input/structuring-options';
import type { DealFlags } from '../commands/deal';
import {
  addAssumptionFlags,
  addDeclaredFlags,
  addTableFlags,
  type Flags,
  gridFlag,
  jsonFlag,
  threadsFlag,
} from './flags';
import { addPricingPoolFlags } from './pricing-commands';

export function addDealCommands(program: Command): void {
  const deal = program
    .command('deal')
    .description(
      "A cash-flow deal through its waterfall: each tranche's PD, EL, value, IRR and one-year VaR",
    )
    .argument('<file>', 'The deal, in YAML or JSON')
    .option('--paths <count>', "In place of the file's")
    .option('--seed <number>', "In place of the file's")
    .option('--stress <crisis|freeze|feedback>', "A mortgage deal's stress")
    .option('--no-var', 'Skip the one-year VaRs, which take half the time')
    .option(
      '--defaults <shares>',
      'The scenario for cash flows, as each year\'s defaults on the initial par: "12%, 6%, 6%". By default the expected ones',
    )
    .option('--out <dir>', 'Also write deal.json, deal.html and cash-flows.xlsx here')
    .addOption(gridFlag())
    .addOption(threadsFlag())
    .addOption(jsonFlag())
    .action(async (file: string, flags: DealFlags) =>
      (await import('../commands/deal.js')).run(file, flags),
    );
  addAssumptionFlags(deal, ['pd', 'spread_volatility', 'confidence']);

  const size = program
    .command('size')
    .description(
      'How thick the junior tranche must be, and what tranching then frees; exit 1 if infeasible',
    )
    .action(async (flags: Flags) => (await import('../commands/size.js')).run(flags));
  addDeclaredFlags(size.optionsGroup('The target, by one of:'), TARGET_OPTIONS);
  addPricingPoolFlags(addDeclaredFlags(size.optionsGroup('Options:'), SIZE_OPTIONS), []);
  addTableFlags(size, 'Reading the rating scale:', 'scale-');

  const mispricing = program
    .command('mispricing')
    .description(
      "Fair against rating-implied spreads: how much a tranche's rating overstates its value",
    )
    .addOption(jsonFlag())
    .action(async (flags: Flags) => (await import('../commands/mispricing.js')).run(flags));
  addDeclaredFlags(mispricing, MISPRICING_OPTIONS);
}
