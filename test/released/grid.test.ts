/** The released grid. Its answers and its `verify` are among the records of the commands. */
import { generateKeyPairSync } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { publishingCli } from './add-in';
import { csvTable, departures, tableDepartures } from './departures';
import { library } from './product';
import { inputFolder, readJson, RECORDS, runIn } from './records';

const folder = inputFolder();
const textOf = (...path: string[]) => readFileSync(join(folder, ...path), 'utf8');
const without = (object: object, ...keys: string[]) =>
  Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key)));
const released = without(readJson(folder, 'grid.json'), 'format_version');

test('it opens whole', () => {
  expect(departures(released, library.parseGrid(textOf('grid.json')))).toEqual([]);
});

test("the library gives the command line's answers from it, stored and live", () => {
  const grid = library.parseGrid(textOf('grid.json'));
  for (const [mode, record] of [
    ['grid', 'var-grid.json'],
    ['live', 'var-grid-live.json'],
  ]) {
    const { output } = readJson(RECORDS, 'commands', record);
    const { final_var_97_1y, method, grid_id } = output;
    const answer = library.trancheRisk(output, { mode }, grid);
    expect(departures({ final_var_97_1y, method, grid_id }, answer)).toEqual([]);
  }
});

describe('site', () => {
  const main = publishingCli();

  test('publishes it under its id, whole and with its signature still good', () => {
    const { args, output, files } = readJson(RECORDS, 'site.json');
    expect(departures(output, JSON.parse(runIn(folder, args, main).stdout))).toEqual([]);
    expect(files.filter((path) => !existsSync(join(folder, 'site', path)))).toEqual([]);
    const index = readJson(folder, 'site/grids/index.json');
    expect(departures(readJson(folder, 'site-index.json'), index)).toEqual([]);

    const published = gunzipSync(
      readFileSync(join(folder, `site/grids/${output.grid_id}.json.gz`)),
    );
    expect(departures(released, library.parseGrid(published.toString()))).toEqual([]);
    writeFileSync(join(folder, 'published.json'), published);
    writeFileSync(join(folder, 'published.json.sig'), textOf('grid.json.sig'));
    const verify = 'verify published.json --public-key public-key.pem --sample 1 --json';
    expect(JSON.parse(runIn(folder, verify.split(' ')).stdout).passed).toBe(true);
  });
});

describe('a fresh build with the same flags', () => {
  const { args, output, warnings } = readJson(RECORDS, 'build.json');
  let run;
  beforeAll(() => {
    const { privateKey } = generateKeyPairSync('ed25519');
    const pem = privateKey.export({ type: 'pkcs8', format: 'pem' });
    writeFileSync(join(folder, 'private-key.pem'), pem);
    run = runIn(folder, args);
  }, 300_000);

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
