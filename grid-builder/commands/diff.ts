/** `diff OLD NEW`: which assumptions changed, what moved, and how much is due to each. */
import { basename, dirname } from 'node:path';
import { type Grid, gridTitle } from '../../src/grid/grid';
import { holdingsSchema } from '../../src/book/input/holdings';
import { parseQuantity } from '../../src/input/numbers';
import { noticesOf } from '../../src/input/table/reading';
import { writeAtomically } from '../io/atomic-write';
import {
  type Effects,
  effectsOf,
  inputChanges,
  modelChanges,
  movesOf,
  type QueryPair,
  standardPairs,
} from '../../src/review/compare-grids';
import { diffPage } from '../reports/diff-page';
import {
  type Diff,
  diffTables,
  type HoldingsDiff,
  modelNotes,
  OTHER_NOTE,
} from '../reports/diff-tables';
import type { Flags } from '../cli/flags';
import { readGridFile } from '../io/grid-file';
import { tableFlags } from '../cli/table-flags';
import { readTableFile } from '../io/table-file';
import { print, printable, printJson, printTable, warn } from '../cli/terminal';

export interface DiffFlags extends Flags {
  readonly holdings?: string;
  readonly top: string;
  readonly html?: string;
}

export async function run(oldPath: string, newPath: string, flags: DiffFlags): Promise<void> {
  const top = parseQuantity('top', flags.top, { unit: 'count', min: 1, max: 10_000 });
  const grids = [readGridFile(oldPath), readGridFile(newPath)] as const;
  const holdings =
    flags.holdings === undefined ? null : await diffHoldings(flags.holdings, grids, flags);

  const pairs = standardPairs(...grids);
  const cells = await movesOf(pairs, grids, flags);
  const largest = [...cells.keys()]
    .filter((index) => cells[index].change !== 0)
    .sort((a, b) => Math.abs(cells[b].change) - Math.abs(cells[a].change))
    .slice(0, top);
  const moves = largest.map((index) => cells[index]);
  const effects = await effectsOf(
    largest.map((index) => pairs[index]),
    moves,
    flags,
  );

  const [before, after] = grids.map(({ grid_id, label, as_of, engine_version, revisions }) => ({
    grid_id,
    label,
    as_of,
    engine_version,
    revisions,
  }));
  const diff: Diff = {
    old: before,
    new: after,
    models: modelChanges(...grids),
    changed_assumptions: inputChanges(...grids),
    largest_moves: moves.map((move, index) => ({ ...move, attribution: effects[index] })),
    holdings,
    cells,
  };
  if (flags.html !== undefined) {
    await writeAtomically(dirname(flags.html), { [basename(flags.html)]: diffPage(diff) });
  }
  if (flags.json) printJson(diff);
  else printDiff(diff);
}

async function diffHoldings(
  path: string,
  grids: readonly Grid[],
  flags: DiffFlags,
): Promise<HoldingsDiff> {
  // Read once for each grid: blank cells and pools' names mean what that grid says.
  const tables = [];
  for (const { assumptions, pools } of grids) {
    const schema = holdingsSchema({ mode: 'auto', given: [], assumptions }, pools);
    tables.push(await readTableFile(path, schema, tableFlags(flags)));
  }
  const [before, after] = tables;
  noticesOf(after.reading).forEach(warn);

  const pairs = after.rows.map(({ value }, index): QueryPair => [
    before.rows[index].value.query,
    value.query,
  ]);
  const moves = await movesOf(pairs, grids, flags);
  const effects = await effectsOf(pairs, moves, flags);
  const totals = { old: 0, new: 0, change: 0, attribution: {} as Effects };
  const rows = after.rows.map(({ row, value: { name, notional } }, index) => {
    const move = { ...moves[index] };
    for (const key of ['old', 'new', 'change'] as const) totals[key] += move[key] *= notional;
    const attribution: Effects = {};
    for (const [cause, effect] of Object.entries(effects[index]) as [keyof Effects, number][]) {
      attribution[cause] = effect * notional;
      totals.attribution[cause] = (totals.attribution[cause] ?? 0) + effect * notional;
    }
    const old_model = pairs[index][0].assumptions.model;
    return { name: name || `Row ${row}`, notional, ...move, old_model, attribution };
  });
  return { ...totals, rows };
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
