/** The released grid. Its answers and its `verify` are among the records of the commands. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { publishingCli } from './add-in';
import { departures } from './departures';
import { library } from './product';
import { inputFolder, readJson, RECORDS, runIn, without } from './records';

const folder = inputFolder();
const textOf = (...path: string[]) => readFileSync(join(folder, ...path), 'utf8');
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
