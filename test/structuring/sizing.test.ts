/** Ben Slimane, Dumas, Lekhel and Roncalli (2025), independently recomputed. */
import { concessionOf } from '../../src/structuring/sizing/concession';
import { withNotches } from '../../src/structuring/sizing/rating-scale';
import { sizeTranches } from '../../src/structuring/sizing/size';
import { parseSizing } from '../../src/structuring/input/sizing';
import { expectWithin } from '../support/engine';
import { setupOf } from '../support/pricing';

const GRADES = withNotches(
  ['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC'].map((rating, k) => ({
    rating,
    pd: [0.12, 0.7, 1.91, 3.42, 15.7, 34.66, 48.22][k] / 100,
    spread: [77, 104, 135, 197, 332, 481, 923][k],
  })),
);

function size(changes) {
  const options = {
    loans: 100,
    maturity: 10,
    cumulative_pd: 0.1161,
    recovery: 0.4,
    scale: 'given',
    ...changes,
  };
  return sizeTranches(parseSizing(setupOf(options), (name) => options[name], GRADES));
}

test('flat and final hazards from a PD curve', () => {
  const { flat_hazard, final_hazard } = size({
    maturity: 5,
    cumulative_pd: '4Y=6.30%, 5Y=8.15%',
    attach: 0.1,
  });
  expectWithin(100 * flat_hazard, 1.7003, 1e-4);
  expectWithin(100 * final_hazard, 1.9941, 1e-4);
});

test('the granular and normal VaRs', () => {
  expectWithin(
    100 * size({ cumulative_pd: 0.155, target_var: 0.95, var_method: 'granular' }).attach,
    22.637,
    0.001,
  );
  const fund = {
    loans: 10,
    maturity: 8,
    cumulative_pd: undefined,
    hazard: 0.01,
    recovery: 0.3,
    correlation: 0.25,
  };
  expectWithin(
    1000 * size({ ...fund, target_var: 0.95, var_method: 'normal', buffer: 0.1 }).attach,
    285.26,
    0.03,
  );
});

test('expected losses of a given structure', () => {
  const [junior, senior] = size({ attach: 0.1 }).tranches;
  expectWithin(100 * junior.el, 56.455, 0.001);
  expectWithin(100 * senior.el, 1.4672, 0.001);
});

test.each([
  [0.2, 0.1, ['CCC', 'BBB+']],
  [0.2, 0.3, ['B-', 'AAA']],
  [0.8, 0.1, ['CCC', 'BB+']],
  [0.8, 0.3, ['B', 'BBB-']],
])('Table 27: ratings at correlation %s and attachment %s', (correlation, attach, ratings) => {
  expect(size({ correlation, attach }).tranches.map(({ rating }) => rating)).toEqual(ratings);
});

test('the AAA attachment by each criterion', () => {
  const aaa = (changes) => size({ target_rating: 'AAA', ...changes });
  expectWithin(100 * aaa({ correlation: 0.8 }).attach, 57.078, 0.01);
  expectWithin(100 * aaa().attach, 25.67, 0.01);
  expectWithin(aaa().leverage, 2.896, 0.01);
  expect(aaa().tranches[1].rating).toBe('AAA');
  expectWithin(100 * aaa({ criterion: 'hit-probability' }).attach, 35.4, 0.01);
});

test('the optimisers', () => {
  const options = { target_rating: 'AAA', pool_spread: 287 };
  const two = size({ ...options, optimise: 'premium' });
  expect(two.attach).toBe(0.335);
  expectWithin(two.tranching_premium_bp, 74.66, 0.01);
  expect(size({ ...options, optimise: 'three-tranche', min_junior: 'CCC' }).tranches).toMatchObject(
    [{ detach: 0.04 }, { detach: 0.257, rating: 'B+' }, { rating: 'AAA' }],
  );
});

test('premium, concession, its rate, and leverage', () => {
  const tranches = [
    { size: 0.2, spread: 1000, extra: 60 },
    { size: 0.8, spread: 70, extra: 10 },
  ];
  expect(Object.values(concessionOf(300, tranches))).toEqual(
    [44, 24, 0.08, 276].map((value) => expect.closeTo(value, 9)),
  );
  const { leverage, tranching_premium_bp, concession_bp } = size({
    attach: 0.2,
    pool_spread: 300,
    extra_spreads: 'junior=60, senior=10',
  });
  expectWithin(leverage, 4, 1e-9);
  expectWithin(tranching_premium_bp - concession_bp, 20, 1e-9);
});

test.each([
  [{ target_rating: 'AAA', max_attach: 0.2 }, 'above max-attach'],
  [{ target_rating: 'AAA', min_junior: 'BBB' }, 'junior misses'],
  [{ target_rating: 'AAA', min_junior: 'AA', optimise: 'premium' }, 'no structure'],
  [{ target_el: 0, recovery: 0 }, 'no room'],
])('%j is infeasible', (options, reason) => {
  expect(size(options)).toMatchObject({
    feasible: false,
    attach: null,
    warnings: [expect.stringMatching(reason)],
  });
});

test.each([
  [{ attach: 0.3, pool_spread: 287, extra_spreads: 'mezzanine=50' }, 'no mezzanine tranche'],
  [
    { target_var: 0.95, var_method: 'granular', copula: 'student-t', loans: 10 },
    'ignores the copula',
  ],
])('an option that goes unused is pointed out: %j', (options, warning) => {
  expect(size(options).warnings).toContainEqual(expect.stringMatching(warning));
});
