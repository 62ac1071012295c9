import { analyseBook } from '../../src/book/analyse-book';
import { CAUSES } from '../../src/book/change/change-result';
import { explainChange, readPrevious } from '../../src/book/change/explain-change';
import { riskTask } from '../../src/book/engine-runs';
import { readBook } from '../../src/book/input/read-book';
import { runModel } from '../../src/book/model-run';
import { positionsOf, totalsOf } from '../../src/book/positions';
import { sum } from '../../src/maths/arrays';
import { inputOf, quickSettings } from '../support/book';

const HEADINGS = 'ISIN,Name,Deal,Rating,Currency,Original Face,Factor,Price,Maturity,Pool rating';
const ELM_A = 'XS0000000011,Elm A,Elm,AAA,EUR,5000,0.8,99.9,2032-04-20,';
const ELM_D = 'XS0000000029,Elm D,Elm,BBB,EUR,2000,1,98.5,2032-04-20,';
const OAK = ',Oak E,,BB,USD,1000,1,94,2031-07-15,';
const HELD = [ELM_A, ELM_D, OAK];

const inputFor = (rows, options = {}) =>
  inputOf([HEADINGS, ...rows].join('\n'), {
    currency: 'EUR',
    fx: { USD: 0.9 },
    settings: quickSettings(),
    ...options,
  });

let last;
beforeAll(async () => void (last = await analyseBook(inputFor(HELD))));

/** The change since `last`, the causes that had an effect on the VaR, and the runs that it took. */
async function changeTo(rows, options = {}, content = last) {
  const input = inputFor(rows, { ...options, previous: { name: 'last.json', content } });
  const { assumptions } = input.settings;
  const book = readBook(input);
  const previous = readPrevious(input, book);
  const today = totalsOf(book.notes, runModel(riskTask(positionsOf(book, assumptions))).risk);
  const engine = jest.fn(async (tasks) => tasks.map(runModel));
  const change = await explainChange(previous, book, assumptions, async () => today, engine);
  for (const [figure, amount] of Object.entries(today)) {
    const move = amount - content.portfolio[figure];
    expect(sum(Object.values(change[figure].effects))).toBeCloseTo(move, 8);
  }
  const causes = CAUSES.filter((cause) => change.portfolio_var.effects[cause] !== 0);
  return { ...change, causes, runs: engine.mock.calls.length };
}

const half = ELM_D.replace('2000', '1000');

test.each([
  ['rows in another order, and a lot split in two', [OAK, half, ELM_A, half], {}, null, 0],
  [
    'an assumption that the model does not use',
    HELD,
    { settings: quickSettings({ loss_steps: 64 }) },
    null,
    0,
  ],
  ['a sale', [ELM_A, OAK], {}, 'trades', -1],
  ['more of a note', [ELM_A, ELM_D, OAK.replace('1000', '1500')], {}, 'trades', 1],
  ['a paydown', [ELM_A, ELM_D.replace('2000,1', '2000,0.5'), OAK], {}, 'ageing', -1],
  // This short AAA still earns its margin at the book's VaR.
  ['a paydown of a cushion', [ELM_A.replace('0.8', '0.5'), ELM_D, OAK], {}, 'ageing', 1],
  ['a later date', HELD, { asOf: '2027-06-30' }, 'ageing', -1],
  // A lower price is a wider premium, which a bad market multiplies.
  ['a lower price', [ELM_A, ELM_D, OAK.replace('94', '80')], {}, 'prices', 1],
  ['a downgrade', [ELM_A, ELM_D.replace('BBB', 'BB'), OAK], {}, 'terms', 1],
  ['a dearer dollar', HELD, { fx: { USD: 1 } }, 'fx', 1],
  [
    'a higher confidence',
    HELD,
    { settings: quickSettings({ confidence: 0.99 }) },
    'assumptions',
    1,
  ],
])('%s: one cause at most, and no run', async (_, rows, options, cause, direction) => {
  const { causes, runs, portfolio_var } = await changeTo(rows, options);
  expect([causes, runs]).toEqual([cause ? [cause] : [], 0]);
  expect(Math.sign(portfolio_var.effects[cause] ?? 0)).toBe(direction);
});

test('all causes at once: each step is a book of its own', async () => {
  const bought = 'XS0000000045,Elm B,Elm,AA,EUR,700,1,100,2032-04-20,';
  const rows = [ELM_A.replace('5000,0.8', '4000,0.5') + 'B-', OAK.replace('94', '90'), bought];
  const later = { asOf: '2027-03-31', fx: { USD: 1 }, settings: quickSettings({ rate: 0.02 }) };
  const change = await changeTo(rows, later);
  expect(change).toMatchObject({
    causes: CAUSES,
    runs: 5,
    bought: [{ name: 'Elm B', from: 0, to: 700 }],
    sold: [{ name: 'Elm D', from: 2000, to: 0 }],
    resized: [{ name: 'Elm A', from: 4000, to: 3200 }],
    paid_down: [{ name: 'Elm A', from: 3200, to: 2000 }],
    changed_terms: [{ name: 'Elm A', terms: ['pool'] }],
    changed_assumptions: ['rate'],
    warnings: [],
  });
  const values = [700 - 1970 - 800 * 0.999, -1200 * 0.999, -40 * 0.9, 0, 900 * 0.1, 0];
  expect(Object.values(change.value.effects)).toEqual(
    values.map((each) => expect.closeTo(each, 8)),
  );
  const { effects, previous } = (await changeTo(rows, { ...later, settings: quickSettings() }))
    .portfolio_var;
  expect(change.portfolio_var.effects.assumptions).toBeCloseTo(
    change.portfolio_var.current - previous - sum(Object.values(effects)),
    8,
  );
});

test('a tiny change has a tiny effect, even on a note with no deal or identifier', async () => {
  const { portfolio_var } = await changeTo([ELM_A, ELM_D, OAK.replace('94', '94.0001')]);
  expect(Math.abs(portfolio_var.effects.prices)).toBeLessThan(0.002);
  expect(last.portfolio.standard_error).toBeGreaterThan(0.2);
});

test('a note whose factor has reached 0 was repaid, not sold', async () => {
  const change = await changeTo([ELM_A.replace('0.8', '0'), ELM_D, OAK]);
  expect(change).toMatchObject({
    causes: ['ageing'],
    sold: [],
    paid_down: [{ from: 4000, to: 0 }],
  });
});

describe('an earlier result whose figures this engine does not give', () => {
  const lowered = (more = {}) => {
    const file = structuredClone(last);
    file.portfolio.portfolio_var -= 10;
    file.holdings[0].contribution -= 10;
    return { ...file, ...more };
  };

  test('from another revision, has the gap under assumptions', async () => {
    const change = await changeTo([ELM_A, OAK], {}, lowered({ revisions: { market: 0 } }));
    expect(change).toMatchObject({
      causes: ['trades', 'assumptions'],
      changed_assumptions: ['revision'],
    });
    expect(change.portfolio_var.effects.assumptions).toBeCloseTo(10, 8);
    expect(change.portfolio_var.effects.trades).toBeCloseTo(-last.holdings[1].marginal_var, 3);
  });

  test('for no known reason, gets a warning', async () => {
    const { warnings } = await changeTo(HELD, {}, lowered());
    expect(warnings).toEqual([expect.stringMatching(/last.json was not edited/)]);
  });
});

test.each([
  [{ asOf: '2026-09-30' }, /^last.json: it is as of 2026-12-31, which is after .* --as-of/],
  [{ currency: 'USD', fx: { EUR: 1.1 } }, /^last.json: it is in EUR, and this book is in USD/],
])('with %j it is refused', async (options, message) => {
  await expect(changeTo(HELD, options)).rejects.toThrow(message);
});
