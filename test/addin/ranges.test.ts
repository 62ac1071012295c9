import { asRange, broadcast } from '../../src/addin/functions/ranges';

const column = (...cells: unknown[]) => cells.map((cell) => [cell]);

test('a single value repeats down a column', () => {
  expect(broadcast({ a: column(1, 2), b: [['x']] })).toEqual(
    column({ a: 1, b: 'x' }, { a: 2, b: 'x' }),
  );
});

test('a column against a row makes a table', () => {
  const table = broadcast({ a: column('a', 'b'), b: [[1, 2, 3]] });
  expect(table.map((row) => row.map(({ a, b }) => `${a}${b}`).join())).toEqual([
    'a1,a2,a3',
    'b1,b2,b3',
  ]);
});

test('ranges of different lengths are refused, even where one would tile the other', () => {
  expect(() => broadcast({ rating: column(1, 2), x: [[0]], attach: column(1, 2, 3, 4) })).toThrow(
    'rating is 2×1 but attach is 4×1',
  );
  expect(() => broadcast({ a: [[1, 2]], b: [[1, 2, 3]] })).toThrow('a is 1×2 but b is 1×3');
});

test('a whole-column reference is refused', () => {
  expect(() => broadcast({ a: Array(1_048_576).fill([0]) })).toThrow('not to whole columns');
});

test.each([[null], [[]], [[[]]]])('%j is one blank cell', (argument) => {
  expect(asRange(argument)).toEqual([[null]]);
});
