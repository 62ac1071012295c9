/** `solvency FILE`: a table of holdings through the internal model and the regulations. */
import { join } from 'node:path';
import { parseConstants, SHIPPED_CONSTANTS } from '../../src/capital/constants';
import { NO_FUND_INPUTS } from '../../src/capital/finnish-view';
import { locating } from '../../src/credit/input-error';
import { PRESET_NAMES } from '../../src/credit/presets';
import { inOtherModels } from '../../src/grid/query';
import { parseFundInputs } from '../../src/capital/input/fund-inputs';
import {
  checkDeals,
  ratingDoubts,
  solvencySchema,
} from '../../src/capital/input/solvency-holdings';
import { noticesOf } from '../../src/input/table/reading';
import { assertWritable, writeAtomically } from '../io/atomic-write';
import type { Flags } from '../cli/flags';
import { answerLiveOnThreads } from '../threads/live-answers';
import { readSettings } from '../cli/settings';
import { describeProvenance, provenanceOf } from '../io/provenance';
import { solvencyResult } from '../../src/capital/solvency-result';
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
import { asText, writeResultWorkbook } from '../reports/result-table';
import { tableFlags } from '../cli/table-flags';
import { readTableFile } from '../io/table-file';
import { print, printable, printJson, printTable, warn } from '../cli/terminal';
import { mapOnThreads } from '../threads/threads';

export interface SolvencyFlags extends Flags {
  readonly inputs?: string;
  readonly constants?: string;
  readonly out?: string;
}

const FILES = ['solvency.json', 'solvency.xlsx'];

function readOptional<T>(
  path: string | undefined,
  parse: (content: unknown) => T,
  otherwise: T,
): T {
  if (path === undefined) return otherwise;
  const content = readStructuredFile(path);
  return locating(path, () => parse(content));
}

export async function run(file: string, flags: SolvencyFlags): Promise<void> {
  const { settings, grid, pools, notes } = await readSettings(flags);
  const asOf = notes.as_of ?? grid?.as_of ?? new Date().toISOString().slice(0, 10);
  const fund = readOptional(flags.inputs, parseFundInputs, NO_FUND_INPUTS);
  const constants = readOptional(flags.constants, parseConstants, SHIPPED_CONSTANTS);
  const schema = solvencySchema(settings, pools);
  const table = await readTableFile(file, schema, tableFlags(flags));
  checkDeals(table);
  noticesOf(table.reading).forEach(warn);
  if (flags.out !== undefined) assertWritable(flags.out, FILES);

  const holdings = table.rows.map(({ row, value }) => ({
    ...value,
    name: value.name || `Row ${row}`,
  }));
  const comparisons = holdings.map(({ query }) => inOtherModels(query));
  const answers = await answerLiveOnThreads(comparisons.flat(), null, flags);
  const otherModels = comparisons.map(({ length }) => answers.splice(0, length));
  const positions = holdings.map(({ notional, deal, query }) => ({
    notional,
    deal,
    request: query,
  }));
  const [risk] = await mapOnThreads('portfolioVar', [positions], 'Combining the holdings', flags);
  const computed = solvencyResult({ holdings, risk, otherModels, fund, constants, asOf });
  const result = { ...computed, warnings: [...ratingDoubts(table.reading), ...computed.warnings] };

  const { assumptions } = settings;
  const { inputs, config, ratingTable } = flags;
  const paths = {
    holdings: file,
    inputs,
    constants: flags.constants,
    config: PRESET_NAMES.some((name) => name === config?.toLowerCase()) ? undefined : config,
    rating_table: ratingTable,
  };
  const provenance = provenanceOf({ asOf, grid, assumptions, constants, paths });
  const json = { ...provenance, ...result, assumptions };
  const summary = summaryTable(result, asOf);

  if (flags.out !== undefined) {
    const lines = [...notesOf(result), ...result.warnings, ...describeProvenance(provenance)];
    const sheets = [
      summary,
      ...[holdingsTable, capitalTable, finnishTable].map((tabulate) => tabulate(result)),
      { name: 'Notes', rows: [['Note'], ...lines.map((line) => [line])] },
      assumptionsTable(assumptions),
      modelsTable(result),
    ];
    await writeAtomically(flags.out, {
      'solvency.json': `${JSON.stringify(json, null, 2)}\n`,
      'solvency.xlsx': (path) => writeResultWorkbook(sheets, path),
    });
  }

  if (flags.json) {
    printJson(json);
  } else {
    printTable(asText(printedHoldingsTable(result)), { leftAligned: 3 });
    print();
    printTable(asText(modelsTable(result)));
    print();
    printTable(asText(summary));
    print(`\n${notesOf(result).map(printable).join('\n')}`);
    if (flags.out !== undefined)
      print(`\nWrote ${FILES.map((name) => join(flags.out as string, name)).join(' and ')}`);
  }
  result.warnings.forEach(warn);
}
