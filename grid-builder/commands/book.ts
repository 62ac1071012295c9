/** `book FILE`: a custodian's list of CLO notes, and the fund's figures. */
import { analyseBook } from '../../src/book/analyse-book';
import { BOOK_DEFAULTS } from '../../src/book/defaults';
import { type BookFlags, readBook } from '../io/book-files';
import { printBook } from '../reports/print-book';
import { readSettings } from '../cli/settings';
import { print, printable, printJson, warn } from '../cli/terminal';
import { threadCount, withThreads } from '../threads/threads';

export async function run(file: string, flags: BookFlags): Promise<void> {
  const setup = await readSettings(flags, BOOK_DEFAULTS);
  const book = await readBook(file, flags, setup);

  const result = await withThreads(threadCount(flags), 'Valuing the book', (runTask) =>
    analyseBook(book, setup.settings, (task) => runTask('runModel', task)),
  );

  // The report holds the warnings too, so a terminal that shows it needs them only once.
  if (flags.json || !process.stdout.isTTY) result.warnings.forEach(warn);
  if (flags.json) return printJson(result);
  printBook(result);
  if (flags.termsTemplate !== undefined) print(`\nWrote ${printable(flags.termsTemplate)}`);
}
