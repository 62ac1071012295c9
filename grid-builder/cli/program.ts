/** The commands and their flags. Each command's code loads only when it runs. */
import { Command, Option } from 'commander';
import { ARGUMENT_HELP } from '../../src/input/query';
import { ENGINE_VERSION } from '../../src/version';
import type { DiffFlags } from '../commands/diff';
import type { ServeFlags } from '../commands/serve';
import type { SiteFlags } from '../commands/site';
import type { VerifyFlags } from '../commands/verify';
import {
  addAssumptionFlags,
  addTableFlags,
  addTapeFlags,
  collect,
  currencyFlag,
  type Flags,
  fxFlag,
  gridFlag,
  jsonFlag,
  modeFlag,
  POOL_HELP,
  poolFlag,
  stressFlag,
  threadsFlag,
  warfFlag,
} from './flags';
import { addCommand, helpWidth } from './help';
import { addBookCommand } from './book-command';
import { addDealCommands } from './deal-commands';
import { addPricingCommands } from './pricing-commands';
import { addQuarterCommands } from './quarter-commands';
import { addSolvencyCommand } from './solvency-command';

const ABOUT = `The one-year Value-at-Risk (VaR) of tranches of collateralised loan obligations (CLOs).

Example:
  tranchevar book assets/examples/book.csv --as-of 2026-12-31 --fx USD=0.9`;
const WHERE_NEXT = `
"tranchevar COMMAND --help" gives an example and the common options; --help-all gives every option.
The examples' files are in tranchevar's own folder. To learn the rest, start at docs/tutorial.md.`;

const NAMESPACE_HELP = 'A prefix for the formulas: RISK gives =RISK.TRANCHEVAR()';

export function createProgram(): Command {
  const program = new Command('tranchevar')
    .description(ABOUT)
    .version(ENGINE_VERSION, '-V, --version', 'Print the version')
    .helpOption('-h, --help', 'Print this help')
    .commandsGroup('Help:')
    .helpCommand('help [command]', "Print a command's help")
    .configureOutput({ getOutHelpWidth: helpWidth, getErrHelpWidth: helpWidth })
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .addHelpText('after', WHERE_NEXT)
    .showHelpAfterError('Add --help to see the commands and their options.')
    .exitOverride();

  addBookCommand(program);

  const oneTranche = addCommand(program, 'var', {
    group: 'risk',
    does: "One tranche's one-year 97% VaR under each model, and what makes it up",
    example: '--rating B --maturity 7.5 --attach 12.5% --detach 18% --model market',
    common: [
      'rating',
      'pool',
      'model',
      'coupon',
      'price',
      'excess-spread',
      'stress',
      'grid',
      'json',
    ],
  })
    .option('--rating <symbol|pd>', ARGUMENT_HELP.rating)
    .addOption(poolFlag())
    .addOption(warfFlag())
    .requiredOption('--maturity <years>', ARGUMENT_HELP.maturity)
    .requiredOption('--attach <share>', ARGUMENT_HELP.attach)
    .requiredOption('--detach <share>', ARGUMENT_HELP.detach)
    .addOption(stressFlag())
    .addOption(gridFlag())
    .addOption(modeFlag())
    .addOption(threadsFlag())
    .addOption(jsonFlag())
    .action(async (flags: Flags) => (await import('../commands/var.js')).run(flags));
  addTapeFlags(oneTranche);
  addAssumptionFlags(oneTranche);

  const batch = addCommand(program, 'batch', {
    group: 'risk',
    does: 'The VaR of each tranche in a CSV or XLSX file',
    example: 'assets/examples/batch.csv',
    common: ['model', 'pool', 'grid', 'csv', 'semicolons', 'json'],
  })
    .argument(
      '<file>',
      "A table with the columns rating (the pool's), maturity, attach and detach, and optionally name, model, coupon, price and notional",
    )
    .addOption(poolFlag())
    .addOption(warfFlag())
    .addOption(currencyFlag())
    .addOption(fxFlag())
    .addOption(gridFlag())
    .addOption(modeFlag())
    .addOption(threadsFlag())
    .addOption(jsonFlag())
    .addOption(new Option('--csv', 'Print CSV with every output').conflicts('json'))
    .addOption(
      new Option('--semicolons', 'Print CSV for Finnish Excel: semicolons and decimal commas')
        .implies({ csv: true })
        .conflicts('json'),
    )
    .action(async (file: string, flags: Flags) =>
      (await import('../commands/batch.js')).run(file, flags),
    );
  addTableFlags(batch, 'Reading the tranches:');
  addTapeFlags(batch, 'pool-');
  addAssumptionFlags(batch);

  const pool = addCommand(program, 'pool', {
    group: 'risk',
    does: "A loan pool's quality, concentrations and losses, and the borrowers behind its worst years",
    example: 'assets/examples/tape.csv --attach 4% --detach 8%',
    common: ['attach', 'detach', 'column', 'sector-correlation', 'json'],
  })
    .argument('<file|mix|name>', POOL_HELP)
    .option('--attach <share>', ARGUMENT_HELP.attach)
    .option('--detach <share>', ARGUMENT_HELP.detach)
    .option(
      '--maturity <years>',
      "The tranche's years to maturity; it matters only if shorter than the horizon",
    )
    .addOption(gridFlag())
    .addOption(jsonFlag())
    .action(async (typed: string, flags: Flags) =>
      (await import('../commands/pool.js')).run(typed, flags),
    );
  addTapeFlags(pool);
  addAssumptionFlags(pool);

  addQuarterCommands(program);

  addAssumptionFlags(
    addCommand(program, 'build', {
      group: 'grid',
      does: 'Build the grid, a table of precomputed VaRs, and the Excel workbook that looks them up',
      example: '--out out --label 2027Q1 --as-of 2027-03-31',
      common: ['config', 'label', 'as-of', 'model', 'sign', 'json'],
    })
      .requiredOption('--out <dir>', 'Folder for grid.json, grid.csv and tranchevar.xlsx')
      .option(
        '--label <label>',
        'A name for the grid, such as 2027Q1; a copy is then kept under labels/',
      )
      .option('--overwrite', 'Replace the grid that already has this label')
      .option('--as-of <date>', 'The date that the assumptions describe')
      .option('--source <name=note>', 'Where an assumption came from; repeatable', collect)
      .option(
        '--sign <key>',
        'Sign the grid and its files with this Ed25519 private key, in PEM form',
      )
      .addOption(threadsFlag())
      .addOption(jsonFlag()),
  ).action(async (flags: Flags) => (await import('../commands/build.js')).run(flags));

  addAssumptionFlags(
    addCommand(program, 'site', {
      group: 'grid',
      does: 'Write the Excel add-in, its manifest and its grid as static files for a web server',
      example: '--grid out/grid.json --url https://example.com/tranchevar --out site',
      common: ['grid', 'namespace', 'json'],
    })
      .requiredOption('--url <url>', 'The https address that will host the files')
      .requiredOption('--out <dir>', 'Folder for the files')
      .option('--grid <file>', 'The grid.json to publish; without it, one is built')
      .option('--namespace <prefix>', NAMESPACE_HELP)
      .addOption(threadsFlag())
      .addOption(jsonFlag()),
  ).action(async (flags: SiteFlags) => (await import('../commands/site.js')).run(flags));

  addAssumptionFlags(
    addCommand(program, 'serve', {
      group: 'grid',
      does: 'Serve the Excel add-in to this computer over HTTPS',
      example: '--port 3000',
      common: ['port', 'grid', 'out'],
    })
      .option('--port <number>', 'Port on localhost', '3000')
      .option('--out <dir>', 'Folder for the manifest to sideload', 'out')
      .option('--grid <file>', 'The grid.json to serve; without it, out/grid.json, or a new build')
      .option('--namespace <prefix>', NAMESPACE_HELP)
      .option('--cert <file>', 'Your own PEM certificate for localhost; without it, one is made')
      .option('--key <file>', 'The private key of the certificate in --cert')
      .addOption(threadsFlag()),
  ).action(async (flags: ServeFlags) => (await import('../commands/serve.js')).run(flags));

  addCommand(program, 'verify', {
    group: 'grid',
    does: "Check that a build's files are unchanged, and recompute its values; exit 1 if a check fails",
    example: 'out',
    common: ['all', 'sample', 'seed', 'public-key', 'strict', 'json'],
  })
    .argument('<grid>', "A quarter's or a build's folder, or a grid.json to check alone")
    .option('--all', 'Recompute every cell and the workbook, which takes as long as a build')
    .option('--strict', 'Also fail if the folder holds a file that no check covers')
    .option('--sample <count>', 'How many cells to recompute, without --all', '200')
    .option('--seed <number>', 'Seed that chooses the cells to recompute', '123')
    .option('--public-key <file>', 'Require a signature by this Ed25519 key, in PEM form')
    .addOption(threadsFlag())
    .addOption(jsonFlag())
    .action(async (path: string, flags: VerifyFlags) =>
      (await import('../commands/verify.js')).run(path, flags),
    );

  const diff = addCommand(program, 'diff', {
    group: 'grid',
    does: 'Which assumptions changed between two grids, and how far each change moved the VaRs',
    example: 'out/labels/2026Q4 out/labels/2027Q1 --holdings assets/examples/holdings.csv',
    common: ['holdings', 'top', 'html', 'json'],
  })
    .argument('<old>', 'The earlier grid.json, or its folder')
    .argument('<new>', 'The later grid.json, or its folder')
    .option('--holdings <file>', 'A table of holdings whose moves to explain too, in money')
    .addOption(currencyFlag())
    .addOption(fxFlag())
    .option('--top <count>', 'How many of the largest moves to explain', '15')
    .option('--html <file>', 'Also write a page with heat maps')
    .addOption(threadsFlag())
    .addOption(jsonFlag())
    .action(async (before: string, after: string, flags: DiffFlags) =>
      (await import('../commands/diff.js')).run(before, after, flags),
    );
  addTableFlags(diff, 'Reading the holdings:');

  addAssumptionFlags(
    addCommand(program, 'validate', {
      group: 'grid',
      does: 'Test the models and write a report for a reviewer; exit 1 if a check fails',
      example: '--grid out/grid.json --out out',
      common: ['grid', 'config', 'json'],
    })
      .requiredOption('--out <dir>', 'Folder for validation.html')
      .addOption(gridFlag())
      .addOption(threadsFlag())
      .addOption(jsonFlag()),
  ).action(async (flags: Flags) => (await import('../commands/validate.js')).run(flags));

  addSolvencyCommand(program);
  addPricingCommands(program);
  addDealCommands(program);
  return program;
}
