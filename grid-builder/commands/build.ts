import { basename, join } from 'node:path';
import { type Grid, gridTitle } from '../../src/grid/grid';
import { SUMMARY_TRANCHES } from '../../src/grid/summary-table';
import { assertLabelCanNameFolder } from '../../src/input/grid-notes';
import { movedSlice } from '../../src/risk/excess-spread';
import { assertWritable, writeAtomically } from '../io/atomic-write';
import { buildGrid, warnOfPublishedPools } from '../threads/build-grid';
import type { Flags } from '../cli/flags';
import { BUILD_FILES, buildFiles } from '../io/build-files';
import { CHECKSUMS } from '../io/checksums';
import { archiveFolder, assertLabelIsFree, danglingSignatures } from '../io/labels';
import { readSettings } from '../cli/settings';
import { readKey, SIGNATURE_SUFFIX } from '../io/signature';
import { printSummaryTable, summaryCells } from '../reports/summary';
import { print, printJson } from '../cli/terminal';

export async function run(flags: Flags): Promise<void> {
  const folder = flags.out as string;
  const setup = await readSettings(flags);
  const { label } = setup.notes;
  if (label !== null) assertLabelCanNameFolder(label);
  const key = flags.sign === undefined ? null : readKey(flags.sign as string, 'private');
  const checkLabel = (): void => {
    if (label !== null && !flags.overwrite) assertLabelIsFree(folder, label);
  };
  checkLabel();
  // The summary table is looked up last, when a failure would waste the build.
  for (const tranche of SUMMARY_TRANCHES) movedSlice(tranche, setup.settings.assumptions);
  assertWritable(folder, [...Object.values(BUILD_FILES), CHECKSUMS]);

  const grid = await buildGrid(setup, flags);
  warnOfPublishedPools(grid);
  const contents = buildFiles(grid, key, label === null ? null : archiveFolder(folder, label));
  await writeAtomically(folder, { ...danglingSignatures(folder), ...contents }, checkLabel);

  const written = Object.keys(contents).filter((name) => contents[name] !== null);
  const files = inReleasedOrder(written).map((name) => join(folder, name));
  const { grid_id, engine_version, check } = grid;
  if (flags.json)
    printJson({ grid_id, label, engine_version, files, check, table: summaryCells(grid) });
  else printBuild(grid, files);
}

/** Scripts may read `files` by position, so the checksums come last. */
function inReleasedOrder(names: readonly string[]): string[] {
  const ofGrid = names.filter((name) => !basename(name).startsWith(CHECKSUMS));
  const copies = ofGrid.filter((name) => !name.endsWith(SIGNATURE_SUFFIX));
  return [...new Set([...copies, ...ofGrid, ...names])];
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
