/** Files as a release wrote them. Never regenerate one: add a new fixture for a new version. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { parseGrid, trancheRisk } from '../../src';
import { DEFAULT_ASSUMPTIONS } from '../../src/credit/assumptions';
import { asStored, sealGrid, serialiseGrid } from '../../src/grid/file';
import { expectWithin, FIXTURES } from '../support/engine';

test('a version 1 grid opens whole', () => {
  const grid = parseGrid(readFileSync(join(FIXTURES, 'formats/grid-v1.json'), 'utf8'));
  expect(grid).toMatchObject({
    grid_id: '75e4aededc950f14b3da7b304bf6d69f',
    label: '2026Q4',
    as_of: '2026-12-31',
    sources: { pd: 'Long-run averages' },
  });
  const ask = (rating, mode) =>
    trancheRisk({ rating, maturity: 5.5, attach: 0.14, detach: 0.18 }, { mode }, grid);
  expectWithin(ask('B', 'grid').final_var_97_1y, 0.125118, 0.001);
  expect(ask('Fund A', 'grid')).toMatchObject({ method: 'exact', paths: 200 });
  // Its pool loses 6.25% to the defaulted loan, and about 1.7% to the others.
  expectWithin(ask('Fund A', 'live').expected_portfolio_loss_1y, 0.0625 + 0.017, 0.002);
});

describe('a version 1 grid, which has no market model', () => {
  const text = readFileSync(join(FIXTURES, 'formats/grid-v1.json'), 'utf8');
  const tranche = { rating: 'B', maturity: 5.5, attach: 0.14, detach: 0.18 };

  test('is written back as it was stored', () => {
    expect(serialiseGrid(parseGrid(text))).toBe(text);
    expect(JSON.parse(JSON.stringify(parseGrid(text)))).toEqual(JSON.parse(text));
  });

  test("goes live for it, on that model's own defaults whatever the grid's correlation", () => {
    const { assumptions, ...content } = { ...asStored(parseGrid(text)), grid_id: undefined };
    delete content.grid_id;
    const grid = parseGrid(
      serialiseGrid(sealGrid({ ...content, assumptions: { ...assumptions, correlation: 0.3 } })),
    );
    expect(grid.revisions).toEqual({ published: 1, correlated: 1 });
    expect(grid.assumptions).toEqual({ ...DEFAULT_ASSUMPTIONS, correlation: 0.3, paths: 200 });
    const answer = trancheRisk(tranche, { model: 'market' }, grid);
    expect(answer).toMatchObject({ method: 'live', grid_id: grid.grid_id });
    expectWithin(answer.final_var_97_1y, 0.25836, 0.001);
    expect(() => trancheRisk(tranche, { model: 'market', mode: 'grid' }, grid)).toThrow(
      /built without the market model. Use mode auto or live/,
    );
  });

  test("still answers when its own correlation is typed, though that sets the market model's", () => {
    expect(trancheRisk(tranche, { correlation: 0.2 }, parseGrid(text)).method).toBe('exact');
  });
});

test('a version 2 grid opens whole', () => {
  const text = gunzipSync(readFileSync(join(FIXTURES, 'formats/grid-v2.json.gz'))).toString();
  const grid = parseGrid(text);
  expect(grid).toMatchObject(JSON.parse(text));
  expect(grid.revisions).toEqual({ published: 1, correlated: 1, market: 1 });
  const answer = trancheRisk({ rating: 'B', maturity: 5.5, attach: 0.14, detach: 0.18 }, {}, grid);
  expect(answer).toMatchObject({ model: 'market', method: 'exact' });
  expectWithin(answer.final_var_97_1y, 0.25836, 0.001);
  expectWithin(answer.curve_premium_bp, 371.85, 0.3);
});
