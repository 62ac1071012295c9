/** tranchevar.xlsx: a grid's answers in plain formulas. docs/guides/workbook.md describes it. */
import { createWriteStream, type WriteStream } from 'node:fs';
import { finished } from 'node:stream/promises';
import { stream, type Worksheet } from 'exceljs';
import type { Grid } from '../../src/grid/grid';
import { factsOf } from './facts';
import type { Contents } from './page';
import { dataColumns } from './raw-columns';
import { writeAssumptions } from './sheets/assumptions';
import { HOLDINGS_HEADING_ROW, writeHoldings } from './sheets/holdings';
import { writeInputs } from './sheets/inputs';
import { stepNames, writeLookupHelper } from './sheets/lookup-helper';
import { modelDataNames, writeModelData } from './sheets/model-data';
import { writeOutputs } from './sheets/outputs';
import { rawNames, writeRawImport } from './sheets/raw-import';
import { writeReadme } from './sheets/readme';
import { writeSimplifiedTable } from './sheets/simplified-table';
import { tabulate } from './table';
import { clearZipDates, UNDATED } from './zip-dates';

interface SheetPlan {
  readonly write: (sheet: Worksheet, contents: Contents) => void | Promise<void>;
  /** The last of them holds the headings, which repeat on every printed page. */
  readonly frozenRows?: number;
  readonly portrait?: boolean;
  readonly folds?: 'rows' | 'columns';
}

const SHEETS: Record<string, SheetPlan> = {
  README: { write: writeReadme, portrait: true },
  Assumptions: { write: writeAssumptions, frozenRows: 4, portrait: true },
  Inputs: { write: writeInputs },
  Outputs: { write: writeOutputs },
  Raw_Import: { write: writeRawImport, frozenRows: 1 },
  Model_Data: { write: writeModelData, portrait: true },
  Lookup_Helper: { write: writeLookupHelper, frozenRows: 4, portrait: true },
  Simplified_Table: { write: writeSimplifiedTable, folds: 'rows' },
  Holdings: { write: writeHoldings, frozenRows: HOLDINGS_HEADING_ROW, folds: 'columns' },
};

export async function writeWorkbook(grid: Grid, path: string): Promise<void> {
  const table = tabulate(grid);
  const facts = factsOf(table);
  const file = createWriteStream(path);
  // exceljs listens for a failed write only at the end, and would wait for ever after an early one.
  await Promise.all([
    finished(file),
    writeSheets(file, { table, facts, data: dataColumns(table, facts) }),
  ]);
  clearZipDates(path);
}

async function writeSheets(file: WriteStream, contents: Contents): Promise<void> {
  const workbook = new stream.xlsx.WorkbookWriter({
    stream: file,
    useStyles: true,
    useSharedStrings: true,
    zip: { zlib: { level: 6 } },
  });
  Object.assign(workbook, UNDATED);

  // exceljs's own `add` lists a name's cells one by one, and takes neither columns nor formulas.
  const names = [...rawNames(contents), ...modelDataNames(contents), ...stepNames(contents)];
  Object.defineProperty(workbook.definedNames, 'model', {
    value: names.map(([name, formula]) => ({ name, ranges: [formula] })),
  });

  for (const [name, { write, frozenRows, portrait, folds }] of Object.entries(SHEETS)) {
    const showGridLines = name === 'Raw_Import';
    const sheet = workbook.addWorksheet(name, {
      properties: {
        outlineLevelRow: Number(folds === 'rows'),
        outlineLevelCol: Number(folds === 'columns'),
      },
      views: [
        frozenRows ? { state: 'frozen', ySplit: frozenRows, showGridLines } : { showGridLines },
      ],
      pageSetup: {
        orientation: portrait ? 'portrait' : 'landscape',
        fitToPage: true,
        fitToWidth: 1,
        fitToHeight: 0,
        printTitlesRow: frozenRows ? `${frozenRows}:${frozenRows}` : undefined,
      },
    });
    await write(sheet, contents);
    sheet.commit();
  }
  await workbook.commit();
}
