/** The files of a book's report. Their bytes depend on nothing but the arguments. */
import type { BookResult } from '../../src/book/book-result';
import type { BookRun } from '../../src/book/report/basis-tables';
import { bookPage } from '../../src/book/report/book-page';
import { bookSheets, WARNINGS_SHEET } from '../../src/book/report/book-sheets';
import { bookFrontPage } from '../../src/book/report/front-page';
import { writeResultWorkbook } from '../workbook/result-workbook';
import type { FileContent } from './atomic-write';

export const BOOK_REPORT_FILES = ['book.html', 'book.xlsx', 'book.json'] as const;

/** For `writeAtomically`. */
export function bookReportFiles(
  result: BookResult,
  run: BookRun = {},
): Record<(typeof BOOK_REPORT_FILES)[number], FileContent> {
  const opening = { front: bookFrontPage(result, run.title), warningsOn: WARNINGS_SHEET };
  return {
    'book.html': bookPage(result, run),
    'book.xlsx': (path) => writeResultWorkbook(bookSheets(result, run), path, opening),
    'book.json': `${JSON.stringify(result, null, 2)}\n`,
  };
}
