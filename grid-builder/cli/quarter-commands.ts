/** The flags of `init` and `quarter`. Only declarations: start-up loads this file. */
import type { Command } from 'commander';
import { type Flags, jsonFlag, threadsFlag } from './flags';
import { addCommand } from './help';

export function addQuarterCommands(program: Command): void {
  addCommand(program, 'init', {
    group: 'grid',
    does: "Write a quarter's file and its inputs, as a working example to edit",
    example: 'risk',
    common: ['json'],
  })
    .argument('<dir>', 'Folder for the files; none that is there is replaced')
    .addOption(jsonFlag())
    .action(async (folder: string, flags: Flags) =>
      (await import('../commands/init.js')).run(folder, flags),
    );

  addCommand(program, 'quarter', {
    group: 'grid',
    does: "Run a whole quarter into one folder: the grid, its checks, the book's report, solvency and the add-in; exit 1 if a check fails",
    example: 'risk/quarter.yaml',
    common: ['overwrite', 'threads', 'json'],
  })
    .argument('<file>', 'The quarter\'s file in YAML or JSON, such as "init" writes')
    .option('--overwrite', 'Replace a quarter that has another label or date in the same folder')
    .addOption(threadsFlag())
    .addOption(jsonFlag())
    .action(async (file: string, flags: Flags) =>
      (await import('../commands/quarter.js')).run(file, flags, program),
    );
}
