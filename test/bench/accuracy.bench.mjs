// The errors that the tests hold within bounds, as figures.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import seedrandom from 'seedrandom';
import { readGridFile } from '../../dist/grid-builder/io/grid-file.js';
import { DEFAULT_ASSUMPTIONS } from '../../dist/src/credit/assumptions.js';
import { MODELS } from '../../dist/src/credit/models.js';
import { RATINGS } from '../../dist/src/credit/ratings.js';
import { poolProfile } from '../../dist/src/grid/build.js';
import { lossReach } from '../../dist/src/grid/layout.js';
import { lookUp } from '../../dist/src/grid/look-up.js';
import { randomTranche } from '../../dist/src/grid/random-tranches.js';
import { parsePool } from '../../dist/src/input/pool.js';
import { computeRisk } from '../../dist/src/risk/engine.js';
import { report, timedCli } from './measure.mjs';

const ask = (pool, tranche, changes) => ({
  pool,
  tranche,
  mode: 'auto',
  assumptions: { ...DEFAULT_ASSUMPTIONS, ...changes },
});
const gaps = (requests, others) =>
  computeRisk(requests).map(
    (live, k) => 100 * Math.abs(live.final_var_97_1y - others[k].final_var_97_1y),
  );

export default function (folder) {
  const text = readFileSync(
    join(import.meta.dirname, '../fixtures/reference/exact-values.csv'),
    'utf8',
  );
  const rows = Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
  const requests = rows.map(({ rating, model, maturity, attach, detach }) =>
    ask(parsePool(rating), { maturity, attach, detach }, { model }),
  );
  report(
    `Largest VaR gap to ${rows.length} independent values`,
    Math.max(...gaps(requests, rows)),
    'points',
    'under 0.1',
  );

  const path = process.env.TRANCHEVAR_TEST_GRID ?? (timedCli('build', '--out', folder), folder);
  interpolation(readGridFile(path));
  coverage();
}

function interpolation(grid) {
  const random = seedrandom('accuracy');
  const queries = Array.from({ length: 5000 }, (_, k) => {
    const pool = { kind: 'rating', rating: RATINGS[k % RATINGS.length] };
    return ask(pool, randomTranche(random, lossReach(poolProfile(pool, DEFAULT_ASSUMPTIONS))), {
      model: MODELS[k % MODELS.length],
    });
  }).filter((query) => lookUp(query, grid));
  const errors = gaps(
    queries,
    queries.map((query) => lookUp(query, grid)),
  ).sort((a, b) => a - b);
  report(
    'Of 5,000 random tranches, answered from the grid',
    queries.length / 50,
    '%',
    'at least 80',
  );
  report(
    '  99th percentile of their errors',
    errors[Math.floor(0.99 * errors.length)],
    'points',
    'at most 0.5',
  );
  report('  the largest', errors.at(-1), 'points', 'at most 1');
}

function coverage() {
  const tranche = { maturity: 2, attach: 0.04, detach: 0.1 };
  const sampled = { kind: 'mix', parts: [{ rating: 'B', share: 1 }] };
  for (const model of MODELS) {
    const [exact] = computeRisk([ask(parsePool('B'), tranche, { model, loans: 40 })]);
    const runs = computeRisk(
      Array.from({ length: 400 }, (_, seed) =>
        ask(sampled, tranche, { model, loans: 40, seed, paths: 1024 }),
      ),
    );
    const covered = runs.filter(
      (run) => Math.abs(run.final_var_97_1y - exact.final_var_97_1y) <= 1.96 * run.standard_error,
    );
    report(`95% intervals that cover the exact VaR, ${model}`, covered.length / 4, '%', 'about 95');
  }
}
