import { createReadStream, createWriteStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { pipeline } from 'node:stream/promises';
import { parse } from 'papaparse';
import type { Grid } from '../../src/grid/grid';
import { nodeRows, STORED_OUTPUTS } from '../../src/grid/long-form';
import { unguarded } from '../../src/input/formula-guard';
import { csvText } from './csv-output';

export function writeGridCsv(grid: Grid, path: string): Promise<void> {
  return pipeline(csvChunks(grid), createWriteStream(path));
}

const HEADING = ['model', 'rating', 'maturity', 'attach', 'detach', ...STORED_OUTPUTS, 'grid_id'];

/** The number of the first line that is not what the grid gives; null if every line is. */
export async function firstWrongLine(grid: Grid, path: string): Promise<number | null> {
  const input = createReadStream(path);
  const expected = csvLines(grid);
  let number = 1;
  try {
    for await (const line of createInterface({ input, crlfDelay: Infinity })) {
      const next = expected.next();
      if (next.done || !saysTheSame(line, next.value)) return number;
      number++;
    }
  } finally {
    input.destroy();
  }
  return expected.next().done ? null : number;
}

/** Release 0.1.0 quoted and guarded fewer names. */
function saysTheSame(line: string, expected: string): boolean {
  const fields = (text: string): string =>
    JSON.stringify(parse<string[]>(text, { delimiter: ',' }).data.flat().map(unguarded));
  return line === expected || fields(line) === fields(expected);
}

function* csvLines(grid: Grid): Generator<string> {
  for (const chunk of csvChunks(grid)) yield* chunk.split(/\r\n?|\n/).slice(0, -1);
}

function* csvChunks(grid: Grid): Generator<string> {
  yield `${HEADING.join(',')}\n`;
  for (const surface of grid.surfaces) {
    const rows = Array.from(nodeRows(grid, surface), ({ tranche, outputs }) =>
      [
        tranche.maturity,
        tranche.attach,
        tranche.detach,
        ...STORED_OUTPUTS.map((name) => outputs[name]),
      ]
        .map((value) => (typeof value === 'number' ? Math.round(value * 1e10) / 1e10 : value))
        .join(','),
    );
    for (const name of surface.names.map((each) => csvText(each))) {
      yield rows.map((row) => `${surface.model},${name},${row},${grid.grid_id}\n`).join('');
    }
  }
}
