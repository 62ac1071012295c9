import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Subcommand } from '../../../grid-builder/cli/help';
import { createProgram } from '../../../grid-builder/cli/program';

const commands = () => createProgram().commands as Subcommand[];
const NAMES = commands().map((command) => command.name());

/** What the command line prints for a request for help. */
function help(...args: string[]) {
  const program = createProgram();
  let text = '';
  for (const command of [program, ...program.commands]) {
    command.configureOutput({ writeOut: (part) => (text += part) });
  }
  expect(() => program.parse(args, { from: 'user' })).toThrow(
    expect.objectContaining({ exitCode: 0 }),
  );
  return text;
}

const overlong = (text: string) => text.split('\n').filter((line) => line.length > 100);
const flagsIn = (text: string) => text.match(/(?<=^ {2})--[\w-]+/gm)!;

test('the first page of help fits 100 columns, and lists every command', () => {
  const text = help('--help');
  expect(overlong(text)).toEqual([]);
  for (const name of NAMES) expect(text).toContain(`\n  ${name} `);
});

test('a misspelt flag is matched with flags that only --help-all lists', () => {
  const program = createProgram();
  program.commands.forEach((command) => command.configureOutput({ writeErr: () => {} }));
  expect(() => program.parse(['batch', 'a.csv', '--recovry', '1'], { from: 'user' })).toThrow(
    'Did you mean --recovery?',
  );
});

describe.each(NAMES)('%s', (name) => {
  const command = commands().find((each) => each.name() === name)!;
  const flags = command.options.map(({ long }) => long).filter((flag) => flag !== '--help-all');

  test('--help fits one screen, with the example before the common flags', () => {
    const text = help(name, '--help');
    expect(overlong(text)).toEqual([]);
    expect(text.split('\n').length).toBeLessThanOrEqual(32);
    expect(text.split('\n\n')[1]).toBe(`Example:\n  ${command.example}`);
    expect(flagsIn(text)).toEqual([
      ...command.options.filter(({ mandatory }) => mandatory).map(({ long }) => long),
      ...command.introduction.common.map((flag) => `--${flag}`),
    ]);
    expect(text.includes('--help-all')).toBe(flagsIn(text).length < flags.length);
  });

  test('--help-all fits 100 columns, and lists every flag once', () => {
    const text = help(name, '--help-all');
    expect(overlong(text)).toEqual([]);
    expect(flagsIn(text).sort()).toEqual(flags.sort());
  });

  test('no help text leans on the one before it', () => {
    const meanings = command.allSections().flatMap(([, rows]) => rows.map(([, text]) => text));
    expect(meanings.filter((text) => /^(The same|Its|Their|That|Of)\b|^$/.test(text))).toEqual([]);
  });

  test('the example parses, and the shipped files that it names exist', () => {
    const words = command.example.split(/[\s\\]+/).slice(1);
    const program = createProgram();
    const run = jest.fn();
    program.commands.forEach((each) => each.action(run));
    program.parse(words, { from: 'user' });
    expect(run).toHaveBeenCalledTimes(1);

    const shipped = words.filter((word) => word.startsWith('assets/'));
    expect(shipped.filter((path) => !existsSync(join(__dirname, '../../..', path)))).toEqual([]);
  });
});
