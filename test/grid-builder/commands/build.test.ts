import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically } from '../../../grid-builder/io/atomic-write';
import { assertLabelCanNameFolder } from '../../../src/input/grid-notes';
import { cli, cliJson, scratchFolder } from '../../support/cli';
import { SMALL_BUILD, smallBuildPath } from '../../support/small-grid';

const folder = scratchFolder();
const out = join(folder, 'one thread');
const contents = (path) =>
  Object.fromEntries(
    readdirSync(path).map((name) => [name, readFileSync(join(path, name), 'base64')]),
  );
const built = cli('build', '--out', out, '--threads', '1', ...SMALL_BUILD);

test('it prints the 4×9 table, with progress on standard error', () => {
  expect(built.status).toBe(0);
  expect(built.stdout.match(/^(AA|BBB|B|C\/Unrated)( +\d+\.\d%){9}$/gm)).toHaveLength(4);
  expect(built.stderr).toMatch(/100%/);
});

test('the bytes do not depend on the number of threads', () => {
  const other = smallBuildPath();
  expect(JSON.stringify(contents(other)) === JSON.stringify(contents(out))).toBe(true);
});

test("live answers use the grid's assumptions", () => {
  const args = [
    'var',
    '--rating',
    'B',
    '--maturity',
    '5.5',
    '--attach',
    '14%',
    '--detach',
    '18%',
    '--grid',
    out,
  ];
  const [stored, live] = [cliJson(...args), cliJson(...args, '--mode', 'live')];
  expect([stored.method, live.method, live.assumptions.loans]).toEqual(['exact', 'live', 20]);
  expect(live.final_var_97_1y).toBeCloseTo(stored.final_var_97_1y, 4);
  expect(live.grid_id).toBe(stored.grid_id);
});

test('a failed build leaves the previous one whole', async () => {
  const before = JSON.stringify(contents(out));
  expect(cli('build', '--out', out, '--correlation', '1.5').status).toBe(2);
  const full = Object.assign(new Error('no space'), { code: 'ENOSPC' });
  await expect(
    writeAtomically(out, { 'grid.csv': 'new', 'grid.json': () => Promise.reject(full) }),
  ).rejects.toThrow(/disk is full/);
  expect(JSON.stringify(contents(out)) === before).toBe(true);
});

test('a destination that cannot be written is refused before the work', () => {
  mkdirSync(join(folder, 'blocked/grid.json'), { recursive: true });
  for (const destination of [join(folder, 'blocked'), join(out, 'grid.json')]) {
    const { status, stderr } = cli('build', '--out', destination);
    expect(status).toBe(2);
    expect(stderr).toMatch(/^error: .*stands where/);
  }
});

test.each(['CON', 'nul.txt', 'Com1', 'LPT9 .x', 'aux', 'prn.2027', '2027Q1.'])(
  'the label %s, which cannot name a folder on Windows, is refused',
  (label) => {
    const { status, stderr } = cli('build', '--out', out, '--label', label);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^error: label cannot be/)]);
  },
);

test.each(['CONTROL', 'COM10', 'Q1 CON', 'nul-1'])('the label %s is not reserved', (label) => {
  expect(() => assertLabelCanNameFolder(label)).not.toThrow();
});
