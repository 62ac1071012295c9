import { readQuery, readSettings } from '../../src/addin/functions/arguments';
import { DEFAULT_ASSUMPTIONS } from '../../src/credit/assumptions';

const BASE = { ...DEFAULT_ASSUMPTIONS, loans: 50 };
const UNCHANGED = { mode: 'auto', assumptions: BASE, given: [] } as const;
const CELLS = { rating: 'B', maturity: 5.5, attach: 0.14, detach: 0.18 };
const EXCEL_ERROR = { code: '#DIV/0!' };

describe('options', () => {
  test.each([null, '', ' ', 0])('blank as %j means none', (blank) => {
    expect(readSettings([[blank]], BASE)).toEqual(UNCHANGED);
    expect(readSettings(Array(3).fill([blank, blank]), BASE)).toEqual(UNCHANGED);
  });

  test.each([null, '', 0])('a range equals text, skipping rows blank as %j', (blank) => {
    const range = [
      ['Mode', 'live'],
      [blank, blank],
      ['correlation', 0.3],
      ['repricing', false],
    ];
    const expected = {
      mode: 'live',
      assumptions: { ...BASE, correlation: 0.3, market_correlation: 0.3, repricing: false },
      given: ['correlation', 'repricing'],
    };
    expect(readSettings(range, BASE)).toEqual(expected);
    expect(readSettings([['mode=live; correlation=30%; repricing=off']], BASE)).toEqual(expected);
  });

  test.each([null, '', 0])('a value left blank as %j is never read as zero', (blank) => {
    expect(() => readSettings([['correlation', blank]], BASE)).toThrow(/^correlation is blank/);
    expect(() => readSettings([['pd', blank]], BASE)).toThrow(/^pd /);
  });

  test('zero is taken as text, or where it changes nothing', () => {
    expect(readSettings([['correlation', '0']], BASE).assumptions.correlation).toBe(0);
    expect(readSettings([['rate', 0]], BASE)).toEqual({ ...UNCHANGED, given: ['rate'] });
  });

  test.each(['market-recovery', 'premium-floor', 'recovery-slope', 'pd-shape'])(
    'a 0 for %s may be a blank',
    (name) => {
      expect(() => readSettings([[name, 0]], BASE)).toThrow(new RegExp(`^${name} `));
    },
  );

  test("a 0 is refused under its own name where it would change only the model's own value", () => {
    const base = { ...BASE, recovery: 0 };
    expect(readSettings([['recovery', 0]], base).assumptions.recovery).toBe(0);
    expect(() => readSettings([['recovery', 0]], { ...base, model: 'market' })).toThrow(
      /^recovery is blank/,
    );
    expect(() => readSettings([['excess-spread', 0]], { ...base, excess_spread: 0.006 })).toThrow(
      /^excess-spread is blank/,
    );
  });

  test.each([
    [[['model=published'], ['model=correlated']], 'options is 2×1'],
    [[[null, 0.3]], 'the value 0.3 without a name'],
    [[['pd', EXCEL_ERROR]], 'options refers to a cell with an error'],
    [[[7]], 'Write name=value'],
  ])('%j is refused', (options, message) => {
    expect(() => readSettings(options, BASE)).toThrow(message);
  });
});

describe('arguments', () => {
  test('a rating of 0 is refused, and the remedy works', () => {
    expect(() => readQuery({ ...CELLS, rating: 0 }, UNCHANGED)).toThrow('AAA or the text "0%"');
    expect(readQuery({ ...CELLS, rating: '0%' }, UNCHANGED).pool).toEqual({ kind: 'pd', pd: 0 });
  });

  test.each(Object.keys(CELLS))('%s names itself when blank or an error', (name) => {
    for (const cell of [null, '', EXCEL_ERROR]) {
      expect(() => readQuery({ ...CELLS, [name]: cell }, UNCHANGED)).toThrow(
        new RegExp(`^${name} `),
      );
    }
  });
});
