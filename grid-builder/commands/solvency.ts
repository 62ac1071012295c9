/** `solvency FILE`: a table of holdings through the internal model and the regulations. */
import { join } from 'node:path';
import {
  analyseSolvency,
  type SolvencyEngine,
  type SolvencyReport,
  type SolvencyRequest,
} from '../../src/capital/analyse-solvency';
import { parseConstants } from '../../src/capital/constants';
import { parseFundInputs } from '../../src/capital/input/fund-inputs';
import { describeProvenance } from '../../src/capital/provenance';
import { locating } from '../../src/credit/input-error';
import { PRESET_NAMES } from '../../src/credit/presets';
import { findPool } from '../../src/input/pool';
import { poolFromFlags } from '../cli/choose-pool';
import type { Flags } from '../cli/flags';
import { readSettings } from '../cli/settings';
import { assertWritable, writeAtomically } from '../io/atomic-write';
import { digestsOf } from '../io/file-digests';
import { answerLiveOnThreads } from '../threads/live-answers';
import {
  assumptionsTable,
  capitalTable,
  finnishTable,
  holdingsTable,
  modelsTable,
  notesOf,
  printedHoldingsTable,
  summaryTable,
} from '../reports/solvency-tables';
import { readStructuredFile } from '../io/structured-file';
import { asText } from '../../src/report/result-table';
import { writeResultWorkbook } from '../workbook/result-workbook';
import { tableFlags } from '../cli/table-flags';
import { openTable } from '../io/table-file';
import { print, printable, printJson, printTable, warn } from '../cli/terminal';
import { mapOnThreads } from '../threads/threads';

export interface SolvencyFlags extends Flags {
  readonly inputs?: string;
  readonly constants?: string;
  readonly out?: string;
}

const FILES = ['solvency.json', 'solvency.xlsx'];

export async function run(file: string, flags: SolvencyFlags): Promise<void> {
  const { out } = flags;
  const request = await openRequest(file, flags);
  if (out !== undefined) assertWritable(out, FILES);
  const report = await analyseSolvency(request, warn, onThreads(flags));
  if (out !== undefined) await writeReport(out, report);

  report.warnings.forEach(warn);
  if (flags.json) {
    printJson(report);
  } else {
    printTable(asText(printedHoldingsTable(report)), { leftAligned: 3 });
    print();
    printTable(asText(modelsTable(report)));
    print();
    printTable(asText(summaryTable(report, report.as_of)));
    print(`\n${notesOf(report).map(printable).join('\n')}`);
    if (out !== undefined) print(`\nWrote ${FILES.map((name) => join(out, name)).join(' and ')}`);
  }
}

async function openRequest(file: string, flags: SolvencyFlags): Promise<SolvencyRequest> {
  const setup = await readSettings(flags);
  const { settings, grid, pools, notes } = setup;
  const { inputs, constants, config, ratingTable, currency, fx, pool } = flags;
  const commonPool = await poolFromFlags(flags, setup, 'pool-');
  return {
    settings,
    grid,
    namedPools: pools,
    commonPool,
    currency,
    fx,
    asOf: notes.as_of,
    fund: readOptional(inputs, parseFundInputs),
    constants: readOptional(constants, parseConstants),
    holdings: await openTable(file, tableFlags(flags)),
    files: digestsOf({
      holdings: file,
      inputs,
      constants,
      config: PRESET_NAMES.some((name) => name === config?.toLowerCase()) ? undefined : config,
      rating_table: ratingTable,
      pool: commonPool?.kind === 'loans' && !findPool(pool ?? '', pools) ? pool : undefined,
    }),
  };
}

function readOptional<T>(path: string | undefined, parse: (content: unknown) => T): T | undefined {
  if (path === undefined) return undefined;
  const content = readStructuredFile(path);
  return locating(path, () => parse(content));
}

function onThreads(flags: Flags): SolvencyEngine {
  return {
    answer: (requests) => answerLiveOnThreads(requests, null, flags),
    combine: async (positions) =>
      (await mapOnThreads('portfolioVar', [positions], 'Combining the holdings', flags))[0],
  };
}

async function writeReport(folder: string, report: SolvencyReport): Promise<void> {
  const lines = [...report.warnings, ...notesOf(report), ...describeProvenance(report)];
  const sheets = [
    summaryTable(report, report.as_of),
    ...[holdingsTable, capitalTable, finnishTable].map((tabulate) => tabulate(report)),
    { name: 'Notes', rows: [['Note'], ...lines.map((line) => [line])] },
    assumptionsTable(report.assumptions),
    modelsTable(report),
  ];
  await writeAtomically(folder, {
    'solvency.json': `${JSON.stringify(report, null, 2)}\n`,
    'solvency.xlsx': (path) => writeResultWorkbook(sheets, path),
  });
}
