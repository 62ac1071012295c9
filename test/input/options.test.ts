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
  ['model=', /model is blank.*published or correlated/],
  ['model=published; model=correlated', /twice/],
  ['live', /name=value/],
  ['pd=B+=3%', /no class "B\+"/],
  ['spread-volatility=0.011', /in bp/],
  ['constructor=1', /Unknown option/],
])('%s is refused with a remedy', (text, message) => {
  expect(() => parse(text)).toThrow(message);
});
