import { bookReport } from '../../../src';
import { bookSheets } from '../../../src/book/report/book-sheets';
import { folded, groupsOf, totalOf } from '../../../src/book/report/contributions';
import { bookFrontPage } from '../../../src/book/report/front-page';
import { sum } from '../../../src/maths/arrays';
import { fitted } from '../../../src/report/front-page';
import { crowded, fullResult, risklessResult } from '../../support/book-report';

let result;
beforeAll(async () => void (result = await fullResult()));

const near = (amount) => expect.closeTo(amount, 3);
/** A sheet's rows, by heading. */
function rowsOf(name, of = result) {
  const [head, ...rows] = bookSheets(of).find((sheet) => sheet.name === name).rows;
  return rows.map((row) => Object.fromEntries(row.map((cell, c) => [head[c], cell.value ?? cell])));
}
const total = (rows, heading) => sum(rows.map((row) => row[heading]));

test("the first page has the book's figures, with each stress as a loss and the worst first", () => {
  const { portfolio, stresses, holdings } = result;
  const { facts, headlines, groups, warnings, remarks } = bookFrontPage(result);
  expect(facts.map(([, text]) => text).join()).toBe('31 December 2026,EUR,97%,1 year,market');
  expect(headlines.map(({ amount }) => amount)).toEqual([
    near(6e6 + 0.95e6 + 0.9 * 1.98e6),
    portfolio.portfolio_var,
    portfolio.expected_shortfall,
    portfolio.expected_return,
  ]);
  const [losses, contributors, models] = groups.map(({ lines }) => lines);
  expect(losses[0]).toMatchObject({
    label: 'The trough of February 2009',
    amount: -stresses['2009-trough'].return,
  });
  expect(losses.find(({ label }) => label === 'Recession').detail).toMatch(/^8.00%.*2-fold/);
  expect(contributors[0].amount).toBe(Math.max(...holdings.map((each) => each.contribution)));
  expect(total(contributors, 'share')).toBeCloseTo(1, 9);
  expect(models[1]).toMatchObject({ label: 'published', amount: portfolio.other_models.published });
  expect(warnings[0]).toMatch(/assumed for all 3 notes: attachment, detachment, loan quality\./);
  expect(warnings).toEqual(expect.arrayContaining(result.warnings));
  expect(remarks).toEqual([
    expect.stringMatching(/30 September 2026.*trades, which added/),
    expect.stringMatching(/^The proposed trades/),
  ]);
});

test('each breakdown adds up to the book, even with its smallest groups folded', () => {
  const { value, portfolio_var } = result.portfolio;
  for (const by of ['rating', 'deal', 'currency']) {
    const rows = rowsOf(`By ${by}`);
    const totals = ['Value, EUR', 'Contribution, EUR', 'Notes'].map((each) => total(rows, each));
    expect(totals).toEqual([near(value), near(portfolio_var), 3]);
  }
  expect(rowsOf('By rating').map(({ Rating }) => Rating)).toEqual(['AAA', 'BBB', 'BB']);
  const groups = folded(groupsOf(result).Rating, 2);
  expect(groups.map(({ name }) => name)).toEqual(['AAA', '2 others']);
  expect(sum(groups.map((group) => totalOf(group, 'value')))).toEqual(near(value));
  expect(total(rowsOf('Distribution'), 'Chance')).toBeCloseTo(1, 9);
});

test("a stress's terms add up to its loss, and so do its notes", () => {
  const notes = rowsOf('Stresses by note').slice(0, -1);
  for (const row of rowsOf('Stresses')) {
    const loss = near(row['Loss, EUR']);
    expect(row['Default losses'] + row.Repricing + row['Spread move'] + row.Carry).toEqual(loss);
    expect(total(notes, `Loss: ${row.Stress}, EUR`)).toEqual(loss);
  }
});

test('the bridge ends at the VaR, and a sale lowers it by about its marginal VaR', () => {
  const bridge = rowsOf('What changed');
  expect(total(bridge.slice(0, -1), 'VaR, EUR')).toEqual(near(result.portfolio.portfolio_var));
  const [value, risk] = rowsOf('What if').map((row) => row['Change, EUR']);
  expect(value).toEqual(near(-950_000));
  const sold = rowsOf('Notes').find(({ Identifier }) => Identifier === 'XS0000000029');
  expect(-risk / sold['Marginal VaR, EUR']).toBeCloseTo(1, 1);
});

test("under another model, the report says that the stresses are still the market model's", () => {
  const other = {
    ...result,
    model: 'published',
    assumptions: { ...result.assumptions, model: 'published' },
  };
  expect(bookFrontPage(other).groups[0].note).toMatch(/valued in the market model/);
  const settings = Object.fromEntries(
    rowsOf('Assumptions', other).map((row) => [row.Assumption, row.Value]),
  );
  expect(settings).toMatchObject({
    model: 'published (the default is market)',
    recovery: expect.any(String),
    'premium-volatility': '50%',
  });
});

test('warnings that the first page has no room for are counted there, and given in full later', () => {
  const many = crowded(result, 3);
  const front = bookFrontPage(many);
  const { warnings, rest } = fitted(front, 'later');
  expect(rest).toBe(
    `${front.warnings.length - warnings.length} more warnings. All are given in full later.`,
  );
  const remarks = rowsOf('Remarks', many).map(({ Remark }) => Remark);
  expect(remarks).toEqual(expect.arrayContaining(many.warnings));
  expect(bookReport(many)).toContain('<h2>Warnings</h2>');
  expect(bookReport(result)).not.toContain('<h2>Warnings</h2>');
});

test('a book without a VaR says why, and no figure of its report is undefined', async () => {
  const page = bookReport(await risklessResult());
  expect(page).toContain('The VaR is zero');
  expect(page + bookReport(result)).not.toMatch(/NaN|Infinity|undefined|(width|height)="-/);
});
