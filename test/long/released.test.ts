/** The two slowest runs of release 0.1.0. test/released has the rest. */
import { generateKeyPairSync } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { csvTable, departures, tableDepartures } from '../released/departures';
import { library } from '../released/product';
import { inputFolder, readJson, RECORDS, repeatCommand, runIn, without } from '../released/records';

const folder = inputFolder();
const textOf = (path: string) => readFileSync(join(folder, path), 'utf8');
const released = without(readJson(folder, 'grid.json'), 'format_version');

test('validate is as released', () => {
  expect(repeatCommand(folder, 'validate.json')).toEqual([]);
});

describe('a fresh build with the same flags', () => {
  const { args, output, warnings } = readJson(RECORDS, 'build.json');
  let run;
  beforeAll(() => {
    const { privateKey } = generateKeyPairSync('ed25519');
    const pem = privateKey.export({ type: 'pkcs8', format: 'pem' });
    writeFileSync(join(folder, 'private-key.pem'), pem);
    run = runIn(folder, args);
  });

  test('prints the same', () => {
    const printed = JSON.parse(run.stdout);
    expect(departures(without(output, 'grid_id', 'check', 'files'), printed)).toEqual([]);
    expect(printed.files).toEqual(expect.arrayContaining(output.files));
    expect(run.warnings.length).toBeGreaterThanOrEqual(warnings.length);
    // The check samples every model that the grid holds, so a new one changes its figures.
    for (const figure of Object.keys(output.check))
      expect(printed.check[figure]).toBeGreaterThan(0);
    expect(printed.grid_id).toBe(readJson(folder, 'built/grid.json').grid_id);
  });

  test('has the same cells', () => {
    const built = library.parseGrid(textOf('built/grid.json'));
    expect(departures(without(released, 'grid_id', 'check'), built)).toEqual([]);
  });

  test('has the same rows in grid.csv', () => {
    const sample = readFileSync(join(RECORDS, 'grid-sample.csv'), 'utf8');
    // The first five columns name a cell.
    const keyOf = (line: string) => line.split(',', 5).join();
    const lines = new Map(
      textOf('built/grid.csv')
        .split(/\r?\n/)
        .map((line) => [keyOf(line), line]),
    );
    const found = sample.split('\n').map((line) => lines.get(keyOf(line)));
    const expected = sample.replaceAll(output.grid_id, JSON.parse(run.stdout).grid_id);
    expect(tableDepartures(csvTable(expected), csvTable(found.join('\n')))).toEqual([]);
  });
});
