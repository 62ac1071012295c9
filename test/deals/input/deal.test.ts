import { analyse, dealOf, example } from '../../support/deals';

const LOAN = { count: 10, pd: 0.02 };
const tranches = (senior, equity) => [
  { name: 'A', size: '70%', coupon: 0.04, ...senior },
  { name: 'Equity', size: '30%', ...equity },
];
const deal = ({ collateral, ...changes } = {}) => ({
  maturity: 3,
  paths: 1000,
  collateral: {
    coupon: 0.07,
    recovery: 0.6,
    factors: { global: 0.2 },
    loans: [LOAN],
    ...collateral,
  },
  tranches: tranches(),
  ...changes,
});
const withRules = (...rules) =>
  deal({ rules: rules.map((rule) => (typeof rule === 'string' ? { rule } : rule)) });
const graded = (migration) => deal({ collateral: { migration, loans: [{ grade: 'B' }] } });
const JOINT = { rule: 'allocate-losses', method: 'joint' };
const OC = { rule: 'oc-test', tranche: 'A', trigger: 1.2 };

test.each([
  ['rules[2]: joint allocation', withRules('reserve', JOINT)],
  ['rules[2]: joint allocation', withRules('redeem', JOINT)],
  ['rules[2]: the reserve above has taken all the interest', withRules('reserve', 'interest')],
  ['rules[2]: redeem above has spent the principal', withRules('redeem', 'reinvest')],
  ['rules[1].rule: this is missing', withRules({ rate: 0.01 })],
  ['migration.b: an earlier name differs only', graded({ B: [1, 0, 0], b: [0, 1, 0] })],
  ['the row has 2 entries. Give 3', graded({ B: [0.9, 0.1], C: [0.1, 0.9] })],
  [
    '__proto__: this name is reserved',
    deal({ rating_scale: { by: 'pd', limits: JSON.parse('{"__proto__": 0.01, "B": 0.5}') } }),
  ],
  ['rate: it cannot be NaN', deal({ rate: NaN })],
  ['type % after each', deal({ tranches: tranches({ size: 70 }, { size: 30 }) })],
])('refused: %s', (message, content) => {
  expect(() => dealOf(content)).toThrow(message);
});

test.each([
  ['a square matrix', graded({ B: [0.9, 0.1], D: [0, 1] }), graded({ B: [0.9, 0.1] })],
  ['sizes in basis points', deal({ tranches: tranches({ size: '7000bp' }) }), deal()],
  ['the version as text', deal({ format_version: '1' }), deal()],
  ['words in capitals', withRules({ rule: ' Allocate-Losses', method: 'JOINT' }), withRules(JOINT)],
])('read alike: %s', (_, typed, plain) => {
  expect(dealOf(typed)).toEqual(dealOf(plain));
});

test.each([
  [
    'factors.industry is not given',
    deal({ collateral: { loans: [{ ...LOAN, industry: 'Oil' }] } }),
  ],
  ['migration moves no loan', deal({ collateral: { migration: { B: [0.9, 0.1] } } })],
  ['never invested', deal({ collateral: { ramp_up: { undeployed: 0.1, years: 3, rate: 0 } } })],
  ['fewer than two holdings', deal({ collateral: { cross_subordination: true } })],
  [
    'pools.P has coupons',
    deal({
      pools: { P: { loans: [{ ...LOAN, coupon: 0.1 }] } },
      collateral: { holdings: [{ pool: 'P', attach: 0, detach: 1 }] },
    }),
  ],
  ['step_up_year is after maturity', { ...example('rmbs'), maturity: 2, paths: 1000 }],
  ['ccc_value has no effect', withRules({ ...OC, ccc_value: 0.5 })],
  ['defaulted_value has no effect', withRules({ ...OC, defaulted_value: 0.5 })],
  ['rules[1].on has no effect', withRules({ rule: 'interest', on: 'closing' })],
  ['nothing is reinvested', withRules({ rule: 'reinvest', until: 0.5 })],
  ['The A OC test fails in the first period', withRules({ ...OC, trigger: 1.5 })],
  [
    'A: it is not paid in full even with no defaults',
    deal({ tranches: tranches({ coupon: 0.4 }) }),
  ],
  ['Equity: as the last tranche it also takes', deal({ tranches: tranches({}, { coupon: 0.05 }) })],
  ['too few paths reach the PD of AAA', deal({ tranches: tranches({ rating: 'AAA' }) })],
])('warned of: %s', (warning, content) => {
  expect(analyse(content).warnings.join('\n')).toContain(warning);
});

test('a VaR that is doubtful or missing says why', () => {
  const thin = deal({ tranches: tranches({ size: '99.999%' }, { size: '0.001%' }) });
  expect(analyse(thin, true).warnings.join('\n')).toMatch(
    /no attach.detach VaR.*Equity: its value is .* of par/s,
  );
});

test.each(['clo', 'mezzanine', 'rmbs', 'cdo-squared', 'blended-fund'])(
  'the example %s has no idle setting',
  (name) => {
    expect(dealOf(example(name)).notices).toEqual([]);
  },
);
