/** The files of a solvency result. Their bytes depend on nothing but the arguments. */
import {
  ASSUMED,
  IDENTITY,
  noteTable,
  TERM_COLUMNS,
  TERMS_NOTE,
} from '../../src/book/report/note-tables';
import type { SolvencyReport } from '../../src/capital/analyse-solvency';
import { solvencyFrontPage } from '../../src/capital/front-page';
import { describeProvenance } from '../../src/capital/provenance';
import {
  assumptionsTable,
  capitalTable,
  finnishTable,
  holdingsTable,
  modelsTable,
  notesOf,
  summaryTable,
} from '../reports/solvency-tables';
import { writeResultWorkbook } from '../workbook/result-workbook';
import type { FileContent } from './atomic-write';

export const SOLVENCY_FILES = ['solvency.json', 'solvency.xlsx'] as const;

const WARNINGS_SHEET = 'Notes';

/** For `writeAtomically`. */
export function solvencyReportFiles(
  report: SolvencyReport,
  title?: string,
): Record<(typeof SOLVENCY_FILES)[number], FileContent> {
  const { book } = report;
  const lines = [...report.warnings, ...notesOf(report), ...describeProvenance(report)];
  const sheets = [
    summaryTable(report, report.as_of),
    ...[holdingsTable, capitalTable, finnishTable].map((tabulate) => tabulate(report)),
    { name: WARNINGS_SHEET, rows: [['Note'], ...lines.map((line) => [line])] },
    assumptionsTable(report.assumptions),
    modelsTable(report),
    ...(book
      ? [{ ...noteTable('Terms', [...IDENTITY, ...TERM_COLUMNS, ASSUMED], book), note: TERMS_NOTE }]
      : []),
  ];
  const opening = { front: solvencyFrontPage(report, title), warningsOn: WARNINGS_SHEET };
  return {
    'solvency.json': `${JSON.stringify(report, null, 2)}\n`,
    'solvency.xlsx': (path) => writeResultWorkbook(sheets, path, opening),
  };
}
