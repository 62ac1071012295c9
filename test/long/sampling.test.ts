/** The checks of the Monte Carlo for unequal loans that take many paths. */
import { DEFAULT_ASSUMPTIONS } from '../../src/credit/assumptions';
import { MODELS } from '../../src/credit/models';
import { sum } from '../../src/maths/arrays';
import { computeRisk } from '../../src/risk/engine';
import { expectWithin, referenceRows, request, risk } from '../support/engine';
import { poolOf } from '../support/pools';
import { FULL_SIZE } from '../support/size';

test('the mixed pool matches its brute-force values', () => {
  const loans = referenceRows('mixed-pool.csv');
  const pool = poolOf(loans.length, (i) => ({
    notional: loans[i].notional,
    credit: loans[i].rating,
    recovery: loans[i].recovery,
  }));
  const rows = referenceRows('mixed-pool-values.csv');
  const results = computeRisk(
    rows.map((row) => request('B', row.maturity, row.attach, row.detach, { pool })),
  );
  expect(results).toHaveLength(8);
  results.forEach((ours, index) => {
    const row = rows[index];
    expectWithin(ours.final_var_97_1y, row.final_var_97_1y, 0.01);
    expectWithin(ours.loss_var_97_1y, row.loss_var_97_1y, 0.01);
    expectWithin(
      ours.fair_spread_bp,
      row.fair_spread_bp,
      Math.max(0.02, 0.002 * row.fair_spread_bp),
    );
    expect(ours.standard_error).toBeLessThanOrEqual(DEFAULT_ASSUMPTIONS.target_error);
  });
});

/** A true 95% covers from `fewest` to `most` of the seeds, bar one time in 250. */
const [seeds, fewest, most] = FULL_SIZE ? [200, 181, 198] : [50, 43, 50];

test.each(MODELS)(
  `%s: over ${seeds} seeds, the 95% intervals cover the exact values about 95% of the time`,
  (model) => {
    const exact = risk('B', 2, 0.04, 0.1, { model, loans: 40 });
    const pool = poolOf(40);
    const runs = Array.from({ length: seeds }, (_, seed) =>
      risk('B', 2, 0.04, 0.1, { model, pool, seed, paths: 512 }),
    );
    for (const [name, error] of [
      ['final_var_97_1y', 'standard_error'],
      ['loss_var_97_1y', 'loss_var_standard_error'],
    ]) {
      const misses = runs.map((run) => Math.abs(run[name] - exact[name]) / run[error]);
      const covered = misses.filter((miss) => miss <= 1.96).length;
      expect(covered).toBeGreaterThanOrEqual(fewest);
      expect(covered).toBeLessThanOrEqual(most);
      // A few seeds may all be covered, so this is what catches intervals that are too wide.
      const rootMeanSquare = Math.sqrt(sum(misses.map((miss) => miss ** 2)) / seeds);
      expect(rootMeanSquare).toBeGreaterThan(1 - 3 / Math.sqrt(2 * seeds));
    }
  },
);
