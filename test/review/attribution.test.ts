import { DEFAULT_ASSUMPTIONS } from '../../src/credit/assumptions';
import { planAttribution } from '../../src/review/attribution';

const request = (changes) => ({
  pool: { kind: 'rating', rating: 'B' } as const,
  tranche: { maturity: 5, attach: 0.1, detach: 0.2 },
  assumptions: { ...DEFAULT_ASSUMPTIONS, ...changes },
});
const CHANGES = { recovery: 0.4, market_recovery: 0.4, persistence: 0.7 };

test.each([
  ['published', ['recovery']],
  ['correlated', ['persistence', 'recovery']],
  ['market', ['persistence', 'market_recovery']],
])('only what the %s model uses is a cause, or costs a run', (model, causes) => {
  const { requests, effects } = planAttribution(request({ model }), request({ model, ...CHANGES }));
  expect(Object.keys(effects(requests.map(() => 0)))).toEqual(causes);
  expect(requests).toHaveLength(2 ** causes.length);
});

test("across a change of model, each one's assumptions act only while it is in force", () => {
  const { requests, effects } = planAttribution(
    request({}),
    request({ model: 'market', ...CHANGES }),
  );
  const vars = requests.map(({ assumptions: { model, recovery, market_recovery } }) =>
    model === 'market' ? 2 - market_recovery : 1 - recovery,
  );
  expect(requests).toHaveLength(2 + 4);
  expect(effects(vars)).toEqual({
    model: expect.closeTo((0.85 + 1) / 2, 12),
    recovery: expect.closeTo(0.1 / 2, 12),
    market_recovery: expect.closeTo(0.25 / 2, 12),
    persistence: 0,
  });
});
