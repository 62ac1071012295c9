// One tranche price against QuantLib's. Its driver prints CSV: names,rho,model,tranche,spread_bp,accrued_bp,ms.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readPricing } from '../../dist/grid-builder/cli/read-pricing.js';
import { summedLosses } from '../../dist/src/credit/recovery.js';
import { fairSpread, legsOf, lossDates } from '../../dist/src/pricing/legs.js';
import { expectedLosses, layersOf } from '../../dist/src/pricing/tranche-losses.js';
import { medianMilliseconds, report } from './measure.mjs';

const SLICE = { attach: 0.03, detach: 0.06 };
const MARKET = { maturity: 5, rate: 0.05, correlation: 0.3 };
const TOLERANCE = 0.001;
const QUANTLIB_MODELS = [
  'binomial',
  'recursive:1',
  'bucket:50:15',
  'bucket:100:15',
  'bucket:200:15',
  'bucket:400:15',
  'bucket:400:25',
  'bucket:800:25',
  'bucket:1600:25',
];

function writePool(folder, name, loans) {
  const write = (suffix, heading, risk) => {
    const path = join(folder, `${name}-${suffix}.csv`);
    const rows = loans.map(([notional, hazard, recovery]) => [notional, risk(hazard), recovery]);
    writeFileSync(path, [`Notional,${heading},Recovery`, ...rows].join('\n'));
    return path;
  };
  return {
    ours: { pool: write('pd', 'PD', (hazard) => -Math.expm1(-hazard)) },
    theirs: write('hazard', 'Hazard', Number),
  };
}

function spreadOf({ pool, conventions }, refinement) {
  // Evicts the only cache.
  summedLosses({ mean: 0, concentration: 'fixed' });
  return (
    10_000 *
    fairSpread(
      legsOf(
        expectedLosses(layersOf(pool, SLICE), lossDates(conventions), refinement),
        conventions,
      ),
    )
  );
}

export default async function (folder, { quantlib, cdx }) {
  const hazards = [0.002, 0.005, 0.01, 0.02, 0.03, 0.05, 0.1];
  const pools = {
    "Hull and White's 100 names": writePool(folder, 'equal', Array(100).fill([1, 0.01, 0.4])),
    ...(cdx && { 'The CDX file': { ours: { pool: cdx, tenor: '5Y' }, theirs: cdx } }),
    '200 unequal names': writePool(
      folder,
      'unequal',
      Array.from({ length: 200 }, (_, i) => [1 + (i % 5), hazards[i % 7], (3 + (i % 4)) / 10]),
    ),
  };
  if (!cdx) console.log('  Skipped the CDX names: give their file with --cdx FILE.');
  if (!quantlib)
    console.log("  Skipped QuantLib: give its compiled driver's path with --quantlib FILE.");

  for (const [name, { ours, theirs }] of Object.entries(pools)) {
    const setup = await readPricing({ ...MARKET, ...ours });
    const converged = spreadOf(setup, 8);
    const errorOf = (spread) => Math.abs(spread / converged - 1);
    const time = medianMilliseconds(() => spreadOf(setup));
    report(`${name}, 3–6%`, time, 'ms');
    report('  its error', 100 * errorOf(spreadOf(setup)), '%', 'under 0.1');
    if (quantlib) compare(quantlib, theirs, errorOf, time);
  }
}

function compare(driver, path, errorOf, ourTime) {
  const run = (models) =>
    execFileSync(driver, [path, '0.3', ...models], { encoding: 'utf8' })
      .split('\n')
      .map((line) => line.split(','))
      .filter((cells) => cells[3] === '3-6')
      .map(([, , model, , , spread, time]) => ({
        model,
        error: errorOf(Number(spread)),
        time: Number(time),
      }));
  const rows = run(QUANTLIB_MODELS);
  // Exact for the unequal names, and very slow.
  if (rows.every(({ error }) => error >= TOLERANCE)) rows.push(...run(['recursive:4']));
  const accurate = rows.filter(({ error }) => error < TOLERANCE).sort((a, b) => a.time - b.time);
  const best = accurate[0] ?? rows.sort((a, b) => a.error - b.error)[0];
  report(
    `  QuantLib's ${accurate[0] ? 'fastest accurate' : 'nearest, none accurate'}: ${best.model}`,
    best.time,
    'ms',
  );
  report('  its error', 100 * best.error, '%');
  report('  times faster', best.time / ourTime, '×', '20');
}
