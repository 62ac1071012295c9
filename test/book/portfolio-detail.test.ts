import { portfolioVar } from '../../src/book/portfolio-var';
import { sum } from '../../src/maths/arrays';
import { expectWithin, request } from '../support/engine';

const SLICES = [
  [0.35, 1, 500],
  [0.12, 0.18, 40],
  [0.08, 0.12, 7],
  [0.18, 0.25, 90],
];

function positions(model, deals) {
  return SLICES.map(([attach, detach, notional], at) => ({
    notional,
    deal: deals[at],
    request: request('B', 3, attach, detach, { model, loans: 20 }),
  }));
}

/** The first edge of a bin with this probability below it. */
function edgeAt({ bins, below }, probability) {
  let reached = below;
  return bins.find((bin) => (reached += bin.probability) >= probability).to;
}

describe.each([
  ['market', 'abbc'],
  ['market', 'aaaa'],
  ['published', 'abbc'],
  ['correlated', 'aaaa'],
])('in the %s model, with deals %s', (model, deals) => {
  const book = positions(model, deals);
  let risk;
  beforeAll(() => void (risk = portfolioVar(book, { detailed: true })));

  test.each([0, 2])('the marginal VaR of note %i is the fall in a book without it', (at) => {
    const fall = risk.portfolio_var - portfolioVar(book.toSpliced(at, 1)).portfolio_var;
    expectWithin(risk.detail.marginalVars[at], fall, 1e-6 * risk.portfolio_var);
  });

  test('the histogram has the VaR as its 3% quantile, and the expected return as its mean', () => {
    const { distribution } = risk.detail;
    const { bins, below, above } = distribution;
    const width = bins[0].to - bins[0].from;
    expectWithin(edgeAt(distribution, 0.03) - width / 2, -risk.portfolio_var, width / 2);
    expectWithin(below + above, 0.002, 0.001);
    const mean = sum(bins.map(({ from, to, probability }) => (probability * (from + to)) / 2));
    const expected = sum(
      book.map((each, at) => each.notional * risk.standalone[at].expected_return_1y),
    );
    expectWithin(mean, expected, width / 2);
  });
});

test('a note held alone has the whole VaR as its marginal VaR', () => {
  const risk = portfolioVar(positions('published', 'a').slice(0, 1), { detailed: true });
  expect(risk.detail.marginalVars).toEqual([risk.portfolio_var]);
});

test("where a note's loss is capped at its value, the histogram and the marginal VaRs follow", () => {
  const terms = { model: 'published', loans: 20, price: 0.2 };
  const equity = { notional: 60, deal: 'e', request: request('CCC', 8, 0, 0.03, terms) };
  const book = [...positions('published', 'abbc'), equity];
  const { portfolio_var, contributions, detail } = portfolioVar(book, { detailed: true });
  expect(contributions[4]).toBe(12);
  expect(detail.distribution.quantile).toBeCloseTo(-portfolio_var, 6);
  const fall = portfolio_var - portfolioVar(book.slice(0, 4)).portfolio_var;
  expectWithin(detail.marginalVars[4], fall, 1e-6 * portfolio_var);
});
