/** The commands and their flags. Each command's code loads only when it runs. */
import { Command, Option } from 'commander';
import { ARGUMENT_HELP } from '../../src/input/query';
import { ENGINE_VERSION } from '../../src/version';
import type { DiffFlags } from '../commands/diff';
import type { ServeFlags } from '../commands/serve';
import type { SiteFlags } from '../commands/site';
import type { SolvencyFlags } from '../commands/solvency';
import type { VerifyFlags } from '../commands/verify';
import {
  addAssumptionFlags,
  addTableFlags,
  addTapeFlags,
  collect,
  type Flags,
  gridFlag,
  jsonFlag,
  modeFlag,
  POOL_HELP,
  poolFlag,
  threadsFlag,
  warfFlag,
} from './flags';
import { addBookCommand } from './book-command';
import { addDealCommands } from './deal-commands';
import { addPricingCommands } from './pricing-commands';

const PUBLISHED_GRID_HELP = 'The grid.json to publish; without it, one is built';
const NAMESPACE_HELP = 'A prefix for the formulas: RISK gives =RISK.TRANCHEVAR()';

export function createProgram(): Command {
  const program = new Command('tranchevar')
    .description('One-year Value-at-Risk of CDO and CLO tranches')
    .version(ENGINE_VERSION)
    .showHelpAfterError('Add --help to see the commands and their options.')
    .exitOverride();

  addBookCommand(program);

  const oneTranche = program
    .command('var')
    .description("One tranche's VaR, with every output and the other models' VaRs")
    .option('--rating <symbol|pd>', ARGUMENT_HELP.rating)
    .addOption(poolFlag())
    .addOption(warfFlag())
    .requiredOption('--maturity <years>', ARGUMENT_HELP.maturity)
    .requiredOption('--attach <share>', ARGUMENT_HELP.attach)
    .requiredOption('--detach <share>', ARGUMENT_HELP.detach)
    .addOption(gridFlag())
    .addOption(modeFlag())
    .addOption(threadsFlag())
    .addOption(jsonFlag())
    .action(async (flags: Flags) => (await import('../commands/var.js')).run(flags));
  addTapeFlags(oneTranche);
  addAssumptionFlags(oneTranche);

  const batch = program
    .command('batch')
    .description('The VaR of each tranche in a CSV or XLSX file')
    .argument(
      '<file>',
      'Columns: rating (unless --pool or --warf), maturity, attach, detach [name, model, coupon, price]',
    )
    .addOption(poolFlag())
    .addOption(warfFlag())
    .addOption(gridFlag())
    .addOption(modeFlag())
    .addOption(threadsFlag())
    .addOption(jsonFlag())
    .addOption(new Option('--csv', 'Print CSV with every output').conflicts('json'))
    .action(async (file: string, flags: Flags) =>
      (await import('../commands/batch.js')).run(file, flags),
    );
  addTableFlags(batch, 'Reading the tranches:');
  addTapeFlags(batch, 'pool-');
  addAssumptionFlags(batch);

  const pool = program
    .command('pool')
    .description("A pool's WARF, concentrations and losses, and who drives a tranche's tail loss")
    .argument('<file|mix|name>', POOL_HELP)
    .option('--attach <share>', ARGUMENT_HELP.attach)
    .option('--detach <share>', ARGUMENT_HELP.detach)
    .option('--maturity <years>', 'Ends the horizon early, if it is sooner')
    .addOption(gridFlag())
    .addOption(jsonFlag())
    .action(async (typed: string, flags: Flags) =>
      (await import('../commands/pool.js')).run(typed, flags),
    );
  addTapeFlags(pool);
  addAssumptionFlags(pool);

  addAssumptionFlags(
    program
      .command('build')
      .description('Build the grid, and print the 4×9 summary table')
      .requiredOption('--out <dir>', 'Folder for grid.json, grid.csv and tranchevar.xlsx')
      .option('--label <label>', 'Such as 2027Q1; the grid is then also kept under labels/')
      .option('--overwrite', 'Replace the grid that already has this label')
      .option('--as-of <date>', 'The date that the assumptions describe')
      .option('--source <name=note>', 'Where an assumption came from; repeatable', collect)
      .option('--sign <key>', 'Sign the grid with this Ed25519 private key, in PEM form')
      .addOption(threadsFlag())
      .addOption(jsonFlag()),
  ).action(async (flags: Flags) => (await import('../commands/build.js')).run(flags));

  addAssumptionFlags(
    program
      .command('site')
      .description('Write the Excel add-in, its manifest and its grid as static files')
      .requiredOption('--url <url>', 'The https address that will host the files')
      .requiredOption('--out <dir>', 'Folder for the files')
      .option('--grid <file>', PUBLISHED_GRID_HELP)
      .option('--namespace <prefix>', NAMESPACE_HELP)
      .addOption(threadsFlag())
      .addOption(jsonFlag()),
  ).action(async (flags: SiteFlags) => (await import('../commands/site.js')).run(flags));

  addAssumptionFlags(
    program
      .command('serve')
      .description('Serve the Excel add-in to this computer over HTTPS')
      .option('--port <number>', 'Port on localhost', '3000')
      .option('--out <dir>', 'Folder for the manifest to sideload', 'out')
      .option('--grid <file>', `${PUBLISHED_GRID_HELP}, or out/grid.json is used`)
      .option('--namespace <prefix>', NAMESPACE_HELP)
      .option('--cert <file>', 'Your own PEM certificate for localhost; without it, one is made')
      .option('--key <file>', "That certificate's private key")
      .addOption(threadsFlag()),
  ).action(async (flags: ServeFlags) => (await import('../commands/serve.js')).run(flags));

  program
    .command('verify')
    .description("Check a grid's hash, and recompute its cells from its own assumptions")
    .argument('<grid>', 'A grid.json')
    .option('--all', 'Recompute every cell, which takes as long as a build')
    .option('--sample <count>', 'Cells to recompute otherwise', '200')
    .option('--seed <number>', 'Chooses the sample', '123')
    .option('--public-key <file>', 'Require a signature by this Ed25519 key, in PEM form')
    .addOption(threadsFlag())
    .addOption(jsonFlag())
    .action(async (path: string, flags: VerifyFlags) =>
      (await import('../commands/verify.js')).run(path, flags),
    );

  const diff = program
    .command('diff')
    .description('What changed between two grids, what moved, and why')
    .argument('<old>', 'The earlier grid.json')
    .argument('<new>', 'The later one')
    .option('--holdings <file>', 'Also explain these holdings, in money')
    .option('--top <count>', 'How many of the largest moves to explain', '15')
    .option('--html <file>', 'Also write a page with heat maps')
    .addOption(threadsFlag())
    .addOption(jsonFlag())
    .action(async (before: string, after: string, flags: DiffFlags) =>
      (await import('../commands/diff.js')).run(before, after, flags),
    );
  addTableFlags(diff, 'Reading the holdings:');

  addAssumptionFlags(
    program
      .command('validate')
      .description('Write the validation report; exit 1 if a check fails')
      .requiredOption('--out <dir>', 'Folder for validation.html')
      .addOption(gridFlag())
      .addOption(threadsFlag())
      .addOption(jsonFlag()),
  ).action(async (flags: Flags) => (await import('../commands/validate.js')).run(flags));

  const solvency = program
    .command('solvency')
    .description(
      'Portfolio VaR, the Finnish solvency limit, Solvency II and Basel, for your holdings',
    )
    .argument('<file>', 'Holdings in CSV or XLSX: notional, rating, maturity, attach, detach, …')
    .option('--inputs <file>', "The fund's own inputs to the Finnish limit, in YAML or JSON")
    .option('--constants <file>', 'An edited copy of capital-constants.json')
    .option('--as-of <date>', "The date of the result; by default the grid's, or today")
    .option('--out <dir>', 'Also write solvency.xlsx and solvency.json here')
    .addOption(gridFlag())
    .addOption(threadsFlag())
    .addOption(jsonFlag())
    .action(async (file: string, flags: SolvencyFlags) =>
      (await import('../commands/solvency.js')).run(file, flags),
    );
  addTableFlags(solvency, 'Reading the holdings:');
  addAssumptionFlags(solvency);

  addPricingCommands(program);
  addDealCommands(program);
  return program;
}
