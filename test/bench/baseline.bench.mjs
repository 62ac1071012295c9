// The engine against the report's method, in one process and on one thread.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';
import { readTapeFile } from '../../dist/grid-builder/io/tape-file.js';
import { DEFAULT_ASSUMPTIONS } from '../../dist/src/credit/assumptions.js';
import { exposuresOf } from '../../dist/src/credit/exposures.js';
import { summedLosses } from '../../dist/src/credit/recovery.js';
import { buildSurface, planSurfaces } from '../../dist/src/grid/build.js';
import { computeRisk } from '../../dist/src/risk/engine.js';
import { medianMilliseconds, once, report } from './measure.mjs';
import { writeTape } from './tape.bench.mjs';

const PATHS = 5000;
const TRANCHE = { maturity: 5.5, attach: 0.14, detach: 0.18 };
/** From the independent quadrature in test/fixtures/reference/exact-values.csv. */
const CONVERGED = { published: 0.125118, correlated: 0.377198 };

function loadBaseline() {
  const source = readFileSync(join(import.meta.dirname, 'report-method.ts'), 'utf8');
  const compilerOptions = { module: 'commonjs', target: 'es2022', esModuleInterop: true };
  const exports = {};
  new Function('exports', 'require', ts.transpile(source, compilerOptions))(
    exports,
    createRequire(import.meta.url),
  );
  return exports;
}
const { reportMethod, standardErrorOf } = loadBaseline();

/** Asking for another recovery evicts the engine's only cache that depends on its inputs. */
function uncached(requests) {
  summedLosses({ mean: 0.5, concentration: 'fixed' });
  return computeRisk(requests);
}

export default async function (folder) {
  equalLoans();
  await unequalLoans(folder);
}

function equalLoans() {
  const loans = Array(200).fill({
    share: 1 / 200,
    pd: 0.0287,
    recovery: 0.5,
    spreadVolatility: 0.011,
  });
  const baseline = once(() => reportMethod(loans, TRANCHE, PATHS));
  report("The report's method: B, 14–18%, 5.5 years", baseline.milliseconds, 'ms');
  report(
    '  its error',
    100 * Math.abs(baseline.result.valueAtRisk - CONVERGED.published),
    'points',
  );
  for (const model of ['published', 'correlated']) {
    const requests = [
      {
        pool: { kind: 'rating', rating: 'B' },
        tranche: TRANCHE,
        assumptions: { ...DEFAULT_ASSUMPTIONS, model },
      },
    ];
    const time = medianMilliseconds(() => uncached(requests));
    report(`The engine, ${model}`, time, 'ms');
    report(
      '  its error',
      100 * Math.abs(uncached(requests)[0].final_var_97_1y - CONVERGED[model]),
      'points',
      'under 0.1',
    );
    report('  times faster', baseline.milliseconds / time, '×', model === 'published' ? '200' : '');
  }

  const build = once(() => planSurfaces(DEFAULT_ASSUMPTIONS, []).map(buildSurface));
  const cells = build.result.reduce((sum, { surface }) => sum + surface.cells.annuity.length, 0);
  report(`A grid cell, over all ${cells}`, build.milliseconds / cells, 'ms');
  report('  times faster', (baseline.milliseconds * cells) / build.milliseconds, '×', '15000');
}

async function unequalLoans(folder) {
  const { pool } = await readTapeFile(
    writeTape(folder, 200),
    { typed: () => [], spelling: String },
    DEFAULT_ASSUMPTIONS,
    () => null,
  );
  const baseline = once(() => reportMethod(exposuresOf(pool, DEFAULT_ASSUMPTIONS), TRANCHE, PATHS));
  const standardError = standardErrorOf(baseline.result.returns, PATHS);
  const ask = (tranche, changes) => ({
    pool,
    tranche,
    assumptions: { ...DEFAULT_ASSUMPTIONS, ...changes },
  });
  const converged = computeRisk([ask(TRANCHE, { paths: 32_768 })])[0].final_var_97_1y;
  report("The report's method: 200 unequal loans", baseline.milliseconds, 'ms');
  report('  its standard error', 100 * standardError, 'points');
  report('  its error', 100 * Math.abs(baseline.result.valueAtRisk - converged), 'points');

  const paths = 256;
  const misses = Array.from(
    { length: 20 },
    (_, seed) => computeRisk([ask(TRANCHE, { paths, seed })])[0].final_var_97_1y - converged,
  );
  const one = medianMilliseconds(() => uncached([ask(TRANCHE, { paths })]));
  report(`The engine, ${paths} paths`, one, 'ms');
  report(
    '  its root mean square error, over 20 seeds',
    (100 * Math.hypot(...misses)) / Math.sqrt(20),
    'points',
    "under the baseline's",
  );
  report('  times faster', baseline.milliseconds / one, '×', '30');
  const ladder = Array.from({ length: 50 }, (_, k) =>
    ask({ ...TRANCHE, attach: k / 200, detach: k / 200 + 0.04 }, { paths }),
  );
  report(
    '  times faster, for each of 50 tranches',
    (50 * baseline.milliseconds) / medianMilliseconds(() => uncached(ladder)),
    '×',
    '300',
  );
}
