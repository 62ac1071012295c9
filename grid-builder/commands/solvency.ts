/** `solvency FILE`: holdings or a list of notes, through the internal model and the regulations. */
import { join } from 'node:path';
import { analyseNotes, type NotesRequest } from '../../src/capital/analyse-notes';
import {
  analyseSolvency,
  type SolvencyEngine,
  type SolvencyReport,
  type SolvencyRequest,
} from '../../src/capital/analyse-solvency';
import { asText } from '../../src/report/result-table';
import type { Flags } from '../cli/flags';
import { print, printable, printJson, printTable, warn } from '../cli/terminal';
import { writeAtomically } from '../io/atomic-write';
import { assertReportWritable, titleOf } from '../io/report-folder';
import { openHoldings, openNotes, type SolvencyFlags } from '../io/solvency-files';
import { SOLVENCY_FILES, solvencyReportFiles } from '../io/solvency-report';
import {
  modelsTable,
  notesOf,
  printedHoldingsTable,
  summaryTable,
} from '../reports/solvency-tables';
import { type RememberedRuns, withBookEngine } from '../threads/book-engine';
import { answerLiveOnThreads } from '../threads/live-answers';
import { mapOnThreads } from '../threads/threads';

export async function run(file: string, flags: SolvencyFlags): Promise<void> {
  const { out } = flags;
  const title = titleOf(flags);
  const request = await (flags.notes ? openNotes : openHoldings)(file, flags);
  if (out !== undefined) assertReportWritable(out, SOLVENCY_FILES, request.paths);
  const report = await analyse(request, flags);
  if (out !== undefined) await writeAtomically(out, solvencyReportFiles(report, title));

  report.warnings.forEach(warn);
  if (flags.json) return printJson(report);
  printReport(report);
  if (out === undefined) return;
  print(`\nWrote ${SOLVENCY_FILES.map((name) => join(out, name)).join(' and ')}`);
}

export function analyse(
  request: NotesRequest | SolvencyRequest,
  flags: Flags,
  remembered?: RememberedRuns,
): Promise<SolvencyReport> {
  return 'list' in request
    ? withBookEngine(flags, (engine) => analyseNotes(request, engine), remembered)
    : analyseSolvency(request, warn, onThreads(flags));
}

function printReport(report: SolvencyReport): void {
  printTable(asText(printedHoldingsTable(report)), { leftAligned: 3 });
  print();
  printTable(asText(modelsTable(report)));
  print();
  printTable(asText(summaryTable(report, report.as_of)));
  print(`\n${notesOf(report).map(printable).join('\n')}`);
}

function onThreads(flags: Flags): SolvencyEngine {
  return {
    answer: (requests) => answerLiveOnThreads(requests, null, flags),
    combine: async (positions) =>
      (await mapOnThreads('portfolioVar', [positions], 'Combining the holdings', flags))[0],
  };
}
