import { DEFAULT_ASSUMPTIONS } from '../../src/credit/assumptions';
import { answerLive } from '../../src/grid/live';
import { inOtherModels } from '../../src/grid/query';
import { warningsFor } from '../../src/grid/warnings';
import { parseOptions, splitOptionText } from '../../src/input/options';
import { parseQuery } from '../../src/input/query';

const ask = (options, attach = '14%') =>
  parseQuery(
    { rating: 'B', maturity: 5.5, attach, detach: '18%' },
    parseOptions(splitOptionText(options), DEFAULT_ASSUMPTIONS),
  );

test.each([
  ['model=market', ['assumed_premium']],
  ['model=market; coupon=4%; correlation=20%; recovery=60%', []],
  ['model=market; coupon=4%; spread-volatility=200', ['unused_assumption']],
  ['model=market; coupon=4%; correlation=30%; market-correlation=15%', ['unused_assumption']],
  ['coupon=4%; premium-volatility=30%', ['unused_assumption']],
  ['model=market; coupon=4%; horizon=0.5', ['other_horizon']],
  ['model=market; coupon=15%; price=60%', ['premium_capped']],
  ['model=correlated; horizon=0.5', ['no_coupon']],
])('%s warns of %j', (options, codes) => {
  const query = ask(options);
  expect(warningsFor(query, answerLive([query], null)[0]).map(({ code }) => code)).toEqual(codes);
});

test('excess spread warns of an attachment that was probably meant as equity', () => {
  const codes = (query) => warningsFor(query, answerLive([query], null)[0]).map(({ code }) => code);
  expect(codes(ask('coupon=4%; excess-spread=0.6%', '0.5%'))).toEqual(['almost_equity']);
  expect(codes(ask('coupon=4%; excess-spread=0.6%', '0%'))).toEqual([]);
});

test('a disagreement gives all three models', () => {
  const query = ask('model=market');
  const [warning] = warningsFor(query, ...answerLive([query, ...inOtherModels(query)], null));
  expect(warning.message).toMatch(/market 25\.8%, published 12\.5%, correlated 37\.7%/);
});
