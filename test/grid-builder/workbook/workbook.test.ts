import { statSync } from 'node:fs';
import { join } from 'node:path';
import seedrandom from 'seedrandom';
import { readGridFile } from '../../../grid-builder/grid-file';
import { measureAccuracy } from '../../../grid-builder/workbook/accuracy';
import { lineError } from '../../../grid-builder/workbook/box-errors';
import { lookUp } from '../../../grid-builder/workbook/look-up';
import { NONE, OK } from '../../../grid-builder/workbook/messages';
import { tabulate } from '../../../grid-builder/workbook/table';
import { writeWorkbook } from '../../../grid-builder/workbook/write-workbook';
import { MODELS } from '../../../src/credit/models';
import { findSurface } from '../../../src/grid/grid';
import { ERROR_LIMIT } from '../../../src/grid/query';
import { randomTranche } from '../../../src/grid/random-tranches';
import { readSurface } from '../../../src/grid/read-surface';
import { SUMMARY_BUCKETS, SUMMARY_TRANCHES } from '../../../src/grid/summary-table';
import { computeRisk } from '../../../src/risk/engine';
import { scratchFolder } from '../../support/cli';
import { defaultGridPath } from '../../support/default-grid';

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

test('without a fair spread, the loss VaR answers and there is no expected return', () => {
  const position = { rating: 'CCC', model: 'published', maturity: 5, attach: 0.01, detach: 0.04 };
  expect(lookUp(table, position)).toMatchObject({
    final_var: 1,
    source: 'tranche_loss',
    return_var: NONE,
    expected_return: NONE,
  });
});

test('the default workbook is under 15 MB', async () => {
  const path = join(folder, 'tranchevar.xlsx');
  await writeWorkbook(grid, path);
  expect(statSync(path).size).toBeLessThan(15e6);
});

test('a file that cannot be written is an error', async () => {
  const small = { ...grid, surfaces: grid.surfaces.slice(0, 2) };
  await expect(writeWorkbook(small, join(folder, 'missing/book.xlsx'))).rejects.toThrow(/ENOENT/);
});
