import { portfolioVarOfRange } from '../../src/addin/analytics/portfolio-var';
import { DEFAULT_ASSUMPTIONS } from '../../src/credit/assumptions';
import { MODEL_RULES } from '../../src/risk/models/rules';
import { expectWithin, risk } from '../support/engine';

const background = {
  assumptions: { ...DEFAULT_ASSUMPTIONS, loans: 10 },
  pools: [],
  revisions: { published: MODEL_RULES.published.revision },
};
const HEADINGS = ['notional', 'pool rating', 'maturity', 'attach', 'detach'];
const EQUITY = [100, 'BB', 3, 0, 0.3];

const formula = (range, options = null, output = null) =>
  portfolioVarOfRange([range, [[output]], [[options]]], background)[0][0];
const equityWith = (heading, cell) => [
  [...HEADINGS, heading],
  [...EQUITY, cell],
];
const expectVar = (actual, notional, terms = {}) =>
  expectWithin(
    actual,
    notional * risk('BB', 3, 0, 0.3, { loans: 10, ...terms }).final_var_97_1y,
    1e-4,
  );

test.each([null, 'zeros=blank', 'zeros=zero'])('an attachment of 0 is 0%, under %s', (options) => {
  expectVar(formula([HEADINGS, EQUITY], options), 100);
});

test('a coupon of 0 is never 0%, unless it is text', () => {
  const blank = equityWith('coupon', 0);
  expect(() => formula(blank)).toThrow(/coupon.* is blank or 0.*zeros=blank\. For a true zero/);
  expectVar(formula(blank, 'zeros=blank'), 100);
  expectVar(formula(blank, 'zeros=zero'), 100);
  expect(formula(blank, 'zeros=zero', 'warnings')).toMatch(/read as blank in row 2/);
  expectVar(formula(equityWith('coupon', '0')), 100, { coupon: 0 });
});

test('an unread column that could change the answer is an error, whose remedies work', () => {
  const range = equityWith('Bid', 80);
  expect(() => formula(range)).toThrow(/"Bid".* with column=price=F.* with ignore=F/);
  expectVar(formula(range, 'column=price=F'), 100, { price: 0.8 });
  expectVar(formula(range, 'ignore=F'), 100);
  expectVar(formula(equityWith('ISIN', 'XS0000000001')), 100);
});

test('factors and rates of exchange count', () => {
  expectVar(formula(equityWith('Factor', 0.4)), 40);
  const dollars = equityWith('Ccy', 'USD');
  expect(() => formula(dollars, 'currency=EUR')).toThrow('fx=USD=RATE');
  expectVar(formula(dollars, 'currency=EUR; fx=USD=0.9'), 90);
  const mixed = [...equityWith('Unit', 'SEK'), [...EQUITY, 'EUR']];
  expect(() => formula(mixed)).toThrow(/several currencies.* column=currency=F/);
});

test("a note's own rating is refused", () => {
  const range = [HEADINGS.with(1, 'Rating'), EQUITY.with(1, 'BB (sf)')];
  expect(() => formula(range)).toThrow(/\(sf\).* column=rating=B/);
  expectVar(formula(range, 'column=rating=B'), 100);
});
