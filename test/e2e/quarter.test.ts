/** One real quarter on the smallest grid. Its tests run in order, each from where the last left off. */
import { spawn, spawnSync } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { CLI, cliIn, scratchFolder } from '../support/cli';
import { folderContent } from '../support/folder-content';
import { writeTinyGrid } from '../support/tiny-grid';
import { findChromium } from './support/find-chromium';

const home = scratchFolder();
const at = (path: string) => join(home, 'risk', path);
const json = (path: string) => JSON.parse(fs.readFileSync(at(path), 'utf8'));
const inRisk = (words: string) => cliIn(at('.'), ...words.split(' '));
const quarter = () => {
  const { status, stdout, stderr } = cliIn(home, 'quarter', 'risk/quarter.yaml', '--json');
  if (status === 2) throw new Error(stderr);
  return { status, stderr, ...JSON.parse(stdout) };
};

const SITE = 'https://addin.example.com/';
const NOTES = `Name,Rating,Par,WAL,Margin (bp),Price
Alder A,AAA,9000000,5,135,100
Alder D,BBB,1000000,7,360,99
`;
const FILE = `label: 2027Q1
as_of: 2027-03-31
last_quarter: 2026Q4
model: market
excess_spread: 0.6%
loans: 20
pd: 3%
spread_volatility: 100
pd_shape: 1.1
stresses: { Recession: { defaults: 8%, spreads: 2 } }
sign: team.key
verify: { sample: 3, public_key: team.pub }
compare: { top: 1 }
validate: false
book: { notes: notes.csv, currency: EUR }
site: ${SITE}
`;

function writeKeys(name: string) {
  const { privateKey, publicKey } = generateKeyPairSync('ed25519');
  fs.writeFileSync(at(`${name}.key`), privateKey.export({ type: 'pkcs8', format: 'pem' }));
  fs.writeFileSync(at(`${name}.pub`), publicKey.export({ type: 'spki', format: 'pem' }));
}

let last: Record<string, string>;
beforeAll(() => {
  writeTinyGrid(at('2026Q4'), { recovery: 0.5 });
  fs.writeFileSync(at('notes.csv'), NOTES);
  fs.writeFileSync(at('quarter.yaml'), FILE);
  ['team', 'other'].forEach(writeKeys);
  inRisk('book notes.csv --currency EUR --as-of 2026-12-31 --loans 20 --out 2026Q4');
  inRisk(`site --grid 2026Q4 --url ${SITE} --out 2026Q4/site`);
  last = folderContent(at('2026Q4'));
});
afterEach(() => expect(folderContent(at('2026Q4'))).toEqual(last));

test('killed after its build, it publishes nothing, and the next run keeps that build', async () => {
  const child = spawn(process.execPath, [CLI, 'quarter', at('quarter.yaml')]);
  child.stderr.on('data', (text) => `${text}`.includes('Verify the grid') && child.kill('SIGKILL'));
  expect(await once(child, 'exit')).toEqual([null, 'SIGKILL']);
  expect(fs.existsSync(at('2027Q1'))).toBe(false);

  expect(quarter()).toMatchObject({ status: 0, folder: 'risk/2027Q1', skipped: ['build', 'sign'] });
  expect(fs.existsSync(at('2027Q1.unfinished'))).toBe(false);
});

test('its book is what the command gives, against last quarter and under our stress', () => {
  inRisk(
    'book notes.csv --config quarter.yaml --currency EUR --previous 2026Q4/book.json --out alone',
  );
  expect(folderContent(at('2027Q1'))).toMatchObject(folderContent(at('alone')));
  const { change, stresses, portfolio } = json('2027Q1/book.json');
  expect(json('2027Q1/quarter.json').steps[6].verdict).toContain('without the Finnish limit');
  expect(change.previous_as_of).toBe('2026-12-31');
  expect(stresses.Recession.premium_multiple).toBe(2);
  expect(json('2027Q1/solvency.json').portfolio.portfolio_var).toBeCloseTo(
    portfolio.portfolio_var,
    2,
  );
});

test("its site keeps last quarter's grid, for pinned workbooks", () => {
  const ids = ['2027Q1', '2026Q4'].map((label) => json(`${label}/grid.json`).grid_id);
  expect(json('2027Q1/site/grids/index.json').grids).toMatchObject(
    ids.map((grid_id) => ({ grid_id })),
  );
  for (const id of ids) expect(fs.existsSync(at(`2027Q1/site/grids/${id}.json.gz`))).toBe(true);
});

test('verify covers every file, and none of them is the private key', () => {
  const verify = () => inRisk('verify 2027Q1 --strict --sample 1 --public-key team.pub');
  expect(verify().status).toBe(0);
  expect(Object.values(folderContent(at('2027Q1')))).not.toContain(
    folderContent(at('.'))['team.key'],
  );

  fs.appendFileSync(at('2027Q1/inputs/notes.csv'), '\n');
  expect(verify()).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('inputs/notes.csv is changed'),
  });
  expect(quarter().changed).toEqual(['inputs/notes.csv']);
});

test('in another folder and time zone, lost reports are made again with the same bytes', () => {
  fs.cpSync(at('.'), join(home, 'copy'), { recursive: true });
  const lost = ['grid.json.sig', 'verification.json', 'diff.html', 'book.xlsx', 'solvency.xlsx'];
  for (const name of [...lost, 'site/manifest.xml']) fs.rmSync(join(home, 'copy/2027Q1', name));
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [CLI, 'quarter', join(home, 'copy/quarter.yaml'), '--json'],
    { encoding: 'utf8', env: { ...process.env, TZ: 'Pacific/Chatham' } },
  );
  expect(JSON.parse(stdout).skipped).toEqual(['build']);
  expect(stderr).toContain('Value the book: again, to replace the changed or missing book.xlsx');
  expect(folderContent(join(home, 'copy/2027Q1'))).toEqual(folderContent(at('2027Q1')));
});

test('new holdings run only the book and solvency', () => {
  fs.writeFileSync(at('notes.csv'), NOTES.replace('1000000', '2000000'));
  const { skipped, stderr } = quarter();
  expect(skipped).toEqual(['build', 'sign', 'verify', 'compare', 'site']);
  expect(stderr).toContain('Build the grid: unchanged, so skipped');
  // Solvency takes the book's runs of the engine.
  expect(stderr.split('Solvency and capital…')[1]).not.toContain('Valuing');
  expect(json('2027Q1/book.json').portfolio.notional).toBe(11e6);
});

test('signed with the wrong key, it fails and the folder stays as it was', () => {
  const before = folderContent(at('2027Q1'));
  fs.writeFileSync(at('quarter.yaml'), FILE.replace('team.key', 'other.key'));
  const { status, record } = quarter();
  expect(status).toBe(1);
  expect(record.steps[2].verdict).toContain("grid.json.sig is not this key's signature");
  expect(folderContent(at('2027Q1'))).toEqual(before);
});

test('the index page passes axe, and each link leads to a file of the folder', async () => {
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(at('2027Q1/index.html')).href);
    await page.evaluate(axe.source);
    const { violations, links } = await page.evaluate(async () => ({
      violations: (await (window as unknown as { axe: typeof axe }).axe.run()).violations,
      links: [...document.links].map((link) => decodeURIComponent(link.getAttribute('href')!)),
    }));
    expect(violations).toEqual([]);
    expect(links).toContain('book.html');
    expect(Object.keys(folderContent(at('2027Q1')))).toEqual(expect.arrayContaining(links));
  } finally {
    await browser.close();
  }
});
