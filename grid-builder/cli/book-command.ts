/** The flags of `book`. Only declarations: start-up loads this file. */
import type { Command } from 'commander';
import { BOOK_DEFAULTS } from '../../src/book/defaults';
import { ASSUMPTION_NAMES } from '../../src/credit/assumptions';
import { formatAssumption } from '../../src/input/assumption-values';
import {
  addAssumptionFlags,
  addTableFlags,
  addTapeFlags,
  collect,
  currencyFlag,
  fxFlag,
  jsonFlag,
  poolFlag,
  stressFlag,
  threadsFlag,
  titleFlag,
  warfFlag,
} from './flags';
import { addCommand } from './help';
import type { BookFlags } from '../io/book-files';

export function addBookCommand(program: Command): void {
  const book = addCommand(program, 'book', {
    group: 'risk',
    does: "The VaR, expected return and stress losses of a custodian's list of CLO notes",
    example: 'assets/examples/book.csv --as-of 2026-12-31 --fx USD=0.9',
    common: [
      'as-of',
      'currency',
      'fx',
      'base-rate',
      'terms',
      'terms-template',
      'leave-out',
      'previous',
      'with',
      'stress',
      'model',
      'out',
      'json',
    ],
  })
    .argument(
      '<file>',
      'The notes in CSV or XLSX, as exported: par, rating, maturity date, price, …',
    )
    .option('--as-of <date>', 'The date of the list, such as 2026-12-31 (default: today)')
    .addOption(currencyFlag())
    .addOption(fxFlag());
  addNoteFlags(book)
    .option(
      '--terms-template <file>',
      'Write the terms used as CSV, to correct and give as --terms',
    )
    .option(
      '--reverse-loss <amount>',
      'The loss that the reverse stress looks for, as in 5000000 or 10% of value (default: the VaR)',
    )
    .addOption(poolFlag())
    .addOption(warfFlag())
    .option('--previous <file>', 'The JSON of an earlier run, to explain the change since')
    .option('--with <file>', "Proposed trades, in the list's layout; a negative amount sells")
    .option('--out <dir>', 'Also write a report here: book.html, book.xlsx and book.json')
    .addOption(titleFlag())
    .addOption(threadsFlag())
    .addOption(jsonFlag())
    .action(async (file: string, flags: BookFlags) =>
      (await import('../commands/book.js')).run(file, flags),
    );
  addNoteTableFlags(book, 'Reading the list:', '');
  addTermTableFlags(book);
  book
    .optionsGroup('Reading the trades:')
    .option('--with-leave-out <rows>', 'Rows of the trades to skip, as in 5,9-12', collect);
  addNoteTableFlags(book, 'Reading the trades:', 'with-');
  addTapeFlags(book, 'pool-');
  addAssumptionFlags(
    book,
    ASSUMPTION_NAMES.filter((name) => name !== 'coupon' && name !== 'price'),
    {
      model: BOOK_DEFAULTS.model,
      excess_spread: formatAssumption('excess_spread', BOOK_DEFAULTS.excess_spread),
    },
  );
}

/** What completes and values a list of notes, for any command that reads one. */
export function addNoteFlags(command: Command): Command {
  return command
    .option(
      '--base-rate <ccy=rate>',
      'The index to take off all-in coupons, as in USD=4.3%; repeatable',
      collect,
    )
    .option('--terms <file>', "A table of the notes' real attachments, lives and pools")
    .option('--note-rating <symbol>', 'The rating of notes that have none')
    .option(
      '--typical-deal <file>',
      'The terms assumed for each rating, as an edited copy of typical-deal.csv',
    )
    .option('--leave-out <rows>', 'Rows of the list to skip, as in 5,9-12', collect)
    .addOption(stressFlag());
}

export function addTermTableFlags(command: Command): void {
  addNoteTableFlags(command, 'Reading the terms:', 'terms-');
  addTableFlags(command, 'Reading the typical deal:', 'typical-deal-');
}

function addNoteTableFlags(command: Command, title: string, prefix: string): void {
  addWholeColumnFlags(command.optionsGroup(title), prefix);
  addTableFlags(command, title, prefix);
}

export function addWholeColumnFlags(command: Command, prefix = ''): void {
  command
    .option(`--${prefix}date-order <dmy|mdy>`, 'Day or month first, if the dates do not show it')
    .option(
      `--${prefix}unit <field=unit>`,
      "A column's unit, as in price=points; repeatable",
      collect,
    );
}
