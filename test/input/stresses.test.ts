import { parseConfiguration } from '../../src/input/configuration';
import { parseStresses } from '../../src/input/stresses';

const year = (default_rate, premium_multiple) => ({ default_rate, premium_multiple });

test.each([
  ['defaults=8%; spreads=2', { 'defaults=8%; spreads=2': year(0.08, 2) }],
  [' Spreads = ×2,5 ; DEFAULTS=0.08; name=Hard landing;', { 'Hard landing': year(0.08, 2.5) }],
  ['spreads=3x', { 'defaults=2.87%; spreads=3': year(0.0287, 3) }],
  [{ defaults: '10%', spreads: undefined }, { 'defaults=10%; spreads=1': year(0.1, 1) }],
  [[2008, '2009-Trough', '2008'], { 2008: year(0.0409, 3.06), '2009-trough': year(0.1087, 6) }],
  [undefined, {}],
])('reads %j', (typed, stresses) => {
  expect(parseStresses(typed)).toEqual(stresses);
});

test('a name that every object has is a name like any other', () => {
  const stresses = parseStresses(['name=__proto__; spreads=2', 'name=toString; spreads=3']);
  expect(Object.keys(stresses)).toEqual(['__proto__', 'toString']);
});

test.each([
  ['defaults=8', /out of range.*type 8%/],
  ['defaults=0', /from 0.01% to 99%/],
  ['spreads=-1', /from 0.1 to 25/],
  ['spreads=200%', /a multiple of today's spreads/],
  ['defaults=8%, spreads=2', /not one term.*"defaults=8%; spreads=2/],
  ['recovery=30%', /no term "recovery". Use defaults, spreads or name/],
  ['spreads=2; spreads=3', /given twice/],
  ['2007', /no named stress.*2001, 2008, 2020 or 2009-trough/],
  ['name=2008; spreads=2', /already the name of a stress/],
  ['name=; spreads=2', /no name/],
  [['name=Mine; spreads=2', 'name=mine; spreads=3'], /Two stresses are named "mine"/],
  [[null], /it is no stress/],
])('refuses %j', (typed, message) => {
  expect(() => parseStresses(typed)).toThrow(message);
});

describe('a configuration', () => {
  test.each([
    [['2008', 'name=Slump; defaults=8%', { name: 'Panic', spreads: 4 }]],
    [{ 2008: null, Slump: 'defaults=8%', Panic: { spreads: 4 } }],
  ])('takes stresses as %j', (stresses) => {
    expect(parseConfiguration({ stresses }).stresses).toEqual({
      2008: year(0.0409, 3.06),
      Slump: year(0.08, 1),
      Panic: year(0.0287, 4),
    });
  });

  test('takes one stress without a list', () => {
    expect(parseConfiguration({ stresses: { defaults: '8%', spreads: 2 } }).stresses).toEqual({
      'defaults=8%; spreads=2': year(0.08, 2),
    });
  });

  test('names the stress that is wrong', () => {
    expect(() => parseConfiguration({ stresses: { Slump: { defaults: 'many' } } })).toThrow(
      /^stress "Slump": defaults cannot be "many"/,
    );
  });
});
