/** The file of what only the fund can supply for its Finnish solvency limit. */
import {
  type ClassRisk,
  type Investment,
  needsDuration,
  OWN_STRESS_CLASS,
  RATE_CLASS,
} from '../finnish-limit';
import { type FundInputs, pairName } from '../finnish-view';
import { InputError, locating } from '../../credit/input-error';
import type { Quantity } from '../../credit/quantity';
import { parseQuantity } from '../../input/numbers';
import { byName } from '../../input/options';
import { MONEY } from '../../input/tranches/amounts';
import { DEBT_PORTION, DURATION } from './solvency-holdings';
import { isBlank, nameKey, parseChoice, quote } from '../../input/typed-value';

const FORMAT_VERSION = 1;
const SIGNED_MONEY: Quantity = { ...MONEY, min: -MONEY.max };

// prettier-ignore
const KEYS = [
  'format_version', 'correlations', 'special_classes', 'concentration_addon', 'large_breach_of', 'full_charge_on', 'other_investments',
];
// prettier-ignore
const INVESTMENT_KEYS = [
  'exposure', 'classes', 'rate_duration', 'spread_duration', 'stress', 'debt_portion', 'issuer', 'collateral',
];

/** A key left blank counts as not given; but a named investment or class must have its figures. */
export function parseFundInputs(content: unknown): FundInputs {
  const given = fieldsOf('the file', content, KEYS);
  if (Number(given.get('format_version') ?? FORMAT_VERSION) !== FORMAT_VERSION) {
    throw new InputError(
      `format_version must be ${FORMAT_VERSION}.`,
      'Upgrade tranchevar, or correct the number.',
    );
  }
  const each = <Item>(key: string, parse: (name: string, typed: unknown) => Item): Item[] =>
    entriesOf(key, given.get(key) ?? {}).map(([name, typed]) =>
      locating(`${key}: ${quote(name)}`, () => parse(name, typed)),
    );

  const pairs = each('correlations', parseCorrelation).filter((pair) => pair !== null);
  if (new Map(pairs).size < pairs.length)
    throw new InputError('correlations give a pair twice.', 'Keep one.');
  const special = given.get('special_classes');
  const hasRules = given.has('large_breach_of') || given.has('full_charge_on');
  return {
    correlations: new Map(pairs),
    otherInvestments: each('other_investments', (_, typed) => parseInvestment(typed)),
    specialClasses:
      special === undefined
        ? null
        : typeof special === 'string' && nameKey(special) === 'none'
          ? []
          : each('special_classes', parseSpecialClass),
    concentrationAddon: given.has('concentration_addon')
      ? parseQuantity('concentration_addon', given.get('concentration_addon'), MONEY)
      : null,
    breachRules: hasRules
      ? {
          large_breach_of: parseChoice('large_breach_of', given.get('large_breach_of'), [
            'investments',
            'limit',
          ]),
          full_charge_on: parseChoice('full_charge_on', given.get('full_charge_on'), [
            'whole-excess',
            'part-above',
          ]),
        }
      : null,
  };
}

function entriesOf(what: string, typed: unknown): [string, unknown][] {
  if (typeof typed !== 'object' || typed === null || Array.isArray(typed)) {
    throw new InputError(
      `${what} must hold lines of "name: value".`,
      'See the template solvency-inputs.yaml.',
    );
  }
  const entries = Object.entries(typed);
  // Between braces, YAML reads "a: 1,5" as a: 1 and a blank key 5.
  const stray = entries.find(([name, value]) => value === null && /^\d[\d.\s]*%?$/.test(name));
  if (!stray) return entries;
  throw new InputError(
    `a comma splits a number in ${what}.`,
    'Write it with a decimal point and no thousands commas.',
  );
}

function fieldsOf(what: string, typed: unknown, keys: readonly string[]): Map<string, unknown> {
  const entries = entriesOf(what, typed).map(
    ([name, value]) =>
      [parseChoice('a key', name.trim().replace(/[-\s]+/g, '_'), keys), value] as const,
  );
  return new Map([...byName(entries, keys)].filter(([, value]) => !isBlank(value)));
}

function parseCorrelation(pair: string, typed: unknown): [string, number] | null {
  const [one, other, ...more] = pair.split('/').map((name) => name.trim().toLowerCase());
  if (!one || !other || one === other || more.length > 0)
    throw new InputError('this is no pair.', 'Name two classes, such as 6/9.');
  if (isBlank(typed)) return null;
  return [
    pairName(one, other),
    parseQuantity('correlation', typed, { unit: 'fraction', min: -1, max: 1 }),
  ];
}

function parseSpecialClass(name: string, typed: unknown): ClassRisk {
  if (!/^\p{L}[^/]*$/u.test(name))
    throw new InputError('its name must start with a letter, and have no slash.', 'Rename it.');
  const fields = fieldsOf('it', typed, ['risk', 'expected_return']);
  const money = (key: string): number => parseQuantity(key, fields.get(key), SIGNED_MONEY);
  return {
    name: name.trim().toLowerCase(),
    risk: money('risk'),
    expected_return: money('expected_return'),
    offset: 0,
  };
}

function parseInvestment(typed: unknown): Investment {
  const fields = fieldsOf('it', typed, INVESTMENT_KEYS);
  const figure = (key: string, quantity: Quantity, ifAbsent?: number): number =>
    parseQuantity(key, fields.get(key) ?? ifAbsent, quantity);
  const classes = [fields.get('classes')]
    .flat()
    .map((each) =>
      parseQuantity('classes', each, { unit: 'count', min: 1, max: OWN_STRESS_CLASS }),
    );
  if (classes.length === 0) throw new InputError('classes is empty.', 'Give at least one.');
  if (fields.has('rate_duration') && !classes.includes(RATE_CLASS)) {
    throw new InputError(
      `rate_duration is for class ${RATE_CLASS}.`,
      'Add that class, or leave it out.',
    );
  }
  if (
    fields.has('spread_duration') &&
    !classes.some((each) => each !== RATE_CLASS && needsDuration(each))
  ) {
    throw new InputError('spread_duration is for classes 7 to 10.', 'Add one, or leave it out.');
  }
  if (fields.has('stress') && !classes.includes(OWN_STRESS_CLASS)) {
    throw new InputError(
      `stress is for class ${OWN_STRESS_CLASS} only; the others' are statutory.`,
      'Leave it out.',
    );
  }
  return {
    exposure: figure('exposure', SIGNED_MONEY),
    debtPortion: figure('debt_portion', DEBT_PORTION, 0),
    collateral: figure('collateral', MONEY, 0),
    issuer: fields.has('issuer') ? nameKey(String(fields.get('issuer'))) : null,
    places: [...new Set(classes)].map((riskClass) => ({
      riskClass,
      duration: needsDuration(riskClass)
        ? figure(riskClass === RATE_CLASS ? 'rate_duration' : 'spread_duration', DURATION)
        : 0,
      stress: riskClass === OWN_STRESS_CLASS ? figure('stress', DEBT_PORTION) : undefined,
    })),
  };
}
