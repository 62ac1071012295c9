import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cli, cliJson, scratchFolder } from '../support/cli';
import { expectWithin } from '../support/engine';
import { SMALL_BUILD } from '../support/small-grid';

const folder = scratchFolder();
const [tape, config] = ['tape.csv', 'fund.yaml'].map((name) => join(folder, name));
const writeTape = (length) =>
  writeFileSync(
    tape,
    [
      'issuer,par amount,rating,industry',
      ...Array.from({ length }, (_, i) => `Secret ${i},${7001 + 500 * i},B,Hidden ${i % 3}`),
    ].join('\n'),
  );
writeTape(25);
writeFileSync(config, 'paths: 400\npools:\n  Fund A:\n    file: tape.csv\n');
const built = cli('build', '--out', folder, '--config', config, ...SMALL_BUILD);
const ask = (maturity, ...flags) =>
  cliJson(
    'var',
    '--maturity',
    maturity,
    '--attach',
    '14%',
    '--detach',
    '18%',
    '--grid',
    folder,
    ...flags,
  );

test('the build warns of what it publishes, and stores no names', () => {
  expect(built.stderr).toMatch(/"Fund A"\. Publishing it publishes/);
  for (const name of ['grid.json', 'grid.csv']) {
    const text = readFileSync(join(folder, name), 'utf8');
    expect([text.includes('Fund A'), /Secret|Hidden/.test(text)]).toEqual([true, false]);
  }
});

test('a name is looked up, and agrees with its tape run live', () => {
  const stored = ask('5.5', '--rating', 'fund a');
  const live = ask('5.5', '--pool', tape, '--mode', 'live');
  expect(stored).toMatchObject({ rating: 'Fund A', method: 'exact', paths: 400 });
  expectWithin(stored.final_var_97_1y, live.final_var_97_1y, 1e-5);
  expectWithin(stored.standard_error, live.standard_error, 0.6 * live.standard_error);
});

test("outside the grid, the stored pool gives exactly the tape's result", () => {
  const stored = ask('13', '--rating', 'Fund A');
  expect(stored.method).toBe('live');
  expect(stored.final_var_97_1y).toBe(ask('13', '--pool', tape).final_var_97_1y);
});

test("a changed tape under the same name gets none of the grid's numbers", () => {
  writeTape(24);
  expect(ask('5.5', '--rating', 'Fund A', '--config', config, ...SMALL_BUILD).method).toBe('live');
});
