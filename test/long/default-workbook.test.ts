import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import seedrandom from 'seedrandom';
import { readGridFile } from '../../grid-builder/io/grid-file';
import { measureAccuracy } from '../../grid-builder/workbook/accuracy';
import { lineError } from '../../grid-builder/workbook/box-errors';
import { factsOf } from '../../grid-builder/workbook/facts';
import { LAYOUTS, layoutFor } from '../../grid-builder/workbook/first-release';
import { lookUp } from '../../grid-builder/workbook/look-up';
import { FLAGS, NONE, OK, PROBLEMS } from '../../grid-builder/workbook/messages';
import { tabulate } from '../../grid-builder/workbook/table';
import { writeWorkbook } from '../../grid-builder/workbook/write-workbook';
import { MODELS } from '../../src/credit/models';
import { findSurface } from '../../src/grid/grid';
import { lookUp as lookUpInGrid } from '../../src/grid/look-up';
import { ERROR_LIMIT } from '../../src/grid/query';
import { randomTranche } from '../../src/grid/random-tranches';
import { readSurface } from '../../src/grid/read-surface';
import { SUMMARY_BUCKETS, SUMMARY_TRANCHES } from '../../src/grid/summary-table';
import { computeRisk } from '../../src/risk/engine';
import { scratchFolder } from '../support/cli';
import { defaultGridPath } from '../support/default-grid';

const folder = scratchFolder();
const grid = readGridFile(defaultGridPath());
const table = tabulate(grid);

test("a parabola's line error is exact, and a kink is not curvature", () => {
  const axis = [0, 1, 3, 4];
  expect(lineError(axis, (node) => axis[node] ** 2, [1, 2])).toBeCloseTo(1, 12);
  expect(lineError(axis, (node) => Math.abs(axis[node] - 1), [1, 2], 1)).toBe(0);
});

test.each(MODELS)("%s: the summary's cells stay exact in the thinnest table", (model) => {
  const thinnest = tabulate(grid, 0);
  expect(thinnest.maturities).toEqual([0.5, 1, 2.5, 5.5, 9, 12]);
  for (const { rating } of SUMMARY_BUCKETS) {
    for (const tranche of SUMMARY_TRANCHES) {
      const surface = findSurface(grid, rating, model);
      const fromGrid = readSurface(surface, grid.maturities, tranche, {
        ...grid.assumptions,
        model,
      }).outputs;
      expect(lookUp(thinnest, { rating, model, ...tranche })).toMatchObject({
        method: 'exact',
        source: fromGrid.final_var_source,
        final_var: expect.closeTo(fromGrid.final_var_97_1y, 9),
      });
    }
  }
});

test('most tranches pass unflagged, and those are within the limit of the full grid', () => {
  const { sampled, unflagged, largestUnflagged } = measureAccuracy(table);
  expect(unflagged / sampled).toBeGreaterThan(0.85);
  expect(largestUnflagged).toBeLessThan(ERROR_LIMIT);
});

test.each(MODELS)('%s: unflagged answers are within the limit of the engine', (model) => {
  const random = seedrandom(model);
  const assumptions = { ...grid.assumptions, model };
  const requests = ['BBB', 'B', 'CCC'].flatMap((rating) =>
    Array.from({ length: 40 }, (_, k) => ({
      pool: { kind: 'rating', rating },
      // Every fourth is near the kink at the horizon.
      tranche: { ...randomTranche(random, 0.3), ...(k % 4 === 0 && { maturity: 0.5 + random() }) },
      assumptions,
    })),
  );
  const misses = computeRisk(requests).flatMap((live, k) => {
    const { pool, tranche } = requests[k];
    const { status, final_var } = lookUp(table, { rating: pool.rating, model, ...tranche });
    return status === OK ? [Math.abs(final_var - live.final_var_97_1y)] : [];
  });
  expect(misses.length).toBeGreaterThan(50);
  expect(Math.max(...misses)).toBeLessThan(ERROR_LIMIT);
});

test.each([
  [6.024, 0.1021, 0.221],
  [10.537, 0.0332, 0.219],
])(
  "the kink where the market model's VaR reaches a total loss is flagged: %d %d %d",
  (maturity, attach, detach) => {
    const { status } = lookUp(table, { rating: 'CCC', model: 'market', maturity, attach, detach });
    expect(status).toBe(FLAGS.poor);
  },
);

test.each(MODELS)('%s: a price and excess spread act as in a look-up in the grid', (model) => {
  // Both routes read the same cells, so the cells need not be those of this price.
  const assumptions = { ...grid.assumptions, model, price: 0.3, excess_spread: 0.01 };
  const withTerms = { ...grid, assumptions };
  const random = seedrandom(`terms ${model}`);
  const answers = Array.from({ length: 150 }, (_, k) => {
    const tranche = { ...randomTranche(random, 0.3), ...(k % 10 === 0 && { attach: 0 }) };
    const query = { pool: { kind: 'rating', rating: 'B' }, tranche, assumptions, mode: 'grid' };
    const working = lookUp({ ...table, grid: withTerms }, { rating: 'B', model, ...tranche });
    return { ...working, expected: lookUpInGrid(query, withTerms).final_var_97_1y };
  }).filter(({ status }) => status === OK);
  expect(answers.length).toBeGreaterThan(60);
  expect(Math.max(...answers.map(({ final_var }) => final_var))).toBe(0.3);
  const misses = answers.map(({ final_var, expected }) => Math.abs(final_var - expected));
  expect(Math.max(...misses)).toBeLessThan(ERROR_LIMIT);
});

test.each([{ price: 0.9 }, { price: 1.02 }, { excess_spread: 0.006 }])(
  "%j is kept from release 0.1.0's formulas",
  (terms) => {
    expect(layoutFor({ ...grid.assumptions, ...terms })).not.toBe(LAYOUTS.first);
  },
);

test('a model that the grid lacks is refused, and has no θ', () => {
  const older = tabulate({
    ...grid,
    revisions: { published: 1 },
    surfaces: [findSurface(grid, 'B', 'published')],
  });
  const position = { rating: 'B', maturity: 5, attach: 0.1, detach: 0.2, model: 'market' };
  expect(lookUp(older, position).status).toBe(PROBLEMS.model);
  const thetas = Object.keys(factsOf(older)).filter((name) => name.startsWith('theta_'));
  expect(thetas).toEqual(['theta_published']);
});

test('without a fair spread, the loss VaR answers and there is no expected return', () => {
  const position = { rating: 'CCC', model: 'published', maturity: 5, attach: 0.01, detach: 0.04 };
  expect(lookUp(table, position)).toMatchObject({
    final_var: 1,
    source: 'tranche_loss',
    return_var: NONE,
    expected_return: NONE,
  });
});

test('the default workbook is under 15 MB', () => {
  expect(statSync(join(dirname(defaultGridPath()), 'tranchevar.xlsx')).size).toBeLessThan(15e6);
});

test('a file that cannot be written is an error', async () => {
  const small = { ...grid, surfaces: grid.surfaces.slice(0, 2) };
  await expect(writeWorkbook(small, join(folder, 'missing/book.xlsx'))).rejects.toThrow(/ENOENT/);
});
