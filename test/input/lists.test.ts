import { splitList, splitPairs } from '../../src/input/lists';

test.each([
  ['0, 0, 8%', ['0', '0', '8%']],
  ['12%,6%,6%', ['12%', '6%', '6%']],
  ['0; 0,8%; 1,5 %', ['0', '0,8%', '1,5 %']],
  ['A,Ö,3M', ['A', 'Ö', '3M']],
  [0.25, ['0.25']],
])('the list %j', (typed, entries) => {
  expect(splitList('list', typed)).toEqual(entries);
});

test.each(['0,8%', '0,0,8%', '12%,0,6%', '0, 0,8%', '1%; 2%,0,6%'])('%j is ambiguous', (typed) => {
  expect(() => splitList('defaults', typed)).toThrow(/^defaults .* is ambiguous/);
});

test('names make decimal commas plain', () => {
  expect(splitPairs('list', 'junior=60,5,senior=10')).toEqual([
    ['junior', '60,5'],
    ['senior', '10'],
  ]);
});
