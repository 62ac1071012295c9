import { DEFAULT_ASSUMPTIONS } from '../../../src/credit/assumptions';
import { noticesOf } from '../../../src/input/table/reading';
import { tableSource } from '../../../src/library/tables';
import { readPricingTape, splitTenors } from '../../../src/pricing/input/pricing-tape';

const data = 'Ticker,Par,3Y,5Y,7Y,5Y change\nNarrow,1,60,80,90,2\nWide,2,400,500,550,-3\n';
const noticesFor = (tenor) =>
  noticesOf(readPricingTape(tableSource('tape', { data, tenor }), DEFAULT_ASSUMPTIONS).reading);

test('tenors may be spaced freely, but not repeat', () => {
  expect(splitTenors('6 M, 3Y 5Y,')).toEqual(['6M', '3Y', '5Y']);
  expect(splitTenors('6 months, 3-year 5 Yr')).toEqual(['6months', '3year', '5Yr']);
  expect(() => splitTenors('5Y,60M')).toThrow('60M twice');
});

test('with several tenors, only the columns that none of them reads are unread', () => {
  expect(noticesFor('3Y,5Y')).toEqual([
    'tape: did not read columns E ("7Y"), F ("5Y change").',
    'tape: columns C ("3Y"), D ("5Y") are read as CDS spreads, in bp unless marked. Hazards are bootstrapped from them.',
  ]);
});

test('one tenor gives a flat hazard', () => {
  expect(noticesFor('5Y')).toContainEqual(expect.stringMatching('The hazard is spread /'));
});
