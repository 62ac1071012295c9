/** `book FILE`: a custodian's list of CLO notes, and the fund's figures. */
import { join } from 'node:path';
import { analyseBook } from '../../src/book/analyse-book';
import type { BookResult } from '../../src/book/book-result';
import { readBook } from '../../src/book/input/read-book';
import { TermsNeeded, termsTemplate } from '../../src/book/input/terms-table';
import { InputError } from '../../src/credit/input-error';
import { commandLine } from '../cli/command-line';
import { print, printable, printJson, warn } from '../cli/terminal';
import { writeAtomically } from '../io/atomic-write';
import { type BookFlags, openBook, type OpenedBook, writeTemplate } from '../io/book-files';
import { digestsOf } from '../io/file-digests';
import { assertReportWritable, titleOf } from '../io/report-folder';
import { printBook } from '../reports/print-book';
import { withBookEngine } from '../threads/book-engine';

export async function run(file: string, flags: BookFlags): Promise<void> {
  const input = await openBook(file, flags);
  const writeReport = await reportWriter(file, flags, input);
  const template = flags.termsTemplate;
  const result = await offeringTemplate(template, async () => {
    if (template !== undefined) await writeTemplate(template, termsTemplate(readBook(input).notes));
    return withBookEngine(flags, (engine) => analyseBook(input, engine));
  });

  const written = await writeReport(result);

  // The report holds the warnings too, so a terminal that shows it needs them only once.
  const warnings = [result, result.change, result.what_if].flatMap((part) => part?.warnings ?? []);
  if (flags.json || !process.stdout.isTTY) warnings.forEach(warn);
  if (flags.json) return printJson(result);
  printBook(result);
  const wrote = [...(template === undefined ? [] : [template]), ...written];
  if (wrote.length > 0) print(`\nWrote ${printable(wrote.join(', '))}`);
}

/** Refuses now what could not be written later. The writer returns the paths that it wrote. */
async function reportWriter(
  file: string,
  flags: BookFlags,
  { paths }: OpenedBook,
): Promise<(result: BookResult) => Promise<string[]>> {
  const { out } = flags;
  const title = titleOf(flags);
  if (out === undefined) return () => Promise.resolve([]);
  const { BOOK_REPORT_FILES, bookReportFiles } = await import('../io/book-report.js');
  assertReportWritable(out, BOOK_REPORT_FILES, paths);
  const files = digestsOf(paths);
  return async (result) => {
    const command = bookCommand(file, flags, paths, result.as_of);
    await writeAtomically(out, bookReportFiles(result, { title, command, files }));
    return BOOK_REPORT_FILES.map((name) => join(out, name));
  };
}

/** For a report to quote. Without its date, the command would give other figures tomorrow. */
export function bookCommand(
  file: string,
  flags: BookFlags,
  paths: OpenedBook['paths'],
  asOf: string,
): string {
  return commandLine(['book', file], { ...flags, asOf }, Object.values(paths));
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
