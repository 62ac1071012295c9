/** Files as a release wrote them. Never regenerate one: add a new fixture for a new version. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseGrid, trancheRisk } from '../../src';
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
