import { DEFAULT_ASSUMPTIONS } from '../../src/credit/assumptions';
import { batchSchema } from '../../src/input/batch';
import { readDelimitedText } from '../../src/input/table/delimited-text';
import { readTable } from '../../src/input/table/read-table';
import type { TableOptions } from '../../src/input/table/schema';

const assumptions = { ...DEFAULT_ASSUMPTIONS, coupon: 0.02, correlation: 0.3 };
const schema = batchSchema({ mode: 'live', assumptions });

function queriesOf(text: string, options: TableOptions = {}) {
  const sheet = readDelimitedText(Buffer.from(text), schema, options);
  return readTable('batch.csv', [sheet], schema, options).rows.map(({ value }) => value.query);
}

test.each([
  'rating,maturity,attach,detach\nB,5.5,0.14,0.18',
  'Detachment Point (%),Attach %,Maturity (years),Rating (S&P)\n18,14,5.5y,B (stable)',
  'Luottoluokitus;Juoksuaika (v);Alaraja;Yläraja\nB2;5,5 v;14 %;18,0 %\nYhteensä;5,5;14 %;18 %',
])('reads the same query from %j', (text) => {
  expect(queriesOf(text)).toEqual([
    {
      pool: { kind: 'rating', rating: 'B' },
      tranche: { maturity: 5.5, attach: 0.14, detach: 0.18 },
      mode: 'live',
      assumptions,
    },
  ]);
});

test("a row's model, coupon and price replace the settings, and blanks keep them", () => {
  const queries = queriesOf(
    'rating;maturity;attach;detach;model;Coupon (bp);Price (%)\n' +
      '2,5 %;5;0;1;Correlated;450;97,5\nB;5;0;1;;;\nB;5;0;1;;fair;',
  );
  expect(queries[0].pool).toEqual({ kind: 'pd', pd: 0.025 });
  expect(queries.map((query) => query.assumptions)).toEqual([
    { ...assumptions, model: 'correlated', coupon: 0.045, price: 0.975 },
    assumptions,
    { ...assumptions, coupon: null },
  ]);
});

test('a column that names another assumption stops the run until it is dealt with', () => {
  const text = 'rating,maturity,attach,detach,Recovery Rate (%)\nB,5,0,1,40';
  expect(() => queriesOf(text)).toThrow(/column E .* with --recovery\. .* add --ignore E/);
  expect(queriesOf(text, { ignore: ['E'] })[0].assumptions).toEqual(assumptions);
});

test.each([
  ['rating,Maturity (months),attach,detach\nB,36,0,1', 'Convert it to years'],
  ['rating,maturity,attach,detach\nB,5,18%,14%', 'row 2: attach 18% is not below detach 14%'],
  ['rating,maturity,attach,detach\nB,5,14,18', 'For 14 percent, type 14%'],
  ['rating,maturity,attach,detach\nB,5,€0.14,0.18', 'is an amount of money'],
  ['rating,maturity,attach,detach\nB,5,,0.18', 'column C ("attach"): attach is blank'],
])('refuses %j', (text, message) => {
  expect(() => queriesOf(text)).toThrow(message);
});
