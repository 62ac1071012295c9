/** `book FILE`: a custodian's list of CLO notes, and the fund's figures. */
import { analyseBook } from '../../src/book/analyse-book';
import { readBook } from '../../src/book/input/read-book';
import { TermsNeeded, termsTemplate } from '../../src/book/input/terms-table';
import { InputError } from '../../src/credit/input-error';
import { print, printable, printJson, warn } from '../cli/terminal';
import { type BookFlags, openBook, writeTemplate } from '../io/book-files';
import { printBook } from '../reports/print-book';
import { threadCount, withThreads } from '../threads/threads';

export async function run(file: string, flags: BookFlags): Promise<void> {
  const input = await openBook(file, flags);
  const template = flags.termsTemplate;
  const result = await offeringTemplate(template, async () => {
    if (template !== undefined) await writeTemplate(template, termsTemplate(readBook(input).notes));
    return withThreads(threadCount(flags), 'Valuing the book', (runTask) =>
      analyseBook(input, (tasks) => Promise.all(tasks.map((task) => runTask('runModel', task)))),
    );
  });

  // The report holds the warnings too, so a terminal that shows it needs them only once.
  const warnings = [result, result.change, result.what_if].flatMap((part) => part?.warnings ?? []);
  if (flags.json || !process.stdout.isTTY) warnings.forEach(warn);
  if (flags.json) return printJson(result);
  printBook(result);
  if (template !== undefined) print(`\nWrote ${printable(template)}`);
}

/** A list that cannot be valued for want of terms gets a blank template, or word of one. */
async function offeringTemplate<Result>(
  path: string | undefined,
  value: () => Promise<Result>,
): Promise<Result> {
  try {
    return await value();
  } catch (error) {
    if (!(error instanceof TermsNeeded)) throw error;
    if (path !== undefined) await writeTemplate(path, error.template);
    const offer =
      path === undefined
        ? 'For a table of terms to fill in, add --terms-template FILE.'
        : `Wrote ${path}, with a row to fill in for each note.`;
    throw new InputError(`${error.message}\n  ${offer}`);
  }
}
