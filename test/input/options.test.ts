import { ASSUMPTION_NAMES, DEFAULT_ASSUMPTIONS as DEFAULTS } from '../../src/credit/assumptions';
import { PRESETS } from '../../src/credit/presets';
import { formatAssumption, parseAssumption } from '../../src/input/assumption-values';
import { parseOptions, splitOptionText } from '../../src/input/options';

const parse = (text) => parseOptions(splitOptionText(text), DEFAULTS);

test('names take any case and separator; values any common spelling', () => {
  const text =
    ' Model = Correlated; MODE=live;recovery concentration=fixed; coupon=450 bp; rate=2,5%; repricing=FALSE;';
  expect(parse(text)).toEqual({
    mode: 'live',
    given: ['model', 'recovery_concentration', 'rate', 'coupon', 'repricing'],
    assumptions: {
      ...DEFAULTS,
      model: 'correlated',
      recovery_concentration: 'fixed',
      coupon: 0.045,
      rate: 0.025,
      repricing: false,
    },
  });
});

test('part of a table keeps the rest', () => {
  expect(parse('pd=B=2,93%, bbb: 0.0014').assumptions).toEqual(PRESETS.report.assumptions);
});

test('a preset is the base, wherever it is named', () => {
  const { assumptions } = parse('pd=AA=1%; config=crisis-2008');
  expect(assumptions.pd).toMatchObject({ AA: 0.01, B: 0.0409 });
});

test.each(ASSUMPTION_NAMES)('%s reads back as it is shown', (name) => {
  const text = formatAssumption(name, DEFAULTS[name]);
  expect(parseAssumption(name, text, DEFAULTS)).toEqual(DEFAULTS[name]);
});

test.each([
  ['corelation=0.3', /Did you mean correlation\?/],
  ['correlation=1.5', /correlation 1.5 is out of range.*0% to 99%/],
  ['price=95', /type 95%/],
  ['loans=10.5', /loans .*whole number/],
  ['model=', /model is blank.*published, correlated or market/],
  ['model=published; model=correlated', /twice/],
  ['live', /name=value/],
  ['pd=B+=3%', /no class "B\+"/],
  ['spread-volatility=0.011', /in bp/],
  ['constructor=1', /Unknown option/],
])('%s is refused with a remedy', (text, message) => {
  expect(() => parse(text)).toThrow(message);
});

test("a correlation or recovery sets the market model's too, unless that is given as well", () => {
  expect(parse('correlation=basel-corporate; recovery=45%').assumptions).toMatchObject({
    market_correlation: 'basel-corporate',
    market_recovery: 0.45,
  });
  expect(parse('correlation=30%; market-correlation=10%').assumptions).toMatchObject({
    correlation: 0.3,
    market_correlation: 0.1,
    market_recovery: 0.65,
  });
  expect(parse('market-recovery=70%').assumptions.recovery).toBe(0.5);
});

test("a sector's correlation is held against the chosen model's own", () => {
  expect(parse('model=market; sector-correlation=15%').assumptions.sector_correlation).toBe(0.15);
  expect(() => parse('model=market; sector-correlation=10%')).toThrow(/below correlation 12%/);
});

test('the market model refuses a copula, and a floor that is not in basis points', () => {
  expect(() => parse('model=market; copula=nig')).toThrow(/market model is Gaussian/);
  expect(() => parse('premium-floor=0.013')).toThrow(/Give it in bp/);
  expect(parse('premium-floor=1.5%').assumptions.premium_floor).toBe(150);
});
