import { answerWith } from '../../grid-builder/threads/live-answers';
import { MODELS } from '../../src/credit/models';
import { exposuresOf } from '../../src/credit/exposures';
import { answerLive } from '../../src/grid/live';
import { computeRisk } from '../../src/risk/engine';
import { computePart } from '../../src/risk/unequal-loans/parts';
import { reportMethod, standardErrorOf } from '../bench/report-method';
import { expectWithin, request } from '../support/engine';
import { poolOf } from '../support/pools';

const pool = poolOf(25, (i) => ({
  notional: 1 + (i % 4),
  credit: ['BB', 'B', 'CCC'][i % 3],
  recovery: i % 2 ? 0.4 : 0.6,
}));

describe.each(MODELS)('%s', (model) => {
  const shortNote = (changes) => request('', 1.5, 0.1, 0.3, { pool, model, ...changes });
  let first, requests, whole;
  beforeAll(() => {
    [first] = computeRisk([shortNote({ target_error: 0.1 })]);
    requests = [
      // Its first run just misses the target, and is repeated with more paths.
      shortNote({ target_error: 0.9 * first.standard_error }),
      request('', 3.5, 0.1, 0.2, { pool, model, paths: 104 }),
      request('', 2, 0.05, 0.1, { pool, model, paths: 104 }),
      request('', 0.7, 0, 0.3, { pool, model, paths: 300 }),
      request('B', 2, 0.1, 0.2, { model, loans: 20 }),
    ];
    whole = answerLive(requests, null);
  });

  test.each([1, 3, 20])(
    'a tape in parts for %s threads gives the very same answers',
    async (threads) => {
      const inParts = await answerWith(
        async (name, input) => ({ computeRisk, computePart })[name](input),
        threads,
        requests,
        null,
      );
      expect(inParts).toEqual(whole);
      expect(inParts[0].paths).toBeGreaterThan(first.paths);
    },
  );
});

test("the report's own method, which shares no code with the engine, agrees with it", () => {
  const asked = request('', 2.5, 0.15, 0.3, { pool, paths: 4096 });
  const { returns, valueAtRisk } = reportMethod(
    exposuresOf(pool, asked.assumptions),
    asked.tranche,
    20_000,
  );
  const error = standardErrorOf(returns, returns.length);
  expect(error).toBeLessThan(0.015);
  expectWithin(computeRisk([asked])[0].final_var_97_1y, valueAtRisk, 3 * error);
});
