import { tableSource } from '../../../src/library/tables';
import { readDefaultCurves } from '../../../src/pricing/input/default-curves';

const read = (data) => readDefaultCurves(tableSource('curves', data.replaceAll('|', '\n')));

test.each([
  'year,AAA,BBB,CCC|1,0,0.15,26|2,0.03,0.4,36',
  'Time horizon,Aaa,Baa,Caa-C|Year 2,0.03,0.4,36|Year 1,0,0.15,26',
  'Average cumulative default rates (%)|,Time horizon (years)|Rating,1,2|AAA,0.00,0.03|BBB,0.15,0.40|CCC/C,26,36|Investment grade,0.08,0.2|Sources: a study, 2023, table 7, page 2',
  'Rating\\Year;1Y;2Y|Aaa;0%;0,03%|Baa;0,15%;0,4%|Caa-C;26%;36%|Ca-C;50%;60%',
  ',Year 1,Year 2|AAA (sf),0,0.03|BBB (sf),0.15,0.4|CCC (sf),26,36',
])('%s', (data) => {
  expect(read(data).curves).toEqual({
    years: [1, 2],
    ratings: [
      { rating: 'AAA', pds: [0, 0.0003] },
      { rating: 'BBB', pds: [0.0015, 0.004] },
      { rating: 'CCC', pds: [0.26, 0.36] },
    ],
  });
});

test('a row that is no rating is listed', () => {
  expect(read('Rating,1,2|A,1,2|B,3,4|All rated,2,3').notices).toEqual([
    expect.stringContaining('skipped row 4 (no rating)'),
  ]);
});

test.each([
  ['Rating,1,2|A,2,1|B,3,4', 'row 2, A in year 2 is below the year before'],
  ['Rating,1,2|A,1,2|B,3,n/a', 'row 3, B in year 2 is blank'],
  ['Rating,1,2|A,1,2|A,3,4', 'given twice'],
  ['Rating,1,2|A,0.01,0.02|B,0.03,0.04', 'percent or fractions'],
  ['When,A,B|1,2,3', 'column: year=HEADING'],
])('%s is refused', (data, message) => {
  expect(() => read(data)).toThrow(message);
});
