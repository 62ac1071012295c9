import fc from 'fast-check';
import { alea } from 'seedrandom';
import { breakEvenDefaultRates, DEFAULT_PATTERNS, lastStartYear } from '../../src/deals/break-even';
import { FlowReader, scriptedFlows } from '../../src/deals/collateral/flows';
import { Simulator } from '../../src/deals/collateral/simulator';
import { World } from '../../src/deals/collateral/world';
import { discountFactors } from '../../src/deals/deal';
import { statementOf } from '../../src/deals/statement';
import { internalRateOfReturn, trancheOutcome } from '../../src/deals/tranche-outcome';
import { Ledger } from '../../src/deals/waterfall/ledger';
import { runWaterfall } from '../../src/deals/waterfall/waterfall';
import { dealOf, fundE, mezzanine } from '../support/deals';
import { expectWithin } from '../support/engine';

function run(content, defaults) {
  const deal = dealOf(content);
  const [ledger, flows] = [new Ledger(deal), scriptedFlows(deal, defaults)];
  runWaterfall(ledger, flows);
  return {
    statement: statementOf(deal, flows),
    tranches: deal.tranches.map(({ size }, k) => ({
      size,
      irr: internalRateOfReturn(ledger, k),
      ...trancheOutcome(ledger, k, discountFactors(deal)),
    })),
  };
}

/** The one-year test of de Servigny and Jobst's waterfall. */
const clo = (tests, collateral = {}, maturity = 2) => ({
  maturity,
  collateral: {
    loans: [{ notional: 100, pd: 0.01 }],
    coupon: 0.08,
    recovery: 0.4,
    recovery_timing: [0, 1],
    factors: { global: 0 },
    ...collateral,
  },
  tranches: [
    { name: 'A', size: 80, coupon: 0.04 },
    { name: 'B', size: 10, coupon: 0.07 },
    { name: 'Equity', size: 10 },
  ],
  rules: [
    { rule: 'fee', rate: 0.00135 },
    { rule: 'interest', tranches: 'A' },
    ...tests,
    { rule: 'interest', tranches: 'B', deferrable: true },
  ],
});
const OC = { rule: 'oc-test', tranche: 'A', trigger: 1.2 };
const near = (value) => expect.closeTo(value, 4);

describe('coverage tests', () => {
  test('the one-year example', () => {
    const [year] = run(clo([{ rule: 'ic-test', tranche: 'A', trigger: 1.1 }, OC]), [0.1]).statement;
    expect(year.tests.map(({ ratio }) => ratio)).toEqual([near(2.2078), near(1.175)]);
    expect(year.tranches).toMatchObject([
      { principal: near(1.6667) },
      { interest: near(0.7) },
      { interest: near(1.4983) },
    ]);
  });

  test('a cure that needs principal too stops exactly at the trigger', () => {
    const [year] = run(clo([OC], { recovery_timing: [1], recovery: 0.7 }), [0.3]).statement;
    expect(year.cash).toBeGreaterThan(0);
    expect(year.cash).toBeLessThan(21);
    expectWithin((year.performing + year.cash) / year.tranches[0].balance, 1.2, 1e-12);
  });

  test('an IC cure redeems until the ratio passes', () => {
    const [year] = run(clo([{ rule: 'ic-test', tranche: 'A', trigger: 2.25 }]), [0.1]).statement;
    expectWithin((7.2 - 0.135) / (0.04 * year.tranches[0].balance), 2.25, 1e-12);
  });

  test('defaults count at the lower of recovery and market value', () => {
    expectWithin(
      run(clo([{ ...OC, defaulted_value: 0.25 }]), [0.1]).statement[0].tests[0].ratio,
      92.5 / 80,
      1e-12,
    );
  });

  test('CCC loans beyond their share and five points count at 70%', () => {
    const deal = dealOf(
      clo([OC], {
        migration: { B: [0, 1, 0], CCC: [0, 1, 0] },
        loans: [{ notional: 100, grade: 'B' }],
      }),
    );
    const world = new World(deal);
    new Simulator(deal, alea('any')).draw(world);
    expectWithin(
      statementOf(deal, new FlowReader(deal).read(world))[0].tests[0].ratio,
      (5 + 95 * 0.7) / 80,
      1e-12,
    );
  });

  test('deferred interest compounds, and neither it nor early redemption is a default', () => {
    const { statement, tranches } = run(clo([{ ...OC, trigger: 1.26 }], {}, 5), [0.1]);
    expect(statement[0].tranches[1]).toMatchObject({ interest: 0, balance: near(10.7) });
    expect(tranches.slice(0, 2)).toMatchObject([
      { isPaidInFull: true, loss: 0, irr: expect.closeTo(0.04, 9) },
      { isPaidInFull: true, loss: 0, principalLoss: 0, irr: expect.closeTo(0.07, 9) },
    ]);
    expect(tranches[0].averageLife).toBeLessThan(5);
  });
});

describe('worked by hand', () => {
  const paid = ({ tranches }) => tranches.map(({ interest, principal }) => [interest, principal]);
  const nearAll = (rows) => rows.map((row) => row.map(near));

  test('two years with a cure, a deferral and a late recovery', () => {
    const { statement } = run(
      { ...clo([OC]), rules: [...clo([OC]).rules, { rule: 'redeem' }] },
      [0.2],
    );
    // Interest is 6.4. The fee and A leave 3.065, short of the cure of 80 − 88/1.2, so B defers 0.7.
    expect(paid(statement[0])).toEqual(
      nearAll([
        [3.2, 3.065],
        [0, 0],
        [0, 0],
      ]),
    );
    // A earns 4% of 76.935, and its cure takes the other interest. The par of 88 then leaves
    // 14.2526: B takes 10.7 × 1.07, and the equity the rest.
    expect(paid(statement[1])).toEqual(
      nearAll([
        [3.0774, 76.935],
        [1.449, 10],
        [0, 2.8036],
      ]),
    );
  });

  test('pooling at maturity does not pay a deferred coupon twice', () => {
    const rules = [{ rule: 'interest', deferrable: true }, { rule: 'pool-at-maturity' }];
    const [year] = run({ ...clo([], { coupon: 0.01 }, 1), rules }, []).statement;
    expect(paid(year)).toEqual(
      nearAll([
        [3.2, 80],
        [0.7, 10],
        [0, 7.1],
      ]),
    );
  });

  test('pooling at maturity makes up a coupon that interest fell short of', () => {
    const rules = [{ rule: 'interest' }, { rule: 'pool-at-maturity' }];
    const [year] = run({ ...clo([], { coupon: 0.01 }, 1), rules }, []).statement;
    expect(paid(year)).toEqual(
      nearAll([
        [3.2, 80],
        [0.7, 10],
        [0, 7.1],
      ]),
    );
  });

  test('arrears that are repaid before the interest rule still earn on a closing balance', () => {
    const rules = [{ rule: 'redeem' }, { rule: 'interest', on: 'closing', deferrable: true }];
    const collateral = { coupon: 0.01, recovery: 1, recovery_timing: [1] };
    const [senior] = run({ ...clo([], collateral, 3), rules }, [0, 0.5]).tranches;
    expect(senior).toMatchObject({ isPaidInFull: true, irr: expect.closeTo(0.04, 9) });
  });
});

test('Table A.2: defaults by the second pattern, and recoveries a year later', () => {
  const { statement } = run(
    clo([], {}, 7),
    DEFAULT_PATTERNS[1].map((share) => 0.3 * share),
  );
  expect(statement.map(({ defaults }) => defaults)).toEqual([12, 6, 6, 3, 3, 0, 0].map(near));
  expect(statement.map(({ recoveries }) => recoveries)).toEqual(
    [0, 4.8, 2.4, 2.4, 1.2, 1.2, 0].map(near),
  );
});

test('start years shrink with the rating, and the break-even rate uses up the subordination', () => {
  expect(
    ['AAA', 'AA-', 'A', 'BBB+', 'BB', 'B'].map((rating) => lastStartYear(8.6, rating)),
  ).toEqual([5, 5, 4, 3, 2, 1]);
  const tranches = [
    { name: 'A', size: 82, coupon: 0 },
    { name: 'B', size: 18 },
  ];
  expectWithin(
    breakEvenDefaultRates(dealOf({ ...clo([], {}, 7), tranches, rules: undefined }))[0],
    0.18 / 0.6,
    1e-6,
  );
});

test.each([
  ['joint', null, [96.882, 2.108, 2.216, 8.019]],
  ['joint', 0.02, [96.882, 2.108, 0.444, 9.792]],
  ['joint', 0, [96.882, 0.423, 0.219, 11.701]],
  ...[null, 0.02, 0].map((cap) => ['separate', cap, [95.262, 0.272, 0.322, 13.369]]),
])(
  "Hein's deal with 8%% defaults in year 3: %s allocation, reserve cap %s",
  (method, cap, values) => {
    run(mezzanine(method, cap), [0, 0, 0.08]).tranches.forEach(({ size, value }, k) =>
      expectWithin(100 * size * value, values[k], 0.001),
    );
  },
);

test("the blended fund's Tables 12 and 13", () => {
  const irrs = (changes, defaults) => run(fundE(changes), defaults).tranches.map(({ irr }) => irr);
  expect(irrs({}, [])).toEqual([expect.closeTo(0.05, 8), expect.closeTo(0.35, 8)]);
  const [senior, junior] = irrs(
    { recovery: 0, ramp_up: { undeployed: 0.3, years: 1, rate: 0.03 } },
    [0, 0.1, 0, 0, 0, 0.1],
  );
  expectWithin(senior, 0.03655, 1e-5);
  expectWithin(junior, 0.20598, 1e-5);
});

test('cash is conserved on every path of random deals', () => {
  const share = (max) => fc.integer({ min: 0, max: 100 * max }).map((percent) => percent / 100);
  const tranche = fc.constantFrom('A', 'B', 'C');
  const trigger = share(1).map((excess) => 1.01 + excess);
  const rule = (name, settings = {}) => fc.record({ rule: fc.constant(name), ...settings });
  const anyOrder = fc
    .tuple(
      rule('fee', { rate: share(0.05), on: fc.constantFrom('initial', 'performing') }),
      rule('oc-test', { tranche, trigger, defaulted_value: share(1) }),
      rule('ic-test', { tranche, trigger }),
      rule('reserve', { cap: share(0.1) }),
      ...['loss-carryforward', 'reinvest', 'redeem', 'pool-at-maturity'].map((name) => rule(name)),
    )
    .chain((rules) => fc.shuffledSubarray(rules))
    // Reinvesting what has been redeemed is refused.
    .filter((rules) => !/redeem.*reinvest/.test(rules.map((each) => each.rule).join()));
  const content = fc.record({
    maturity: fc.integer({ min: 1, max: 6 }),
    frequency: fc.constantFrom(1, 4),
    rate: share(0.06),
    collateral: fc.record({
      loans: fc.array(
        fc.record({
          count: fc.integer({ min: 1, max: 4 }),
          pd: share(0.6),
          coupon: share(0.2),
          recovery: share(1),
        }),
        { minLength: 1, maxLength: 3 },
      ),
      factors: fc.record({ global: share(0.9) }),
      process: fc.constantFrom('default-times', 'migration'),
      recovery_timing: fc.constantFrom([1], [0, 0.5, 0.5]),
      pays_in_default_period: fc.boolean(),
      ramp_up: fc.constantFrom(undefined, { undeployed: 0.4, years: 2, rate: 0.01 }),
    }),
    tranches: fc.tuple(share(0.1), share(0.2)).map(([a, b]) => [
      { name: 'A', size: 0.6, coupon: a },
      { name: 'B', size: 0.25, coupon: b },
      { name: 'C', size: 0.15 },
    ]),
    rules: fc
      .tuple(
        fc.option(
          rule('allocate-losses', { method: fc.constantFrom('separate', 'joint', 'restoring') }),
        ),
        anyOrder,
        rule('interest', {
          deferrable: fc.boolean(),
          from_principal: fc.boolean(),
          on: fc.constantFrom('opening', 'closing'),
        }),
        fc.nat(8),
      )
      .map(([losses, others, interest, place]) => [
        ...(losses ? [losses] : []),
        ...others.toSpliced(place, 0, interest),
      ]),
  });

  fc.assert(
    fc.property(content, (typed) => {
      const deal = dealOf(typed);
      const simulator = new Simulator(deal, alea('paths'));
      for (let path = 0; path < 10; path++) {
        const world = new World(deal);
        simulator.draw(world);
        let cash = deal.notional * (typed.collateral.ramp_up?.undeployed ?? 0);
        let [par, gap, lowest] = [deal.notional - cash, 0, 0];
        for (const row of statementOf(deal, new FlowReader(deal).read(world))) {
          const paid = row.tranches.reduce((sum, each) => sum + each.interest + each.principal, 0);
          cash +=
            row.interest_received + row.recoveries + row.matured - row.fees - row.invested - paid;
          par += row.invested - row.defaults - row.matured;
          gap = Math.max(gap, Math.abs(cash - row.cash), Math.abs(par - row.performing));
          lowest = Math.min(
            lowest,
            row.cash,
            row.performing,
            ...row.tranches.flatMap(Object.values),
          );
        }
        expect(Math.max(gap, -lowest, Math.abs(cash), Math.abs(par))).toBeLessThan(1e-9);
      }
    }),
    { seed: 3, numRuns: 400 },
  );
});

test('principal pays a coupon only where the rule says so', () => {
  const paid = (from_principal) => {
    const content = clo([], { coupon: 0.02, recovery_timing: [1] });
    return run({ ...content, rules: [{ rule: 'interest', from_principal }] }, [0.1]).statement[0];
  };
  // Interest is 1.8 and recoveries 4, against coupons of 3.2 and 0.7.
  expect(paid(false)).toMatchObject({
    cash: near(4),
    tranches: [{ interest: near(1.8) }, { interest: 0 }, {}],
  });
  expect(paid(true)).toMatchObject({
    cash: near(1.9),
    tranches: [{ interest: near(3.2) }, { interest: near(0.7) }, {}],
  });
});
