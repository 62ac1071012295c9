/** Published simulations, independently recomputed at the numbers of paths given. All figures are in percent. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cliJson, scratchFolder } from '../support/cli';
import { cdoSquared, example, fundE, mezzanine } from '../support/deals';
import { expectWithin } from '../support/engine';
import { FULL_SIZE } from '../support/size';

const path = join(scratchFolder(), 'deal.json');

/** Of the paths. Sampling error grows as the root of this falls, and so does each tolerance. */
const SHARE = FULL_SIZE ? 1 : 1 / 16;

function simulate(content, fullPaths, ...flags) {
  const paths = SHARE * fullPaths;
  writeFileSync(path, JSON.stringify({ format_version: 1, ...content, paths }));
  return cliJson('deal', path, '--no-var', ...flags);
}
const expectPercent = (fraction, expected, tolerance) =>
  expectWithin(100 * fraction, expected, tolerance / Math.sqrt(SHARE));

describe("Hein's mezzanine deal", () => {
  test.each([
    ['joint', null, [0.18, 0.97, 4.66]],
    ['joint', 0.02, [6.25, 15.1, 32.38]],
    ['joint', 0, [14.82, 31.24, 55.74]],
    ['separate', null, [25.62, 50.77, 79.77]],
    ['separate', 0, [27.12, 52.54, 81.02]],
  ])('Table 2.3: %s allocation, reserve cap %s', (method, cap, pds) => {
    const { tranches } = simulate(mezzanine(method, cap), 400_000);
    pds.forEach((pd, k) => expectPercent(tranches[k].pd, pd, pd < 2 ? 0.1 : 0.4));
  });

  test.each([
    [0.01, 0.15, 1.23, 'A'],
    [0.01, 0, 3.2, 'BBB'],
    [0.015, 0.15, 1.61, 'BBB'],
    [0.015, 0, 3.92, 'BBB'],
  ])('Table 2.4: fee %s, recovery %s', (fee, recovery, pd, rating) => {
    const content = mezzanine('joint', 0, fee);
    const tranches = [
      { name: 'AAA', size: 0.7445, spread: 0.0033 },
      { name: 'A', size: 0.1526, spread: 0.009 },
      { name: 'Equity', size: 0.1029 },
    ];
    const [senior, second] = simulate(
      { ...content, tranches, collateral: { ...content.collateral, recovery } },
      400_000,
    ).tranches;
    expectPercent(senior.pd, 0, 0.005);
    expectPercent(second.pd, pd, 0.15);
    expect(second.implied_rating).toBe(rating);
  });
});

describe("Hein's RMBS", () => {
  const diversified = example('rmbs');
  const [{ region: everywhere }] = diversified.collateral.loans;
  function rmbs(counts, region, sizes) {
    const loans = ['Prime', 'Alt-A', 'Sub1', 'Sub2', 'Sub3']
      .map((grade, g) => ({
        grade,
        region,
        count: counts[g],
        spread: [150, 225, 300, 350, 400][g] / 1e4,
        step_up: [0, 0.01, 0.02, 0.02, 0.02][g],
      }))
      .filter(({ count }) => count > 0);
    const { mortgages } = diversified.collateral;
    const crisis = mortgages.crisis.map((year) => ({
      ...year,
      regions: Object.fromEntries(region.map((name) => [name, year.regions[name]])),
    }));
    return {
      ...diversified,
      collateral: { ...diversified.collateral, loans, mortgages: { ...mortgages, crisis } },
      tranches: diversified.tranches.map((each, k) => ({ ...each, size: `${sizes[k]}%` })),
    };
  }
  const POOLS = {
    diversified,
    pacific: rmbs(
      [0, 100, 150, 150, 100],
      [0, 0, 1, 1, 2].map((r) => everywhere[r]),
      [84.5, 4.7, 3.9, 4.4, 2.5],
    ),
    us: rmbs([300, 125, 25, 25, 25], everywhere, [89.4, 3.1, 1.9, 3.9, 1.7]),
  };
  const VALUES = {
    diversified: [113.51, 103.45, 101.2, 103.86],
    pacific: [113.52, 95.7, 94.88, 98.47],
    us: [105.56, 100.26, 99.27, 101.41],
  };

  test.each(Object.keys(POOLS))('Tables 3.4 to 3.6: the %s pool', (name) => {
    const results = [null, 'crisis', 'freeze', 'feedback'].map((stress) =>
      simulate(POOLS[name], 40_000, ...(stress ? ['--stress', stress] : [])),
    );
    results.forEach(({ pool_value }, k) => expectPercent(pool_value, VALUES[name][k], 0.15));
    const [calm, crisis] = results.map(({ tranches }) => tranches);
    if (name === 'pacific') {
      expectPercent(crisis[2].pd, 55.6, 1);
      expectPercent(0.025 * crisis[4].value, 1.9, 0.15);
    }
    if (name !== 'diversified') return;
    [0.17, 0.62, 1.34, 3.98].forEach((pd, k) => expectPercent(calm[k].pd, pd, 0.4));
    [1.34, 5.61, 13.36, 47.84].forEach((pd, k) => expectPercent(crisis[k].pd, pd, 1));
  });
});

describe("Ben Slimane et al.'s funds", () => {
  const MILLION = 1_000_000;

  test('Tables 14 and 15: ten bonds', () => {
    const [senior, junior] = simulate(fundE(), MILLION).tranches;
    expectPercent(senior.irr_mean, 4.75, 0.03);
    expectPercent(junior.irr_mean, 32.28, 0.03);
    expectPercent(senior.irr_not_positive, 0.48, 0.03);
    const sized = simulate(fundE({ coupon: 0.067, junior: 285.26 }), MILLION).tranches;
    expectPercent(sized[0].irr_mean, 4.97, 0.03);
    expectPercent(sized[1].irr_mean, 8.18, 0.03);
  });

  test('Table 32: reinvesting, without and with loss carryforward', () => {
    const fund = example('blended-fund');
    const plain = simulate(
      { ...fund, rules: fund.rules.filter(({ rule }) => rule !== 'loss-carryforward') },
      MILLION,
    ).tranches;
    expectPercent(plain[0].repayment_rate, 98.28, 0.05);
    expectPercent(plain[0].irr_mean, 5.84, 0.05);
    expectPercent(plain[1].irr_mean, 20.89, 0.05);
    const [senior, junior] = simulate(fund, MILLION).tranches;
    expectPercent(senior.repayment_rate, 99.83, 0.1);
    expectPercent(senior.irr_mean, 5.98, 0.1);
    expectPercent(junior.irr_mean, 18.05, 0.1);
    expectPercent(junior.skipped_share, 11.01, 0.1);
  });
});

test.each([
  [0, 11.916, 9.175],
  [50, 12.581, 10.018],
  [100, 12.502, 11.034],
])('a simulated CDO-squared with %s shared names', (shared, pd, el) => {
  const [{ impairment_rate, principal_el, standard_errors }] = simulate(
    cdoSquared(shared),
    400_000,
  ).tranches;
  expectWithin(100 * impairment_rate, pd, 300 * standard_errors.impairment_rate);
  expectWithin(100 * principal_el, el, 300 * standard_errors.principal_el);
});
