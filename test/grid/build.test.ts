import { assembleGrid, buildSurface, checkSurface, planSurfaces } from '../../src/grid/build';
import { parseGrid, sealGrid, serialiseGrid } from '../../src/grid/file';
import { maturityNodes, strikeNodes } from '../../src/grid/layout';
import { lookUp } from '../../src/grid/look-up';
import { revisionGap } from '../../src/grid/revisions';
import { SMALL_ASSUMPTIONS } from '../support/small-grid';

const plans = planSurfaces(SMALL_ASSUMPTIONS, []);
const grid = assembleGrid(SMALL_ASSUMPTIONS, [], plans.map(buildSurface));
const text = serialiseGrid(grid);

describe('the file', () => {
  test('reads back whole, however it was reformatted', () => {
    expect(parseGrid(text)).toEqual(grid);
    const reordered = Object.fromEntries(Object.entries(grid).reverse());
    const saved = `\uFEFF${JSON.stringify(reordered, null, 1).replaceAll('\n', '\r\n')}`;
    expect(parseGrid(saved).grid_id).toBe(grid.grid_id);
  });

  const { grid_id: id, ...content } = grid;
  const resealed = (changes) => serialiseGrid(sealGrid({ ...content, ...changes }));

  test.each([
    ['cut short', text.slice(0, 5000), /cut short/],
    ['another file', '{"name":"x"}', /not a tranchevar grid/],
    ['null', 'null', /not a tranchevar grid/],
    ['newer', text.replace('"format_version": 2', '"format_version": 3'), /version 3.*Upgrade/],
    [
      'a changed cell',
      text.replace('"annuity":[0.', '"annuity":[1.'),
      /does not match its grid_id/,
    ],
    ['a changed assumption', text.replace('"loans": 20', '"loans": 21'), /does not match/],
    ['a changed id', text.replace(id, '0'), /does not match/],
    [
      'an illegal assumption',
      resealed({ assumptions: { ...grid.assumptions, recovery: 2 } }),
      /assumptions.recovery/,
    ],
    [
      'from a release with another assumption',
      resealed({ assumptions: { ...grid.assumptions, tax: 1 } }),
      /assumption "tax".*Upgrade/,
    ],
    [
      'from a release with another model',
      resealed({ surfaces: [{ ...grid.surfaces[0], model: 'next' }] }),
      /model "next".*Upgrade/,
    ],
    [
      'without a first assumption',
      resealed({ assumptions: { ...grid.assumptions, rate: undefined } }),
      /assumptions.rate/,
    ],
    ['too few cells', resealed({ maturities: grid.maturities.slice(1) }), /damaged/],
  ])('is refused when it is %s', (_, damaged, message) => {
    expect(() => parseGrid(damaged)).toThrow(message);
  });
});

test('an excess spread moves the slice that is looked up, and is not built in', () => {
  const assumptions = { ...SMALL_ASSUMPTIONS, model: 'market', excess_spread: 0.01 };
  expect(planSurfaces(assumptions, [])[2]).toEqual(plans[2]);
  const ask = (attach, detach, excess_spread) => {
    const tranche = { maturity: 4, attach, detach };
    const pool = { kind: 'rating', rating: 'B' };
    return lookUp(
      { pool, tranche, assumptions: { ...assumptions, excess_spread }, mode: 'grid' },
      grid,
    );
  };
  expect(ask(0.1, 0.14, 0.01)).toMatchObject({ attach: 0.1, detach: 0.14 });
  expect(ask(0.1, 0.14, 0.01).final_var_97_1y).toBeCloseTo(ask(0.14, 0.18, 0).final_var_97_1y, 9);
});

test('only a changed revision parts a grid from the live engine', () => {
  expect(revisionGap({ ...grid, engine_version: '0.0.1' })).toBeNull();
  const older = { revisions: { published: 1, correlated: 0 } };
  expect(revisionGap(older, ['published', 'market'])).toBeNull();
  expect(revisionGap(older)).toMatch(/revision 0 of the correlated model/);
});

test('the check passes a true surface, and scales up the estimates of one that misses', () => {
  const { surface, check } = checkSurface(plans[0], grid.surfaces[0]);
  expect(surface.error_scale).toBe(1);
  expect(check.interpolated).toBeGreaterThan(0);

  const shifted = surface.cells.return_quantile.map((quantile) => quantile - 0.02);
  const wrong = { ...surface, cells: { ...surface.cells, return_quantile: shifted } };
  const caught = checkSurface(plans[0], wrong);
  expect(caught.check.largest_error).toBeGreaterThan(0.015);
  expect(checkSurface(plans[0], caught.surface).check.interpolated).toBe(0);
});

test.each([0.01, 0.5, 0.55, 1, 2.2, 10])(
  'horizon %d leaves four maturities each side',
  (horizon) => {
    const nodes = maturityNodes(horizon);
    expect(nodes.filter((node) => node >= horizon).length).toBeGreaterThanOrEqual(4);
    if (horizon <= 0.5) return;
    expect(nodes.indexOf(horizon)).toBeGreaterThanOrEqual(3);
  },
);

test.each([0, 0.001, 0.05, 0.99])("strikes at PD %d include the report's", (pd) => {
  for (const lossGivenDefault of [0, 0.5, 1]) {
    const { strikes } = strikeNodes({ pd, pdShape: 1, correlation: 0.2, lossGivenDefault }, 21);
    expect(strikes).toEqual(expect.arrayContaining([0, 0.1, 0.14, 0.18, 0.6, 1]));
    expect(strikes.length).toBeLessThan(40);
  }
});
