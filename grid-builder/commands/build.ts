import { join } from 'node:path';
import { serialiseGrid } from '../../src/grid/file';
import { type Grid, gridTitle } from '../../src/grid/grid';
import { SUMMARY_TRANCHES } from '../../src/grid/summary-table';
import { movedSlice } from '../../src/risk/excess-spread';
import { assertWritable, type FileContent, writeAtomically } from '../io/atomic-write';
import { buildGrid, warnOfPublishedPools } from '../threads/build-grid';
import type { Flags } from '../cli/flags';
import { writeGridCsv } from '../io/grid-csv';
import { assertLabelIsFree, keptGridPath } from '../io/labels';
import { readSettings } from '../cli/settings';
import { readKey, SIGNATURE_SUFFIX, signatureFile } from '../io/signature';
import { printSummaryTable, summaryCells } from '../reports/summary';
import { print, printJson } from '../cli/terminal';

const FILES = ['grid.json', 'grid.csv', 'tranchevar.xlsx'];

export async function run(flags: Flags): Promise<void> {
  const folder = flags.out as string;
  const setup = await readSettings(flags);
  const { label } = setup.notes;
  const key = flags.sign === undefined ? null : readKey(flags.sign as string, 'private');
  const checkLabel = (): void => {
    if (label !== null && !flags.overwrite) assertLabelIsFree(folder, label);
  };
  checkLabel();
  // The summary table is looked up last, when a failure would waste the build.
  for (const tranche of SUMMARY_TRANCHES) movedSlice(tranche, setup.settings.assumptions);
  assertWritable(folder, FILES);

  const grid = await buildGrid(setup, flags);
  warnOfPublishedPools(grid);
  const [text, signature] = [serialiseGrid(grid), key && signatureFile(grid, key)];
  const gridAt = (path: string): Record<string, FileContent> => ({
    [path]: text,
    [path + SIGNATURE_SUFFIX]: signature,
  });
  await writeAtomically(
    folder,
    {
      'grid.csv': (path) => writeGridCsv(grid, path),
      'tranchevar.xlsx': async (path) => {
        const { writeWorkbook } = await import('../workbook/write-workbook.js');
        await writeWorkbook(grid, path);
      },
      ...gridAt('grid.json'),
      ...(label !== null && gridAt(keptGridPath(folder, label))),
    },
    checkLabel,
  );

  const grids = ['grid.json', ...(label === null ? [] : [keptGridPath(folder, label)])];
  const signatures = key ? grids.map((path) => path + SIGNATURE_SUFFIX) : [];
  const files = [...new Set([...FILES, ...grids, ...signatures])].map((name) => join(folder, name));
  const { grid_id, engine_version, check } = grid;
  if (flags.json)
    printJson({ grid_id, label, engine_version, files, check, table: summaryCells(grid) });
  else printBuild(grid, files);
}

function printBuild(grid: Grid, files: readonly string[]): void {
  const { sampled, interpolated, largest_error } = grid.check;
  printSummaryTable(grid);
  print(
    `\nOf ${sampled} random tranches, auto mode interpolates ${interpolated}; ` +
      `the largest error against the engine is ${(100 * largest_error).toFixed(2)} points.`,
  );
  print(`Wrote grid ${gridTitle(grid)} to ${files.join(', ')}`);
}
