/** The commands and their flags. Each command's code loads only when it runs. */
import { Command } from 'commander';
import { ARGUMENT_HELP } from '../src/input/query';
import { ENGINE_VERSION } from '../src/version';
import { addAssumptionFlags, type Flags, gridFlag, jsonFlag, modeFlag, threadsFlag } from './flags';

export function createProgram(): Command {
  const program = new Command('tranchevar')
    .description('One-year Value-at-Risk of CDO and CLO tranches')
    .version(ENGINE_VERSION)
    .showHelpAfterError('Add --help to see the commands and their options.')
    .exitOverride();

  addAssumptionFlags(
    program
      .command('var')
      .description("One tranche's VaR, with every output and the other model's VaR")
      .option('--rating <symbol|pd>', ARGUMENT_HELP.rating)
      .requiredOption('--maturity <years>', ARGUMENT_HELP.maturity)
      .requiredOption('--attach <share>', ARGUMENT_HELP.attach)
      .requiredOption('--detach <share>', ARGUMENT_HELP.detach)
      .addOption(gridFlag())
      .addOption(modeFlag())
      .addOption(jsonFlag()),
  ).action(async (flags: Flags) => (await import('./commands/var.js')).run(flags));

  addAssumptionFlags(
    program
      .command('build')
      .description('Build the grid, and print the 4×9 summary table')
      .requiredOption('--out <dir>', 'Folder for grid.json and grid.csv')
      .addOption(threadsFlag())
      .addOption(jsonFlag()),
  ).action(async (flags: Flags) => (await import('./commands/build.js')).run(flags));

  return program;
}
