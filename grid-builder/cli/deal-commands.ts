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
  KEEP_NUMBERS,
  type Flags,
  gridFlag,
  jsonFlag,
  threadsFlag,
} from './flags';
import { addCommand } from './help';
import { addPricingPoolFlags } from './pricing-commands';

export function addDealCommands(program: Command): void {
  const deal = addCommand(program, 'deal', {
    group: 'deals',
    does: "Simulate a deal's cash flows through its waterfall, for each tranche's loss, yield and VaR",
    example: 'assets/examples/deals/clo.yaml --out out/clo',
    common: ['out', 'paths', 'no-var', 'json'],
  })
    .argument('<file>', 'The deal, in YAML or JSON')
    .option('--paths <count>', "How many paths to simulate, in place of the deal file's number")
    .option('--seed <number>', "Seed of the simulation, in place of the deal file's")
    .option(
      '--stress <crisis|freeze|feedback>',
      "Put a mortgage deal through its file's crisis years",
    )
    .option('--no-var', 'Skip the one-year VaRs, which take half the time')
    .option(
      '--defaults <shares>',
      'The scenario of cash-flows.xlsx: the share of the initial par that defaults each year, as in "12%, 6%, 6%" (default: the expected defaults)',
    )
    .option('--out <dir>', 'Also write deal.json, deal.html and cash-flows.xlsx here')
    .addOption(gridFlag())
    .addOption(threadsFlag())
    .addOption(jsonFlag())
    .action(async (file: string, flags: DealFlags) =>
      (await import('../commands/deal.js')).run(file, flags),
    );
  addAssumptionFlags(deal, ['pd', 'spread_volatility', 'confidence']);

  const size = addCommand(program, 'size', {
    group: 'deals',
    does: 'How thick the junior tranche must be for the senior to meet a target; exit 1 if it cannot',
    example: '--rating BB --maturity 7 --recovery 40% --target-el 0.1%',
    common: [
      'target-el',
      'target-pd',
      'target-rating',
      'scale',
      'rating',
      'pool',
      'cumulative-pd',
      'recovery',
      'correlation',
      'json',
    ],
  }).action(async (flags: Flags) => (await import('../commands/size.js')).run(flags));
  addDeclaredFlags(size.optionsGroup('The target, by one of:'), TARGET_OPTIONS);
  addPricingPoolFlags(addDeclaredFlags(size.optionsGroup('Options:'), SIZE_OPTIONS), []);
  addTableFlags(size, 'Reading the rating scale:', 'scale-', KEEP_NUMBERS);

  const mispricing = addCommand(program, 'mispricing', {
    group: 'deals',
    does: "How much a price based on a tranche's rating overstates its fair value",
    example: '--rated-by pd --bonds 125',
    common: ['rated-by', 'rating', 'bonds', 'json'],
  })
    .addOption(jsonFlag())
    .action(async (flags: Flags) => (await import('../commands/mispricing.js')).run(flags));
  addDeclaredFlags(mispricing, MISPRICING_OPTIONS);
}
