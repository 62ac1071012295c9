import { departures } from './departures';
import { createProgram, library } from './product';
import { readJson, RECORDS } from './records';

test('every command keeps its arguments and flags, with their defaults and choices', () => {
  const commands = createProgram().commands.map((command) => ({
    name: command.name(),
    requiredArguments: command.registeredArguments.filter(({ required }) => required).length,
    requiredFlags: command.options.filter(({ mandatory }) => mandatory).length,
    flags: command.options.map((option) => ({
      flag: option.long,
      takesValue: option.required,
      default: option.defaultValue,
      choices: option.argChoices?.map((choice) => ({ choice })),
    })),
  }));
  expect(departures(readJson(RECORDS, 'flags.json'), { commands })).toEqual([]);
});

describe('the library', () => {
  const { exports, calls } = readJson(RECORDS, 'library.json');

  test.each(Object.entries(exports))('exports %s as a %s', (name, type) => {
    expect(typeof library[name]).toBe(type);
  });

  test('gives the released answers', () => {
    const answers = calls.map(({ tranche, options }) => ({
      tranche,
      options,
      answer: library.trancheRisk(tranche, options),
    }));
    expect(departures(calls, answers)).toEqual([]);
  });

  test('throws InputError for bad input', () => {
    const tranche = { ...calls[0].tranche, rating: 'X' };
    expect(() => library.trancheRisk(tranche)).toThrow(library.InputError);
  });
});
