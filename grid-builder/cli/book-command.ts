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
  jsonFlag,
  poolFlag,
  threadsFlag,
  warfFlag,
} from './flags';
import type { BookFlags } from '../io/book-files';

const EXAMPLE =
  'Example: tranchevar book notes.csv --as-of 2026-12-31 --currency EUR --fx USD=0.9\n';

export function addBookCommand(program: Command): void {
  const book = program
    .command('book')
    .description("The VaR, expected return and stress losses of a custodian's list of CLO notes")
    .addHelpText('before', EXAMPLE)
    // One long list of choices would push every description past the edge.
    .configureHelp({
      helpWidth: 100,
      optionTerm: ({ flags }) => flags.replace(/<.{24,}>/, '<name>'),
    })
    .argument(
      '<file>',
      'The notes in CSV or XLSX, as exported: par, rating, maturity date, price, …',
    )
    .option('--as-of <date>', 'The date of the list, such as 2026-12-31 (default: today)')
    .option('--currency <code>', "The book's currency, and that of notes that state none")
    .option('--fx <ccy=rate>', "The worth of 1 unit in the book's currency; repeatable", collect)
    .option(
      '--base-rate <ccy=rate>',
      'The index in all-in coupons, as in USD=4.3%; repeatable',
      collect,
    )
    .option('--terms <file>', "The notes' attachments, lives and pools, by identifier or name")
    .option('--terms-template <file>', 'Write a table of terms as CSV, prefilled, to correct')
    .option('--note-rating <symbol>', 'The rating of notes that have none')
    .addOption(poolFlag())
    .addOption(warfFlag())
    .option('--typical-deal <file>', 'An edited copy of typical-deal.csv')
    .option('--leave-out <rows>', 'Rows of the list that are no notes, as in 5,9-12', collect)
    .addOption(threadsFlag())
    .addOption(jsonFlag())
    .action(async (file: string, flags: BookFlags) =>
      (await import('../commands/book.js')).run(file, flags),
    );
  addNoteTableFlags(book, 'Reading the list:', '');
  addNoteTableFlags(book, 'Reading the terms:', 'terms-');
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

function addNoteTableFlags(command: Command, title: string, prefix: string): void {
  command
    .optionsGroup(title)
    .option(`--${prefix}date-order <dmy|mdy>`, 'Day or month first, if the dates do not show it')
    .option(
      `--${prefix}unit <field=unit>`,
      "A column's unit, as in price=points; repeatable",
      collect,
    );
  addTableFlags(command, title, prefix);
}
