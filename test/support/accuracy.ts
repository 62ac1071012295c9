import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import seedrandom from 'seedrandom';
import { MODELS } from '../../src/credit/models';
import { RATINGS } from '../../src/credit/ratings';
import { poolProfile } from '../../src/grid/build';
import { parseGrid } from '../../src/grid/file';
import { lossReach } from '../../src/grid/layout';
import { randomTranche } from '../../src/grid/random-tranches';
import { cliJson } from './cli';

/** The share of random tranches that `auto` takes from the grid, and their errors, sorted. */
export function compareWithLive(gridPath: string, count: number, seed: string) {
  const { assumptions } = parseGrid(readFileSync(gridPath, 'utf8'));
  const random = seedrandom(seed);
  const rows = Array.from({ length: count }, (_, index) => {
    const rating = RATINGS[index % RATINGS.length];
    const reach = lossReach(poolProfile({ kind: 'rating', rating }, assumptions));
    const { maturity, attach, detach } = randomTranche(random, reach);
    return [rating, maturity, attach, detach, MODELS[index % MODELS.length]].join(',');
  });
  const folder = mkdtempSync(join(tmpdir(), 'tranchevar-test-'));
  const file = join(folder, 'tranches.csv');
  writeFileSync(file, ['rating,maturity,attach,detach,model', ...rows].join('\n'));
  const [auto, live] = ['auto', 'live'].map((mode) =>
    cliJson('batch', file, '--grid', gridPath, '--mode', mode),
  );
  rmSync(folder, { recursive: true });

  const errors = auto
    .flatMap((answer, row) =>
      answer.method === 'live' ? [] : Math.abs(answer.final_var_97_1y - live[row].final_var_97_1y),
    )
    .sort((a, b) => a - b);
  return { share: errors.length / count, errors };
}
