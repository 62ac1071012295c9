import { readTapeRange } from '../../src/addin/functions/tape-range';
import { DEFAULT_ASSUMPTIONS } from '../../src/credit/assumptions';

const read = (rows: unknown[][], options = '') =>
  readTapeRange(rows, [[options]], DEFAULT_ASSUMPTIONS);
const digest = (rows: unknown[][], options = '') => read(rows, options).pool.digest;
const withRecovery = (heading: string, first: unknown, second: unknown) => [
  ['Issuer', 'Par', 'Rating', heading],
  ['Ash', 100, 'B', first],
  ['Elm', 300, 'BB', second],
];

test.each([null, '', 0])(
  'blanks as %j: empty rows, names, and the unused one of rating and PD',
  (_) => {
    const tape = (blank: unknown) => [
      [blank, blank, blank, blank],
      ['Issuer', 'Par', 'Rating', 'PD'],
      [blank, 100, 'B', blank],
      [blank, 300, blank, 0.01],
      ['Total', 400, blank, blank],
      [blank, blank, blank, blank],
    ];
    expect(read(tape(_)).pool.obligors).toHaveLength(2);
    expect(read(tape(_))).toEqual(read(tape(null)));
  },
);

test('a 0 that could be a blank is refused until an option settles it', () => {
  const tape = withRecovery('Recovery', 0.6, 0);
  expect(() => read(tape)).toThrow(/^tape: row 3, column D.* is blank or 0.*zeros=blank/);
  expect(digest(tape, 'zeros=blank')).toBe(digest(withRecovery('Recovery', 0.6, null)));
  expect(digest(tape, 'zeros=zero')).toBe(digest(withRecovery('Recovery', 0.6, '0%')));
  expect(digest(tape, 'zeros=zero')).not.toBe(digest(tape, 'zeros=blank'));
});

test('a PD of 0 that is alone on its row is not dropped as an empty row', () => {
  expect(() => read([['PD'], [0.01], [0]])).toThrow('cannot be told from an empty row');
});

test('under a percent heading, 60 is 60% and 0.6 is refused, whatever other columns hold', () => {
  expect(digest(withRecovery('Recovery (%)', 60, 40))).toBe(
    digest(withRecovery('Recovery', 0.6, 0.4)),
  );
  const mixed = [
    ['PD (%)', 'Recovery (%)'],
    [2.5, 0.6],
  ];
  expect(() => read(mixed)).toThrow(/column B.* cannot tell 0.5 from 50%/);
});

test('amounts under an unknown heading are not silently taken as equal', () => {
  const tape = (heading: string) => [
    ['Rating', heading],
    ['B', 100],
    ['BB', 300],
  ];
  expect(() => read(tape('Held'))).toThrow('column=notional=B');
  expect(digest(tape('Held'), 'column=notional=Held')).toBe(digest(tape('Par')));
  expect(read(tape('Held'), 'ignore=Held').notices.join()).toContain('count as equal loans');
});

test("advice names the formula's options, and they work", () => {
  const tape = [
    ['3Y', '5Y'],
    [100, 200],
  ];
  expect(() => read(tape)).toThrow('tenor=5Y');
  expect(digest(tape, 'tenor=5Y; ignore=3Y')).toBe(digest([['CDS'], [200]]));
  expect(() => read(tape, 'tenor=long')).toThrow(/^tenor cannot be "long"/);
});

test('a cell in error is named, and an empty range refused', () => {
  expect(() => read(withRecovery('Recovery', 0.6, { code: '#N/A' }))).toThrow(/row 3.*an error/);
  expect(() => read([[0, 0]])).toThrow(/^tape: /);
});
