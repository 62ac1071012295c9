/** `diff OLD NEW`: which assumptions changed, what moved, and how much is due to each. */
import { basename, dirname } from 'node:path';
import { gridTitle } from '../../src/grid/grid';
import { type Diff, diffGrids } from '../../src/review/compare-grids';
import type { Flags } from '../cli/flags';
import { tableFlags } from '../cli/table-flags';
import { print, printable, printJson, printTable, warn } from '../cli/terminal';
import { writeAtomically } from '../io/atomic-write';
import { readGridFile } from '../io/grid-file';
import { openTable } from '../io/table-file';
import { diffPage } from '../reports/diff-page';
import { diffTables, modelNotes, OTHER_NOTE } from '../reports/diff-tables';
import { onThreads } from '../threads/live-answers';

export interface DiffFlags extends Flags {
  readonly holdings?: string;
  readonly top: string;
  readonly html?: string;
}

export async function run(oldPath: string, newPath: string, flags: DiffFlags): Promise<void> {
  const diff = await compare(oldPath, newPath, flags);

  diff.warnings.forEach(warn);
  if (flags.html !== undefined) {
    await writeAtomically(dirname(flags.html), { [basename(flags.html)]: diffPage(diff) });
  }
  if (flags.json) printJson(diff);
  else printDiff(diff);
}

export async function compare(oldPath: string, newPath: string, flags: DiffFlags): Promise<Diff> {
  const grids = [readGridFile(oldPath), readGridFile(newPath)] as const;
  const holdings =
    flags.holdings === undefined ? undefined : await openTable(flags.holdings, tableFlags(flags));
  const { top, currency, fx } = flags;
  return diffGrids(grids, { holdings, top, currency, fx }, onThreads(flags));
}

function printDiff(diff: Diff): void {
  print(printable(`From ${gridTitle(diff.old)} to ${gridTitle(diff.new)}`));
  print(modelNotes(diff).join('\n'));
  for (const { title, rows, leftAligned, ifEmpty } of diffTables(diff)) {
    print(`\n${title}`);
    if (rows.length > 1) printTable(rows, { leftAligned });
    else print(ifEmpty);
  }
  print(`\n${OTHER_NOTE}`);
}
