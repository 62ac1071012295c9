/** The flags of `solvency`. Only declarations: start-up loads this file. */
import type { Command } from 'commander';
import { InputError } from '../../src/credit/input-error';
import type { SolvencyFlags } from '../io/solvency-files';
import { addNoteFlags, addTermTableFlags, addWholeColumnFlags } from './book-command';
import {
  addAssumptionFlags,
  addTableFlags,
  addTapeFlags,
  currencyFlag,
  fxFlag,
  gridFlag,
  jsonFlag,
  poolFlag,
  threadsFlag,
  titleFlag,
  warfFlag,
} from './flags';
import { addCommand } from './help';

export function addSolvencyCommand(program: Command): void {
  const solvency = addCommand(program, 'solvency', {
    group: 'risk',
    does: 'Portfolio VaR, the Finnish solvency limit, and Solvency II and Basel charges for your holdings',
    example: '--notes assets/examples/book.csv --as-of 2026-12-31 --fx USD=0.9',
    common: [
      'notes',
      'terms',
      'inputs',
      'fx',
      'model',
      'excess-spread',
      'as-of',
      'grid',
      'out',
      'json',
    ],
  })
    .argument(
      '<file>',
      'A table with the columns notional, pool rating, maturity, attach and detach',
    )
    .option(
      '--notes',
      "The file is a custodian's list of notes, to read and value as book does, with its defaults",
    )
    .option('--inputs <file>', "The fund's own inputs to the Finnish limit, in YAML or JSON")
    .option(
      '--constants <file>',
      "The regulations' numbers, as an edited copy of capital-constants.json",
    )
    .option('--as-of <date>', "The date of the result; by default the grid's, or today")
    .addOption(poolFlag())
    .addOption(warfFlag())
    .addOption(currencyFlag())
    .addOption(fxFlag())
    .option('--out <dir>', 'Also write solvency.xlsx and solvency.json here')
    .addOption(titleFlag())
    .addOption(gridFlag())
    .addOption(threadsFlag())
    .addOption(jsonFlag());
  addTableFlags(solvency, 'Reading the holdings:');
  const shared = solvency.options.length;
  addWholeColumnFlags(addNoteFlags(solvency.optionsGroup('With --notes:')));
  addTermTableFlags(solvency);
  const ofNotes = solvency.options.slice(shared);
  addTapeFlags(solvency, 'pool-');
  addAssumptionFlags(solvency);

  solvency.action(async (file: string, flags: SolvencyFlags) => {
    const stray = ofNotes.find((option) => flags[option.attributeName()] !== undefined);
    if (stray && !flags.notes) {
      throw new InputError(
        `${stray.long} applies only to a custodian's list of notes.`,
        'Add --notes if the file is one, or leave it out.',
      );
    }
    return (await import('../commands/solvency.js')).run(file, flags);
  });
}
