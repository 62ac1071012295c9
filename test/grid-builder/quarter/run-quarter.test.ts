import { spawnSync } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { warn } from '../../../grid-builder/cli/terminal';
import { readInput } from '../../../grid-builder/quarter/inputs';
import { readRecord } from '../../../grid-builder/quarter/record';
import { type Run, runQuarter } from '../../../grid-builder/quarter/run-quarter';
import { checkListedFiles } from '../../../grid-builder/verify/listed-files';
import { ROOT, scratchFolder } from '../../support/cli';
import { folderContent } from '../../support/folder-content';
import { toyPlan } from '../../support/toy-quarter';

const scratch = scratchFolder();
const start = process.cwd();
function enterNewFolder() {
  process.chdir(fs.mkdtempSync(join(scratch, 'quarter-')));
  fs.writeFileSync('notes.csv', 'one note');
}
beforeEach(enterNewFolder);
afterEach(() => process.chdir(start));

const run = (terms = {}, options = {}) => runQuarter(toyPlan(readInput, terms), options);
const madeIn = ({ decisions }: Run) => decisions.filter((d) => !d.isSkipped).map((d) => d.step);
const read = (name: string) => fs.readFileSync(join('2027Q1', name), 'utf8');
const content = () => folderContent('2027Q1');
const FAILING = { validate: { make: () => ({ failed: true, verdict: 'No.', files: { a: '' } }) } };

test('its signed list covers every input and output, and nothing else is left', async () => {
  const { privateKey, publicKey } = generateKeyPairSync('ed25519');
  await run({ key: privateKey });
  const { checks, notCovered, own } = await checkListedFiles('2027Q1', publicKey);
  expect(checks).toMatchObject([
    { check: 'files', passed: true },
    { check: 'signature', passed: true },
  ]);
  expect(notCovered).toEqual([]);
  expect(own).toEqual(expect.arrayContaining(['inputs/notes.csv', 'book.txt', 'index.html']));
  expect(fs.readdirSync('.')).toEqual(['2027Q1', 'notes.csv']);

  expect((await run()).publication?.changed).toEqual(['checksums.json.sig']);
});

test('a second run makes nothing and writes nothing, but still has the warnings', async () => {
  const make = () => (warn('Mind the gap.'), { verdict: 'Made.', files: { a: '' } });
  await run({ changes: { site: { make } } });
  const again = await run();
  expect([madeIn(again), again.publication?.changed]).toEqual([[], []]);
  expect(again.record.steps[3].warnings).toEqual(['Mind the gap.']);
});

test('a change reaches only the steps that depend on it, and gives the bytes of a first run', async () => {
  await run();
  fs.writeFileSync('notes.csv', 'two notes');
  expect(madeIn(await run())).toEqual(['book']);
  expect(madeIn(await run({ pd: 4 }))).toEqual(['build', 'validate', 'book']);
  expect(read('book.txt')).toBe('pd 4: two notes');

  const stepByStep = content();
  enterNewFolder();
  fs.writeFileSync('notes.csv', 'two notes');
  await run({ pd: 4 });
  expect(content()).toEqual(stepByStep);
});

const ALL = ['build', 'validate', 'book', 'site'];
describe.each([
  ['changed', (path: string) => fs.appendFileSync(path, 'x')],
  ['deleted', (path: string) => fs.rmSync(path)],
])('a file that was %s is restored', (_, spoil) => {
  test.each([
    ['grid.txt', ['build']],
    ['site/grids/index.json', ['site']],
    ['index.html', []],
    ['inputs/notes.csv', []],
    ['quarter.json', ALL],
    ['checksums.json', ALL],
  ])('%s', async (name, steps) => {
    await run();
    const before = content();
    spoil(join('2027Q1', name));
    const again = await run();
    expect([madeIn(again), again.publication?.changed]).toEqual([steps, [name]]);
    expect(content()).toEqual(before);
  });
});

test("a step that is left out takes its files with it, and the user's own stay", async () => {
  await run();
  fs.writeFileSync('2027Q1/minutes.txt', 'Approved');
  const { publication } = await run({ changes: { site: { leftOut: 'Not asked.' } } });
  expect(fs.existsSync('2027Q1/site')).toBe(false);
  expect([publication?.strangers, read('minutes.txt')]).toEqual([['minutes.txt'], 'Approved']);
});

test('a failed check publishes nothing, is never skipped, and costs no finished step', async () => {
  const failed = await run({ changes: FAILING });
  expect(failed.record.steps.map(({ outcome }) => outcome)).toEqual([
    'passed',
    'failed',
    'not_reached',
    'not_reached',
  ]);
  expect([failed.publication, fs.existsSync('2027Q1')]).toEqual([null, false]);
  expect(failed.evidence.map((path) => fs.existsSync(path))).toEqual([true]);
  expect(madeIn(await run())).toEqual(['validate', 'book', 'site']);

  const before = content();
  await run({ pd: 4, changes: FAILING });
  expect(content()).toEqual(before);
});

test('an input that is edited during its step stops the run', async () => {
  const make = () => (fs.writeFileSync('notes.csv', 'other'), { verdict: '', files: { a: '' } });
  await expect(run({ changes: { book: { make } } })).rejects.toThrow('notes.csv changed during');
  expect(content()).toEqual({});
});

test('a second run at the same time is refused', async () => {
  await expect(run({ changes: { site: { make: () => run() } } })).rejects.toThrow('another run');
});

test("another quarter is replaced only on request, and a user's folder never", async () => {
  await run();
  const next = { as_of: '2027-06-30' };
  await expect(run(next)).rejects.toThrow('2027Q1 holds 2027Q1 as of 2027-03-31');
  await run(next, { overwrite: true });
  expect(readRecord('2027Q1/quarter.json')?.as_of).toBe('2027-06-30');

  fs.mkdirSync('mine');
  fs.writeFileSync('mine/index.html', 'Mine');
  await expect(run({ out: 'mine' }, { overwrite: true })).rejects.toThrow('not a quarter');
});

test("users' text stays text on the index page", async () => {
  fs.writeFileSync('a #1.csv', '');
  await run({ warnings: ['<b>Note</b>'], inputs: [readInput('notes', 'a #1.csv')] });
  expect(read('index.html')).toContain('&#60;b&#62;Note');
  expect(read('index.html')).toContain('href="inputs/a%20%231.csv"');
});

test('a record of version 1 opens, and a newer one asks for an upgrade', () => {
  const path = join(ROOT, 'test/fixtures/formats/quarter-record-v1.json');
  const stored = JSON.parse(fs.readFileSync(path, 'utf8'));
  expect(readRecord(path)).toEqual(stored);
  fs.writeFileSync('new.json', JSON.stringify({ ...stored, format_version: 2 }));
  expect(() => readRecord('new.json')).toThrow('Upgrade');
});

describe('SIGKILL', () => {
  /** Runs with another PD, and dies just before the first rename onto a path with this ending. */
  const KILLED_RUN = `
    const [root, ending] = process.argv.slice(1);
    const fs = require('node:fs');
    const { renameSync } = fs;
    fs.renameSync = (from, to) =>
      to.endsWith(ending) ? process.kill(process.pid, 'SIGKILL') : renameSync(from, to);
    const load = (name) => require(root + '/dist/grid-builder/quarter/' + name);
    const { toyPlan } = require(root + '/test/support/toy-quarter');
    load('run-quarter').runQuarter(toyPlan(load('inputs').readInput, { pd: 4 }));`;

  test.each([
    ['in a step', 'steps/book/book.txt', ['book']],
    ['while it publishes', '2027Q1/quarter.json', []],
    ['at the last moment', '2027Q1/.tranchevar-switch/current', []],
  ])('%s leaves the folder as it was, and the next run goes on', async (_, ending, remade) => {
    await run();
    const before = content();
    expect(spawnSync(process.execPath, ['-e', KILLED_RUN, ROOT, ending]).signal).toBe('SIGKILL');
    expect(content()).toEqual(before);

    // As if the ten seconds had passed after which a dead run's lock lapses.
    if (fs.existsSync('2027Q1/.tranchevar-lock')) fs.utimesSync('2027Q1/.tranchevar-lock', 0, 0);
    expect(madeIn(await run({ pd: 4 }))).toEqual(remade);
    expect(read('book.txt')).toBe('pd 4: one note');
    expect((await checkListedFiles('2027Q1', null)).notCovered).toEqual([]);
    expect(fs.readdirSync('.')).toEqual(['2027Q1', 'notes.csv']);
  });
});
