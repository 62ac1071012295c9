import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { inputFolder } from '../released/records';
import { defaultGridPath } from '../support/default-grid';
import { cli, cliJson, scratchFolder } from '../support/cli';
import { SMALL_BUILD } from '../support/small-grid';
import { SITE_URL, useChromium } from './support/host';
import { textOf } from './support/pane';

const site = scratchFolder();
const released = inputFolder();
const open = useChromium(site);
const ASSUMPTIONS = [...SMALL_BUILD, '--recovery', '30%', '--model', 'market'];
let gridId: string;
beforeAll(() => {
  gridId = cliJson('site', '--url', SITE_URL, '--out', site, ...ASSUMPTIONS).grid_id;
});

test('every address in the manifest is a file of the site, and each icon has its size', () => {
  const manifest = readFileSync(join(site, 'manifest.xml'), 'utf8');
  const paths = manifest
    .split(SITE_URL)
    .slice(1)
    .map((rest) => rest.split('"')[0]);
  expect(paths).toEqual(expect.arrayContaining(['index.html', 'addin.js', 'functions.json']));
  expect(paths.filter((path) => !existsSync(join(site, path)))).toEqual([]);

  const pngWidth = (path: string) => readFileSync(join(site, path)).readUInt32BE(16);
  for (const icon of paths.filter((path) => path.endsWith('.png'))) {
    expect(icon).toBe(`icons/icon-${pngWidth(icon)}.png`);
  }
});

test('the functions start from a small script, and the grid is within the limit of Office on the web', () => {
  expect(statSync(join(site, 'addin.js')).size).toBeLessThan(250_000);
  expect(gzipSync(readFileSync(defaultGridPath())).length).toBeLessThan(5_000_000);
});

test("live answers and the pane use the site's assumptions", async () => {
  const tranche = '--rating B --maturity 15 --attach 14% --detach 18%'.split(' ');
  const expected = cliJson('var', ...tranche, ...ASSUMPTIONS).final_var_97_1y;
  expect(expected).not.toBeCloseTo(cliJson('var', ...tranche).final_var_97_1y, 3);

  const { page, cell } = await open();
  expect(await cell('B', 15, 0.14, 0.18)).toBeCloseTo(expected, 10);
  await page.getByText(gridId).waitFor();
  expect(await page.getByRole('combobox', { name: 'Model' }).inputValue()).toBe('market');
  expect(await textOf(page, 'Result', 'Method')).toMatch(
    /notional\s+Market model\s+\S+\s+Method: exact/,
  );
});

test('a grid from before the market model is published with the recovery that built it', () => {
  const publish = (...flags: string[]) =>
    cli(
      'site',
      '--url',
      SITE_URL,
      '--grid',
      join(released, 'grid.json'),
      '--out',
      join(released, 'site'),
      ...flags,
    );
  expect(publish('--recovery', '50%').status).toBe(0);
  expect(publish('--market-recovery', '40%').stderr).toContain('(market-recovery)');
});

test.each([
  [['--url', 'http://addin.test'], '--url must start with https://'],
  [['--url', SITE_URL, '--namespace', 'A B'], '--namespace cannot be "A B"'],
  [
    ['--url', SITE_URL, '--recovery', '30%'],
    'built with other assumptions (recovery, market-recovery)',
  ],
])('%j is refused, and no file is written', (flags, message) => {
  const out = join(site, 'refused');
  const { status, stderr } = cli('site', ...flags, '--grid', defaultGridPath(), '--out', out);
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining(message) });
  expect(existsSync(out) ? readdirSync(out) : []).toEqual([]);
});
