import { DEFAULT_ASSUMPTIONS } from '../../src/credit/assumptions';
import { parseOptions } from '../../src/input/options';
import { parsePool } from '../../src/input/pool';
import { parsePoolList } from '../../src/input/pool-list';

const FUND = { kind: 'warf', warf: 2900, name: 'Fund A' } as const;
const MIX = {
  kind: 'mix',
  parts: [
    { rating: 'BB', share: 0.205 },
    { rating: 'B+', share: 0.795 },
  ],
};

test.each([
  ['BB 20.5%, B+ 79.5%', MIX],
  ['b1: 79,5 %; Ba2: 20,5 %', MIX],
  ['79,5% B1,20,5% BB', MIX],
  ['BB=0.205,B+=0.795', MIX],
  ['BB 20.5, B+ 70, B1 9.5', MIX],
  ['B 100%', { kind: 'rating', rating: 'B' }],
  ['warf 2 720', { kind: 'warf', warf: 2720 }],
  [' FUND  a', FUND],
])('reads %j', (typed, pool) => {
  expect(parsePool(typed, [FUND])).toEqual(pool);
});

test.each([
  ['BB 20%, B 70%', /adds up to 90%/],
  ['BB 20%, BX 80%', /"BX 80%" is not a rating/],
  ['BB 120%, B -20%', /"B -20%" is not a rating/],
  ['B 90%, D 10%', /defaulted/],
  [2720, /"WARF 2720"/],
  ['WARF 2.720', /ambiguous/],
  ['WARF 20000', /out of range/],
  ['Fund Z', /unknown.*"Fund A"/],
])('refuses %j', (typed, message) => {
  expect(() => parsePool(typed, [FUND])).toThrow(message);
});

test('a configuration lists pools in a mapping or a list', () => {
  const source = { file: 'a.xlsx', tenor: '5Y', column: { rating: 'C' }, ignore: 'PD' };
  const entry = {
    name: 'Fund A',
    file: 'a.xlsx',
    options: { tenor: '5Y', column: ['rating=C'], ignore: ['PD'], keep: [] },
  };
  expect(parsePoolList({ 'Fund A': source })).toEqual([entry]);
  expect(parsePoolList([{ name: 'Fund A', ...source }])).toEqual([entry]);
  expect(parsePoolList({ X: { mix: { BB: '20.5%', 'B+': '79.5%' } } })).toEqual([
    { name: 'X', pool: MIX },
  ]);
});

test.each([
  [{ Ba2: 'B' }, /reads as a rating/],
  [{ '2%': 'B' }, /reads as a rating/],
  [{ 'B 50%': 'B' }, /reads as a rating/],
  [{ 'Fund A': 'B', funda: 'BB' }, /another pool has this name/],
  [{ X: { file: 'a.csv', warf: 1 } }, /file and warf/],
  [{ X: { warf: 1, tenor: '5Y' } }, /only to a file/],
  [[{ warf: 1 }], /no name/],
])('refuses the pools %j', (pools, message) => {
  expect(() => parsePoolList(pools)).toThrow(message);
});

test('correlation within sectors cannot be below that between them', () => {
  expect(() => parseOptions([['sector-correlation', '10%']], DEFAULT_ASSUMPTIONS)).toThrow(
    /10% is below correlation 20%/,
  );
});
