import { tableSource } from '../../../src/library/tables';
import { quotesIn } from '../../../src/pricing/input/quotes/read-quotes';

const read = (data, options = {}, maturity = 5) =>
  quotesIn(tableSource('quotes', { data: data.replaceAll('|', '\n'), ...options }))(maturity);
const quotes = (spread, upfront) => [
  {
    attach: 0,
    detach: 0.03,
    spread: expect.closeTo(spread, 12),
    upfront: expect.closeTo(upfront, 12),
  },
  { attach: 0.03, detach: 0.07, spread: expect.closeTo(0.023, 12), upfront: 0 },
];
const [RUNNING, UPFRONT] = [quotes(0.1, 0), quotes(0.05, 0.259)];

const TENORS_DOWN =
  'Tenor,Tranche,Attachment,Detachment,Market_Spread_bps|3Y,Equity,0.0,3.0,900|3Y,Mezzanine,3.0,7.0,120|5Y,Equity,0.0,3.0,1000|5Y,Mezzanine,3.0,7.0,230';
const DATES = 'Date,0-3%,3-7%|2007-01-02,900,120|2007-01-03,1000,230';

test('a plain table needs no notice', () => {
  expect(read('attach,detach,spread (bp)|3%,7%,230|0%,3%,1000')).toEqual({
    quotes: RUNNING,
    notices: [],
  });
});

test.each([
  [TENORS_DOWN, 'read the 5Y quotes, since maturity is 5 years, and not 3Y'],
  [TENORS_DOWN, 'read as percent'],
  ['Maturity (years),Attach,Detach,Spread|5,0,3,1000|5,3,7,230|7,0,3,1100', 'not 7Y'],
  ['Tenor,attach,detach,spread|3Y,0,0.03,1000|3Y,0.03,0.07,230', 'for 3Y, but maturity is 5'],
  ['Tenor,0-3%,3-7%|3Y,900,120|5Y,1000,230', 'running spreads in bp'],
  ['Tranche quotes|;0–3;3–7|3 yr;900,5;120|5 yr;1000,0;230|Source: a dealer', 'caption in row 5'],
  ['Maturity,Equity 0% to 3%,Mezz 3% to 7%,7-10%|5,1000,230,n/a', 'skipped the 7–10%'],
  ['Tranche,3Y,5Y|0-3%,900,1000|3-7%,120,230', 'not 3Y'],
  [',3-year,5-year|0-3,900,1000|3-7,120,230', 'not 3Y'],
  ['Attach (%),Detach (%),Spread 5Y,Spread 7Y,Delta 5Y|0,3,1000,1100,20|3,7,230,300,6', 'Delta 5Y'],
  ['Maturity,Attach Pt,Detach Pt,Spread bps|5 Years,0,3,1000|5 Years,3,7,230', 'read as percent'],
  ['tranche_low,tranche_high,tenor,quote_bp|0,3,5,1000|3,7,5,230|0,3,7,1200', 'not 7Y'],
  ['Tenor,"[0,3]","[3%, 7%]"|5Y,1000,230|7Y,1100,300', 'not 7Y'],
  ['Tranche,3,5|0-3%,900,1000|3-7%,120,230', 'not 3Y'],
  ['Years,Lower,Upper,Spread|3,0,3,900|5,0,3,1000|5,3,7,230', 'not 3Y'],
  ['Attach,Detach,Spread (3Y),Spread (5Y)|0,3,900,1000|3,7,120,230', 'not 3Y'],
  ['Tranche,Par spread|-,%|0-3%,10|3-7%,230bp', 'units'],
  ['Maturity,5Y,,|Tranche,Spread|0-3%,1000|3-7%,230', 'above the headings'],
  ['Maturity,5Y,,|,0-3%,3-7%|Mid,1000,230', 'above the headings'],
  ['Tenor,0-3%,3-7%|5Y,990/1010,225/235 bp', 'mean of its bid and its ask'],
  ['Tranche,Bid,Ask|0-3%,990,1010|3-7%,225,235', 'mean of its bid and its ask'],
  ['Tranche,Equity,Mezz|Attachment,0,3|Detachment,3,7|3Y,900,120|5Y,1000,230', 'in a column'],
  [',0-3%,3-7%|Spread (%),10,2.3|Base correlation,20%,30%', 'which is no quote'],
])('%s is read, and says: %s', (data, notice) => {
  expect(read(data)).toEqual({
    quotes: RUNNING,
    notices: expect.arrayContaining([expect.stringContaining(notice)]),
  });
});

test.each([
  'attach,detach,spread,upfront|0,3,500,25.9|3,7,230,n/a',
  'Tranche,Running (bp),Market upfront (%)|0-3%,500,25.9|3-7%,230,',
  'Tranche,0-3%,3-7%|Upfront (%),25.9,0|Running spread (bp),500,230',
  'Tenor,Quote,0-3%,3-7%|3Y,Upfront,10,|3Y,Spread,500,120|5Y,Upfront,25.9,|5Y,Spread,500,230',
  'Tenor,0-3%,3-7%|5Y,25.9% + 500bp,230',
  'Tenor,0-3% upfront (%),0-3% running,3-7%|5Y,25.9,500,230',
  'Tranche,Fixed coupon,3Y upfront,5Y upfront|0-3%,500,10%,25.9%|3-7%,230,0,0',
  'Tranche,Quote type,Quote|0-3%,Upfront,25.9|0-3%,Running,500|3-7%,Spread,230',
])('%s has an upfront', (data) => {
  expect(read(data).quotes).toEqual(UPFRONT);
});

test.each([
  [DATES, 'quotes_for: "2007-01-03"', { quotes_for: '2007-01-03' }, RUNNING],
  ['Tenor,0-3%,3-7%|3Y,900,120|7Y,1000,230', 'quotes_for: 3Y', { quotes_for: '7 yr' }, RUNNING],
  ['Tenor,0-3%,3-7%|5Y,25.9%,230', 'equity_running: 500', { equity_running: 500 }, UPFRONT],
  ['Tenor,0-3%,3-7%|5Y,25.9,230', 'equity_running: 500', { equity_running: 500 }, UPFRONT],
  [',0-3% upfront,3-7%|5Y,25.9,230', 'equity_running: 500', { equity_running: 500 }, UPFRONT],
  [
    'Tranche,Coupon,Par spread|0-3%,500,1000|3-7%,100,230',
    'column: spread=',
    { column: ['spread=C'] },
    RUNNING,
  ],
  [
    'Tranche,Upfront,Par spread,Fixed coupon|0-3%,25.9%,1200,500|3-7%,0,230,230',
    'quotes_for: "Fixed coupon"',
    { quotes_for: 'Fixed coupon' },
    UPFRONT,
  ],
])('%s is refused with a remedy that works', (data, remedy, options, expected) => {
  expect(() => read(data)).toThrow(remedy);
  expect(read(data, options).quotes).toEqual(expected);
});

test.each([
  ['attach,detach,spread|0,0.03,1000|0.03,7,230', '0.03 could be percent or a fraction'],
  ['attach,detach,spread,upfront|0,3,500,0.5', '0.5 could be percent or a fraction'],
  ['Tenor,attach,detach,spread|3Y,0,3,900|5Y,0,3,1000|,3,7,230', 'row 4: the tenor is blank'],
  ['Tenor,attach,detach,spread,upfront|5Y,0%,3%,500,0.8|7Y,0%,3%,500,9', '0.8 could be percent'],
  ['attach,detach,coupon,5Y|0,3,500,25.9', 'the quote could be column C'],
  ['attach,detach,spread|0,3,900|0,3,1000', '0% to 3% is quoted twice'],
  ['Tenor,0-3%,3-7%|,%,bp|5Y,35,30', 'row 2 marks quotes in percent'],
  ['Tenor,0-3%,3-7%,0-100%|5Y,25.9,230,50', 'looks like an upfront'],
  ['Tranche,Spread|Equity,1000', 'the tranche has no points'],
  ['attach,detach,spread|7,3,900', 'row 2: attach 7% is not below detach 3%'],
  ['from,to,price|0,3,900', 'attach, detach, spread'],
])('%s is refused', (data, message) => {
  expect(() => read(data)).toThrow(message);
});

test('an upfront under the heading Spread is flagged', () => {
  expect(read('attach,detach,spread|0%,3%,25.9%|3%,7%,230').notices).toEqual([
    expect.stringMatching('looks like an upfront.*equity_running: 500'),
  ]);
});

test('a column that the user chooses is read, whatever its heading', () => {
  const data = 'attach,detach,Model spread|0%,3%,1000|3%,7%,230';
  expect(read(data, { column: ['spread=C'] }).quotes).toEqual(RUNNING);
});

test('the guess that bare numbers are percent can be turned off', () => {
  const keep = { keep: ['numbers'] };
  expect(read(TENORS_DOWN).notices.join()).toContain('To stop that, add keep: numbers');
  expect(() => read(TENORS_DOWN, keep)).toThrow(/row 4: detach.* 3 /);
  const upfront = (value) => `attach,detach,spread,upfront|0%,3%,500,${value}|3%,7%,230,`;
  expect(() => read(upfront(25.9), keep)).toThrow(/upfront 25.9/);
  expect(read(upfront(0.259), keep).quotes).toEqual(UPFRONT);
});

test('an index that has aged a quarter keeps its tenor', () => {
  expect(read(TENORS_DOWN, {}, 4.8).quotes).toEqual(RUNNING);
});

test('a lone unit under a heading is applied, and not taken for a caption', () => {
  expect(read('Tranche,Par spread|,%|0-3%,10|3-7%,2.3').quotes).toEqual(RUNNING);
});
