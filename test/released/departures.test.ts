import { csvTable, departures, tableDepartures } from './departures';

const published = { model: 'published', names: ['B'], var: 0.125 };
const RECORD = {
  var: 0.125,
  paths: null,
  source: 'return',
  engine_version: '0.1.0',
  warnings: ['The two models differ.'],
  quantiles: [0.1, 0.2],
  surfaces: [published],
};

test.each([
  ['rounding', { var: 0.125 + 1e-12 }],
  ['a new field', { added: 1 }],
  ['a new version', { engine_version: '0.2.0' }],
  ['reworded and further warnings', { warnings: ['The models differ.', 'Another.'] }],
  ["a new model's entry", { surfaces: [{ ...published, model: 'new', var: 0.3 }, published] }],
])('a result may have %s', (_, change) => {
  expect(departures(RECORD, { ...RECORD, ...change })).toEqual([]);
});

test.each([
  ['a moved number', { var: 0.125 + 1e-9 }],
  ['NaN', { var: NaN }],
  ['a number as text', { var: '0.125' }],
  ['a missing null', { paths: undefined }],
  ['another word', { source: 'loss' }],
  ['no version', { engine_version: undefined }],
  ['fewer warnings', { warnings: [] }],
  ['a longer plain list', { quantiles: [0.1, 0.2, 0.3] }],
  ["a model's entry missing", { surfaces: [{ ...published, model: 'new' }] }],
  ["a model's entry changed", { surfaces: [{ ...published, var: 0.3 }] }],
])('a result may not have %s', (_, change) => {
  expect(departures(RECORD, { ...RECORD, ...change })).toHaveLength(1);
});

test.each([
  ['a last column and row', 'var,warnings,new\n0.1,Careful,1\n0.2,,2', true],
  ['a reworded warning', 'var,warnings\n0.1,Take care', true],
  ['a column put between', 'var,new,warnings\n0.1,1,Careful', false],
  ['a row put first', 'var,warnings\n0.2,Careful\n0.1,Careful', false],
  ['a lost warning', 'var,warnings\n0.1,', false],
  ['a lost row', 'var,warnings', false],
])('a table with %s', (_, text, allowed) => {
  const found = tableDepartures(csvTable('var,warnings\n0.1,Careful'), csvTable(text));
  expect(found.length === 0).toBe(allowed);
});
