import { analyseBook } from '../../../src/book/analyse-book';
import { readPrevious } from '../../../src/book/change/explain-change';
import { readBook } from '../../../src/book/input/read-book';
import { TermsNeeded } from '../../../src/book/input/terms-table';
import { bookFrontPage } from '../../../src/book/report/front-page';
import { InputError } from '../../../src/credit/input-error';
import { counted } from '../../../src/report/figure-text';
import { commandLine } from '../../cli/command-line';
import { warn } from '../../cli/terminal';
import { bookCommand } from '../../commands/book';
import { type BookFlags, openBook, type OpenedBook } from '../../io/book-files';
import { bookReportFiles } from '../../io/book-report';
import { digestsOf } from '../../io/file-digests';
import { titleOf } from '../../io/report-folder';
import { withBookEngine } from '../../threads/book-engine';
import type { Entry } from '../entry';
import { readSection, type Section } from '../section';
import type { Planner, Quarter } from '../step';

/** The keys under `book`, which say how to read the notes. */
export function bookSection({ command }: Quarter, entry: Entry): Section & { file: string } {
  const except = ['previous', 'terms_template'];
  const { file, ...section } = readSection(entry, {
    command: command('book'),
    main: 'notes',
    except,
  });
  if (file === undefined)
    entry.refuse('book has no notes.', 'Name their file, as in "notes: book.csv".');
  return { ...section, file };
}

export const planBook: Planner = async (quarter, entry) => {
  if (!entry) return { leftOut: 'No notes are given as book.' };
  const { file, last, settingsInputs, threads } = quarter;
  const section = bookSection(quarter, entry);
  const previous = last?.find("last quarter's book", 'book.json');
  if (last && !previous)
    warn(`${last.folder} has no book.json, so the book's change is not explained.`);

  const flags: BookFlags = {
    ...section.flags,
    ...threads,
    config: file.path,
    previous: previous?.path,
    out: file.out,
  };
  const title = titleOf(flags);
  const input = await openBook(section.file, flags);
  assertReadable(input, commandLine(['book', section.file], { ...flags, previous: undefined }, []));
  return {
    inputs: [...settingsInputs, ...section.inputs, ...(previous ? [previous] : [])],
    options: section.flags,
    needs: [],
    make: async () => {
      const result = await withBookEngine(
        flags,
        (engine) => analyseBook(input, engine),
        quarter.bookRuns,
      );
      const { facts, currency, headlines, remarks, warnings } = bookFrontPage(result, title);
      const command = bookCommand(section.file, flags, input.paths, result.as_of);
      const stresses = Object.keys(result.stresses).length;
      return {
        verdict: `${counted(result.holdings.length, 'note')}, under ${stresses} stresses.`,
        warnings: [...warnings],
        headline: { facts, currency, figures: headlines, remarks },
        files: bookReportFiles(result, { title, command, files: digestsOf(input.paths) }),
      };
    },
  };
};

function assertReadable(input: OpenedBook, command: string): void {
  try {
    readPrevious(input, readBook(input));
  } catch (error) {
    if (!(error instanceof TermsNeeded)) throw error;
    throw new InputError(
      `${error.message}\n  For a table of terms to fill in, run: ${command} --terms-template terms.csv`,
    );
  }
}
