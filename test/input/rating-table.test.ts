import { DEFAULT_ASSUMPTIONS } from '../../src/credit/assumptions';
import { parseConfiguration } from '../../src/input/configuration';
import { RATING_TABLE, ratingTableWarnings, withRatingTable } from '../../src/input/rating-table';
import { readTable } from '../../src/input/table/read-table';

function read(...rows) {
  const table = readTable('pds.csv', [{ rows: [['rating', 'pd'], ...rows] }], RATING_TABLE);
  const assumptions = withRatingTable(DEFAULT_ASSUMPTIONS, table);
  return { pd: assumptions.pd, warnings: ratingTableWarnings(assumptions, table) };
}

test('classes without a row keep their figures, and are named', () => {
  const { pd, warnings } = read(['B', '3%'], ['CCC/C', '30%']);
  expect(pd).toEqual({ ...DEFAULT_ASSUMPTIONS.pd, B: 0.03, CCC: 0.3 });
  expect(warnings).toEqual([expect.stringContaining('no row for AAA, AA, A, BBB or BB,')]);
});

test('a percentage without its sign is caught by the order of the PDs', () => {
  expect(read(['BBB', 0.14]).warnings[1]).toMatch(/BBB \(14%\) is above that of BB \(0.55%\)/);
});

test('a blank rating is called blank', () => {
  expect(() => read([null, '1%'])).toThrow(/rating is blank/);
});

test('a label that YAML read as a decimal number is refused', () => {
  expect(() => parseConfiguration({ label: 2027.1 })).toThrow(/in quotes/);
  expect(parseConfiguration({ label: 2027 }).notes.label).toBe('2027');
});
