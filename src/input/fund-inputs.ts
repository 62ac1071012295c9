/** The file of what only the fund can supply for its Finnish solvency limit. */
import {
  type ClassRisk,
  type Investment,
  needsDuration,
  OWN_STRESS_CLASS,
  RATE_CLASS,
} from '../capital/finnish-limit';
import { type FundInputs, pairName } from '../capital/finnish-view';
import { InputError, locating } from '../credit/input-error';
import type { Quantity } from '../credit/quantity';
import { parseQuantity } from './numbers';
import { byName } from './options';
import { DEBT_PORTION, DURATION, MONEY } from './solvency-holdings';
import { isBlank, parseChoice, quote } from './typed-value';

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

/** A key left blank counts as not given. */
export function parseFundInputs(content: unknown): FundInputs {
  const given = fieldsOf('the file', content, KEYS);
  if (Number(given.get('format_version') ?? FORMAT_VERSION) !== FORMAT_VERSION) {
    throw new InputError(
      `format_version must be ${FORMAT_VERSION}. Upgrade tranchevar, or correct the number.`,
    );
  }
  const each = <Item>(key: string, parse: (name: string, typed: unknown) => Item): Item[] =>
    entriesOf(key, given.get(key) ?? {}).map(([name, typed]) =>
      locating(`${key}: ${quote(name)}`, () => parse(name, typed)),
    );

  const pairs = each('correlations', parseCorrelation);
  if (new Map(pairs).size < pairs.length)
    throw new InputError('correlations give a pair twice. Keep one.');
  const special = given.get('special_classes');
  const hasRules = given.has('large_breach_of') || given.has('full_charge_on');
  return {
    correlations: new Map(pairs),
    otherInvestments: each('other_investments', (_, typed) => parseInvestment(typed)),
    specialClasses:
      special === undefined
        ? null
        : special === 'none'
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
      `${what} must hold lines of "name: value". See the template solvency-inputs.yaml.`,
    );
  }
  return Object.entries(typed).filter(([, value]) => !isBlank(value));
}

function fieldsOf(what: string, typed: unknown, keys: readonly string[]): Map<string, unknown> {
  return byName(entriesOf(what, typed), keys);
}

function parseCorrelation(pair: string, typed: unknown): [string, number] {
  const [one, other, ...more] = pair.split('/').map((name) => name.trim().toLowerCase());
  if (!one || !other || one === other || more.length > 0)
    throw new InputError('this is no pair. Name two classes, such as 6/9.');
  return [
    pairName(one, other),
    parseQuantity('correlation', typed, { unit: 'fraction', min: -1, max: 1 }),
  ];
}

function parseSpecialClass(name: string, typed: unknown): ClassRisk {
  if (!/^\p{L}[^/]*$/u.test(name))
    throw new InputError('its name must start with a letter, and have no slash.');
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
  if (fields.has('stress') && !classes.includes(OWN_STRESS_CLASS)) {
    throw new InputError(
      `stress is for class ${OWN_STRESS_CLASS} only; the others' are statutory. Leave it out.`,
    );
  }
  return {
    exposure: figure('exposure', SIGNED_MONEY),
    debtPortion: figure('debt_portion', DEBT_PORTION, 0),
    collateral: figure('collateral', MONEY, 0),
    issuer: fields.has('issuer') ? String(fields.get('issuer')).trim().toLowerCase() : null,
    places: [...new Set(classes)].map((riskClass) => ({
      riskClass,
      duration: needsDuration(riskClass)
        ? figure(riskClass === RATE_CLASS ? 'rate_duration' : 'spread_duration', DURATION)
        : 0,
      stress: riskClass === OWN_STRESS_CLASS ? figure('stress', DEBT_PORTION) : undefined,
    })),
  };
}
