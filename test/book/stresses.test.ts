import { bookRisk } from '../../src';
import { stressedBook } from '../../src/book/stresses/stressed-book';
import { surveyStresses } from '../../src/book/stresses/survey';
import { solveToValue } from '../../src/maths/roots';
import { computeRisk } from '../../src/risk/engine';
import { expectWithin, request } from '../support/engine';

const note = (Rating, Margin, Price = 100) => ({
  Name: `Elm ${Rating}`,
  Rating,
  Par: 1e6,
  WAL: 4,
  Price,
  'Margin (bp)': Margin,
});
const NOTES = [note('AAA', 130), note('A', 240), note('BBB', 350, 98), note('BB', 650, 93)];
const book = (options = {}, notes = NOTES) =>
  bookRisk(notes, { as_of: '2026-12-31', currency: 'EUR', loans: 40, ...options });
const asOwn = (name, { default_rate, premium_multiple }) => ({
  name,
  defaults: default_rate,
  spreads: premium_multiple,
});

let usual;
beforeAll(async () => {
  usual = await book({ stress: 'defaults=10%; spreads=2; name=Mine' });
});

test("the user's stress joins the named ones, and is the map's cell", () => {
  const { stresses, stress_map } = usual;
  expect(Object.keys(stresses).filter((name) => stresses[name].own)).toEqual(['Mine']);
  expect(Object.keys(stresses)).toHaveLength(5);
  const { default_rates, premium_multiples, cells } = stress_map;
  const cell = cells[default_rates.indexOf(0.1)][premium_multiples.indexOf(2)];
  for (const term of Object.keys(cell)) expectWithin(cell[term], stresses.Mine[term], 0.01);
});

test('losses rise with defaults and with spreads, are their terms, and stay under the value', () => {
  const { cells } = usual.stress_map;
  cells.forEach((row, r) =>
    row.forEach((cell, x) => {
      if (r > 0) expect(cell.return).toBeLessThan(cells[r - 1][x].return);
      if (x > 0) expect(cell.return).toBeLessThan(row[x - 1].return);
      expect(cell.return).toBeGreaterThan(-usual.portfolio.value);
      const { carry, realised_loss, endogenous_mtm, spread_mtm } = cell;
      expectWithin(carry + realised_loss + endogenous_mtm + spread_mtm, cell.return, 1e-6);
    }),
  );
});

test.each(['2008', '2009-trough', 'Mine'])('in %s, seniors lose less than juniors', (name) => {
  const returns = usual.stresses[name].holdings.map((holding) => holding.return);
  expect(returns[0]).toBeLessThan(0);
  expect(returns).toEqual([...returns].sort((a, b) => b - a));
});

describe('the reverse stress', () => {
  test.each([
    [{}, 'var', ({ portfolio_var }) => portfolio_var],
    [{ model: 'published' }, 'var', ({ portfolio_var }) => portfolio_var],
    [{ reverse_loss: '5%', model: 'correlated' }, 'given', ({ value }) => 0.05 * value],
  ])('with %j, is a stress that loses the amount', async (options, basis, amountOf) => {
    const { reverse_stress, portfolio } = await book(options);
    const { spreads, defaults } = reverse_stress;
    expect(reverse_stress).toMatchObject({ basis, loss: amountOf(portfolio) });
    expect([spreads.stress.default_rate, defaults.stress.premium_multiple]).toEqual([0.0287, 1]);

    const stress = [asOwn('Spreads', spreads.stress), asOwn('Defaults', defaults.stress)];
    const { stresses } = await book({ stress });
    for (const { name } of stress) {
      expectWithin(-stresses[name].return, amountOf(portfolio), 1e-5 * portfolio.value);
    }
  });

  test('holds to 0.0002 of value in a large book, whose survey is rougher', () => {
    const positions = Array.from({ length: 100 }, (_, k) => {
      const attach = 0.1 + 0.04 * (k % 5);
      const terms = { model: 'market', loans: 100, coupon: 0.04 };
      return { notional: 1, deal: `${k}`, request: request('B', 4, attach, attach + 0.04, terms) };
    });
    const today = computeRisk(positions.map((position) => position.request));
    const { spreads, defaults } = surveyStresses(positions, today, {
      portfolioVar: 30,
    }).reverse_stress;
    for (const exact of stressedBook(positions, { today }).under([
      spreads.stress,
      defaults.stress,
    ])) {
      expectWithin(exact.return, -30, 0.02);
    }
  });

  test('has no level for more than the book is worth', async () => {
    const { spreads, defaults } = (await book({ reverse_loss: 4e6 })).reverse_stress;
    const none = { stress: null, reason: 'The book is worth less than that.' };
    expect([spreads, defaults]).toEqual([none, none]);
  });

  test('has no spread multiple for a note that matures within the year', async () => {
    const short = [{ ...note('BB', 650), WAL: 0.75 }];
    const { spreads, defaults } = (await book({ reverse_loss: '20%' }, short)).reverse_stress;
    expect(spreads.stress).toBeNull();
    expect(spreads.reason).toMatch(/^Even with spreads at 25 times today's, the book gains 4\.9%/);
    expectWithin(defaults.stress.return, -200_000, 10);
  });

  test.each([0, '-5', '5,000,000', 'much'])('refuses a loss of %j', async (reverse_loss) => {
    await expect(book({ reverse_loss })).rejects.toThrow(/^reverse_loss cannot be .* such as/);
  });

  test('finds a curved function in few steps, and stops at a jump', () => {
    const cube = jest.fn((x) => x ** 3 - 2);
    expectWithin(solveToValue(cube, 1, 2, 1e-6), Math.cbrt(2), 1e-6);
    expect(cube.mock.calls.length).toBeLessThan(9);
    const step = (x) => (x < 0.3 ? -1 : 2);
    expectWithin(solveToValue(step, 0, 1, 1e-6), 0.3, 1e-6);
  });
});

test('a crisis preset is said to be no loss, with the stress that is', async () => {
  const { warnings } = await book({ config: 'crisis-2008' }, NOTES.slice(0, 1));
  expect(warnings).toContainEqual(expect.stringMatching(/is not a loss.*stress: 2008\.$/));
  expect(usual.warnings.join()).not.toContain('preset');
});
