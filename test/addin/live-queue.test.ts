import { LiveQueue } from '../../src/addin/runtime/live-queue';
import { DEFAULT_ASSUMPTIONS } from '../../src/credit/assumptions';
import type { Rating } from '../../src/credit/ratings';
import type { Answer } from '../../src/grid/answer';
import type { Query } from '../../src/grid/query';

const query = (maturity: number, rating: Rating = 'B'): Query => ({
  pool: { kind: 'rating', rating },
  tranche: { maturity, attach: 0.1, detach: 0.2 },
  assumptions: DEFAULT_ASSUMPTIONS,
  mode: 'live',
});
const CANCELLED = expect.objectContaining({ message: expect.stringContaining('cancelled') });
const turn = () => jest.advanceTimersByTimeAsync(1);

/** A queue whose workers answer, with each query's maturity, only when the test says so. */
function setUp(workers = 1) {
  const batches: { maturities: number[]; finish(): void; die(error: Error): void }[] = [];
  const stop = jest.fn();
  const queue = new LiveQueue(
    () => ({
      stop,
      answer: (queries) =>
        new Promise((resolve, die) => {
          const maturities = queries.map(({ tranche }) => tranche.maturity);
          const finish = () => resolve(maturities.map((maturity) => ({ maturity }) as Answer));
          batches.push({ maturities, finish, die });
        }),
    }),
    workers,
  );
  const ask = (...queries: Query[]) => {
    const controller = new AbortController();
    return {
      result: queue.answer(queries, 'id', controller.signal),
      cancel: () => controller.abort(),
    };
  };
  return { ask, batches, stop };
}

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

test("one turn's calls are batched by pool, and equal queries run once", async () => {
  const { ask, batches } = setUp();
  const calls = [ask(query(1), query(2, 'BB')), ask(query(3), query(1))];
  for (const index of [0, 1]) {
    await turn();
    batches[index].finish();
  }
  expect(await Promise.all(calls.map((call) => call.result))).toEqual([
    [{ maturity: 1 }, { maturity: 2 }],
    [{ maturity: 3 }, { maturity: 1 }],
  ]);
  expect(batches.map((batch) => batch.maturities)).toEqual([[1, 3], [2]]);
});

test('queries that differ only in their mode, or in which options were typed, run once', async () => {
  const { ask, batches } = setUp();
  ask(query(1), { ...query(1), mode: 'auto', given: ['model'] }, { ...query(2), given: ['rate'] });
  await turn();
  expect(batches.map((batch) => batch.maturities)).toEqual([[1, 2]]);
});

test('an answer is reused, but not under other assumptions', async () => {
  const { ask, batches } = setUp();
  ask(query(1));
  await turn();
  batches[0].finish();
  await turn();
  expect(await ask(query(1)).result).toEqual([{ maturity: 1 }]);
  expect(batches).toHaveLength(1);

  ask({ ...query(1), assumptions: { ...DEFAULT_ASSUMPTIONS, recovery: 0.4 } });
  await turn();
  expect(batches).toHaveLength(2);
});

test('cancelling ends running and waiting work, and the queue goes on', async () => {
  const { ask, batches, stop } = setUp();
  const [cancelled, kept] = [ask(query(1), query(2, 'BB')), ask(query(3, 'A'))];
  await turn();
  cancelled.cancel();
  await turn();
  expect(await cancelled.result).toEqual([CANCELLED, CANCELLED]);
  expect(stop).toHaveBeenCalledTimes(1);

  batches[0].die(new Error('stopped'));
  batches[1].finish();
  expect(await kept.result).toEqual([{ maturity: 3 }]);
  expect(batches).toHaveLength(2);
});

test('a cancellation that arrives after the replacement call does not stop it', async () => {
  const { ask, batches, stop } = setUp();
  const first = ask(query(1));
  await turn();
  const replacement = ask(query(1));
  first.cancel();
  await turn();
  batches[0].finish();
  expect(await replacement.result).toEqual([{ maturity: 1 }]);
  expect(stop).not.toHaveBeenCalled();
});

test("a worker's death fails its batch, and is not cached", async () => {
  const { ask, batches, stop } = setUp();
  const [call, death] = [ask(query(1)), new Error('died')];
  await turn();
  batches[0].die(death);
  expect(await call.result).toEqual([death]);
  expect(stop).toHaveBeenCalledTimes(1);

  const again = ask(query(1));
  await turn();
  batches[1].finish();
  expect(await again.result).toEqual([{ maturity: 1 }]);
});

test('several workers take different pools first, and then share one', async () => {
  const { ask, batches } = setUp(2);
  const many = Array.from({ length: 40 }, (_, k) => query(k + 1));
  const { result } = ask(...many, query(50, 'BB'));
  await turn();
  expect(batches.map(({ maturities }) => maturities[0])).toEqual([1, 50]);
  for (const index of [1, 0, 2, 3]) {
    batches[index].finish();
    await turn();
  }
  expect(batches.map(({ maturities }) => maturities[0])).toEqual([1, 50, 17, 33]);
  expect((await result).map(({ maturity }) => maturity)).toEqual(
    [...many.keys(), 49].map((k) => k + 1),
  );
});
