import seedrandom from 'seedrandom';
import { runModel } from '../../src/book/model-run';
import { NAMED_STRESSES } from '../../src/risk/models/market/stresses';
import { expectWithin, request } from '../support/engine';

/** Enough distinct lives to be read from tables, from notes about to mature to equity. */
function positions(model) {
  const random = seedrandom('tables');
  return Array.from({ length: 72 }, (_, index) => {
    const attach = index % 6 === 0 ? 0 : 0.02 + 0.3 * random();
    const detach = index % 6 === 1 ? 1 : attach + 0.02 + 0.06 * random();
    const terms = { model, loans: 100, coupon: 0.04, rate: 0.02 };
    return {
      notional: 1,
      deal: `${index % 3}`,
      request: request('B', 1.2 + 5 * random(), attach, detach, terms),
    };
  });
}

test("a large book's tables leave every note's figures within 0.0002 of par", () => {
  const task = { positions: positions('market'), stresses: [NAMED_STRESSES['2009-trough']] };
  const [exact, read] = [0, 2e-6].map((tolerance) => runModel({ ...task, tolerance }));
  const gaps = exact.risk.standalone.flatMap((own, k) => [
    own.final_var_97_1y - read.risk.standalone[k].final_var_97_1y,
    own.expected_return_1y - read.risk.standalone[k].expected_return_1y,
    exact.stressed[k][0].return - read.stressed[k][0].return,
  ]);
  const largest = Math.max(...gaps.map(Math.abs));
  expect(largest).toBeGreaterThan(0);
  expect(largest).toBeLessThan(2e-4);
});

test.each(['published', 'correlated'])('and the total in %s within 0.1%', (model) => {
  const [exact, read] = [0, 5e-5].map(
    (tolerance) =>
      runModel({ positions: positions(model), stresses: [], tolerance }).risk.portfolio_var,
  );
  expectWithin(read / exact, 1, 0.001);
});
