import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import type { Grid } from '../../src/grid/grid';
import { nodeRows, STORED_OUTPUTS } from '../../src/grid/long-form';
import { csvText } from './csv-output';

export function writeGridCsv(grid: Grid, path: string): Promise<void> {
  return pipeline(csvChunks(grid), createWriteStream(path));
}

function* csvChunks(grid: Grid): Generator<string> {
  const heading = ['model', 'rating', 'maturity', 'attach', 'detach', ...STORED_OUTPUTS, 'grid_id'];
  yield `${heading.join(',')}\n`;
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
    for (const name of surface.names.map(csvText)) {
      yield rows.map((row) => `${surface.model},${name},${row},${grid.grid_id}\n`).join('');
    }
  }
}
