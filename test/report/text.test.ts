import { clipped, clippedName } from '../../src/report/clipped-text';
import { compactMoney, roundMoney } from '../../src/report/figure-text';

test.each([
  [7_204_999, '7.20m', '7.2m'],
  [143_460_000, '143.5m', '143m'],
  [-2_345_000_001, '-2.35bn', '-2.35bn'],
  [999_800, '999,800', '1m'],
  [-0.001, '0.00', '-0.001'],
])('%d is %s in a headline, and %s in a chart', (amount, headline, label) => {
  expect([roundMoney(amount), compactMoney(amount)]).toEqual([headline, label]);
});

test("a shortened name keeps its class, and users' text cannot turn a line backwards", () => {
  expect(clippedName('a very long name of a deal, class d', 20)).toBe('a very long… class d');
  expect(clipped('short\u202Ename', 20)).toBe('short name');
});
