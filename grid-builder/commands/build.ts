import { join } from 'node:path';
import { serialiseGrid } from '../../src/grid/file';
import type { Grid } from '../../src/grid/grid';
import { assertWritable, writeAtomically } from '../atomic-write';
import { buildGrid, warnOfPublishedPools } from '../build-grid';
import type { Flags } from '../flags';
import { writeGridCsv } from '../grid-csv';
import { readSettings } from '../settings';
import { printSummaryTable, summaryCells } from '../summary';
import { print, printJson } from '../terminal';

const FILES = ['grid.json', 'grid.csv', 'tranchevar.xlsx'];

export async function run(flags: Flags): Promise<void> {
  const folder = flags.out as string;
  const { settings, pools } = await readSettings(flags);
  assertWritable(folder, FILES);

  const grid = await buildGrid(settings.assumptions, pools, flags);
  warnOfPublishedPools(grid);
  await writeAtomically(folder, {
    'grid.csv': (path) => writeGridCsv(grid, path),
    'tranchevar.xlsx': async (path) => {
      const { writeWorkbook } = await import('../workbook/write-workbook.js');
      await writeWorkbook(grid, path);
    },
    'grid.json': serialiseGrid(grid),
  });

  const files = FILES.map((name) => join(folder, name));
  const { grid_id, engine_version, check } = grid;
  if (flags.json) printJson({ grid_id, engine_version, files, check, table: summaryCells(grid) });
  else printBuild(grid, files);
}

function printBuild(grid: Grid, files: readonly string[]): void {
  const { sampled, interpolated, largest_error } = grid.check;
  printSummaryTable(grid);
  print(
    `\nOf ${sampled} random tranches, auto mode interpolates ${interpolated}; ` +
      `the largest error against the engine is ${(100 * largest_error).toFixed(2)} points.`,
  );
  print(`Wrote grid ${grid.grid_id} to ${files.join(', ')}`);
}
