import { tableSource } from '../../../src/library/tables';
import { readRatingScale } from '../../../src/structuring/input/rating-scale';

const read = (data) => readRatingScale(tableSource('scale', data.replaceAll('|', '\n')));
const PLAIN = 'rating,pd,spread (bp)|AAA,0.12%,77|BB,15.7%,332';

test.each([
  ['Rating,Cumulative default rate,Spread|AAA,0.12,77|BB,15.7,332', 'read as percent'],
  ['Ten-year scale|Rating,Aaa,Ba2|PD (%),0.12,15.7|Spread (bps),77,332', 'in a column'],
])('%s is the plain scale', (data, notice) => {
  expect(read(data)).toEqual({
    grades: read(PLAIN).grades,
    notices: expect.arrayContaining([expect.stringContaining(notice)]),
  });
});

test('a bad PD is refused by its row', () => {
  expect(() => read('rating,pd,spread|AAA,0.12%,77|BB,high,332')).toThrow('row 3: PD cannot be');
});
