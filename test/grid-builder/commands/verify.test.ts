import { generateKeyPairSync } from 'node:crypto';
import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { writeAtomically } from '../../../grid-builder/io/atomic-write';
import { buildFiles } from '../../../grid-builder/io/build-files';
import { withChecksums } from '../../../grid-builder/io/checksums';
import { filesUnder } from '../../../grid-builder/io/files';
import { writeGridCsv } from '../../../grid-builder/io/grid-csv';
import { danglingSignatures } from '../../../grid-builder/io/labels';
import { parseGrid, sealGrid, serialiseGrid } from '../../../src/grid/file';
import { cli, scratchFolder } from '../../support/cli';
import { FIXTURES } from '../../support/engine';
import { writeTinyGrid } from '../../support/tiny-grid';

const scratch = scratchFolder();
const FORMATS = join(FIXTURES, 'formats');
const { privateKey, publicKey } = generateKeyPairSync('ed25519');
const SIGNER = ['--public-key', join(scratch, 'team.pub')];
writeFileSync(SIGNER[1], publicKey.export({ type: 'spki', format: 'pem' }));

const { grid } = writeTinyGrid(join(scratch, 'alone'));
const built = join(scratch, 'built');
beforeAll(() => writeAtomically(built, buildFiles(grid, privateKey, 'labels/Q2/')));

let copies = 0;
function copyOf(source = built): string {
  const folder = join(scratch, `copy ${++copies}`);
  cpSync(source, folder, { recursive: true });
  return folder;
}

function verify(path: string, ...flags: string[]) {
  const { status, stdout } = cli('verify', path, '--sample', '1', '--json', ...flags);
  const { passed, checks, not_covered } = JSON.parse(stdout);
  expect(status).toBe(passed ? 0 : 1);
  return {
    passed,
    checks,
    failed: checks.filter((each) => !each.passed).map((each) => each.check),
    faults: checks.flatMap((each) => each.faults ?? []),
    notCovered: not_covered.map((each) => each.path),
  };
}

/** As someone without the key would: changes a file, and lists the folder anew. */
async function forge(name: string, change: (bytes: Buffer) => string | Uint8Array) {
  const folder = copyOf();
  const read = (path: string) => readFileSync(join(folder, path));
  const paths = filesUnder(folder).filter((path) => !path.startsWith('checksums'));
  const files = Object.fromEntries(paths.map((path) => [path, read(path)]));
  await writeAtomically(folder, {
    ...withChecksums({ ...files, [name]: change(read(name)) }, null),
    'checksums.json.sig': read('checksums.json.sig'),
  });
  return folder;
}

const relabelled = (label: string) => {
  const content = { ...grid, label };
  delete content.grid_id;
  return serialiseGrid(sealGrid(content));
};

test('a build passes with every file covered, and so does its archive alone', () => {
  const whole = verify(built, ...SIGNER, '--strict', '--all');
  expect(whole).toMatchObject({ passed: true, notCovered: [] });
  expect(whole.checks.map(({ check }) => check).join(' ')).toBe(
    'hash signature values csv workbook files signature',
  );
  expect(verify(join(built, 'labels/Q2'), ...SIGNER, '--strict').passed).toBe(true);
});

test('each changed or missing file is named', () => {
  const folder = copyOf();
  rmSync(join(folder, 'grid.csv'));
  writeFileSync(join(folder, 'labels/Q2/grid.json'), relabelled('other'));
  writeFileSync(join(folder, 'tranchevar.xlsx'), 'junk');
  expect(verify(folder).faults).toEqual(
    expect.arrayContaining([
      { path: 'grid.csv', reason: 'missing' },
      { path: 'labels/Q2/grid.json', reason: 'changed' },
      { path: 'tranchevar.xlsx', reason: 'changed' },
    ]),
  );
  rmSync(join(folder, 'grid.json'));
  expect(verify(folder).faults).toContainEqual({ path: 'grid.json', reason: 'missing' });
});

test('an unlisted file is named, and fails under --strict', () => {
  const folder = copyOf();
  writeFileSync(join(folder, 'labels/extra.xlsx'), '');
  expect(cli('verify', folder, '--sample', '1')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/NOT COVERED\n {2}labels\/extra.xlsx: no checksums.json lists/),
  });
  expect(verify(folder, '--strict').passed).toBe(false);
});

test.each([
  ['deleted', (path) => rmSync(path)],
  ['damaged', (path) => writeFileSync(path, '{')],
  [
    'leading outside',
    (path) => writeFileSync(path, `${readFileSync(path)}`.replace('"grid.csv', '"../x')),
  ],
])('a list that is %s fails', (_, change) => {
  const folder = copyOf();
  change(join(folder, 'checksums.json'));
  expect(verify(folder).failed).toEqual(['files']);
});

test('a newer list asks for an upgrade', () => {
  const folder = copyOf();
  writeFileSync(
    join(folder, 'checksums.json'),
    '{"format":"tranchevar-checksums","format_version":2}',
  );
  expect(cli('verify', folder)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching('Upgrade'),
  });
});

describe('with the list forged to match', () => {
  test.each([
    ['a changed figure', (text) => text.replace(',return,', '1,return,')],
    ['a lost last line', (text) => text.replace(/[^\n]+\n$/, '')],
    ['an added line', (text) => `${text}published,B\n`],
  ])('%s in grid.csv fails against the grid', async (_, change) => {
    expect(verify(await forge('grid.csv', (bytes) => change(`${bytes}`))).failed).toEqual(['csv']);
  });

  test('junk for a workbook fails', async () => {
    expect(verify(await forge('tranchevar.xlsx', () => 'junk')).failed).toEqual(['workbook']);
  });

  test('one changed cell of the workbook fails by signature, and under --all', async () => {
    const folder = await forge('tranchevar.xlsx', (bytes) => {
      const [parts, sheet] = [unzipSync(bytes), 'xl/worksheets/sheet3.xml'];
      const edited = strToU8(strFromU8(parts[sheet]).replace('<v>0.14<', '<v>0.15<'));
      return zipSync({ ...parts, [sheet]: edited }, { level: 1 });
    });
    expect(verify(folder, ...SIGNER, '--all').failed).toEqual(['workbook', 'signature']);
  });
});

test("an earlier label's archive is checked by its own list, and covered only if that is signed", async () => {
  const folder = copyOf();
  await writeAtomically(
    folder,
    withChecksums({ 'grid.json': relabelled('Q1') }, null, 'labels/Q1/'),
  );
  expect(verify(folder)).toMatchObject({ passed: true, notCovered: [] });
  expect(verify(folder, ...SIGNER)).toMatchObject({
    passed: true,
    notCovered: ['labels/Q1/checksums.json', 'labels/Q1/grid.json'],
  });
  writeFileSync(join(folder, 'labels/Q1/grid.json'), relabelled('Q0'));
  expect(verify(folder).faults).toEqual([{ path: 'labels/Q1/grid.json', reason: 'changed' }]);
});

test('a list covers nested folders, and the grid in one of them', async () => {
  const folder = join(scratch, 'quarter');
  const nested = withChecksums({ 'grid.json': serialiseGrid(grid) }, null, 'grid/');
  await writeAtomically(folder, withChecksums({ 'inputs/notes.csv': 'a', ...nested }, null));
  expect(verify(folder, '--strict').checks[0]).toMatchObject({ check: 'hash', passed: true });
  writeFileSync(join(folder, 'inputs/notes.csv'), 'b');
  expect(verify(folder).faults).toEqual([{ path: 'inputs/notes.csv', reason: 'changed' }]);
});

test('a version 1 list and its signature hold, and the same files give the same bytes', async () => {
  const stored = join(FORMATS, 'checksums-v1');
  const signer = ['--public-key', `${stored}.pub`];
  expect(verify(stored, ...signer, '--strict').checks).toMatchObject([
    { check: 'files', passed: true },
    { check: 'signature', passed: true },
  ]);
  const files = ['reports/summary.txt', 'inputs/notes.csv'].map((path) => [
    path,
    readFileSync(join(stored, path)),
  ]);
  await writeAtomically(join(scratch, 'again'), withChecksums(Object.fromEntries(files), null));
  const list = (folder: string) => readFileSync(join(folder, 'checksums.json'), 'utf8');
  expect(list(join(scratch, 'again'))).toBe(list(stored));
});

test('a version 1 folder keeps its signature, and says what is not covered', async () => {
  const folder = join(scratch, 'version 1');
  mkdirSync(folder);
  for (const ending of ['json', 'json.sig']) {
    cpSync(join(FORMATS, `grid-v1.${ending}`), join(folder, `grid.${ending}`));
  }
  const old = parseGrid(readFileSync(join(folder, 'grid.json'), 'utf8'));
  await writeGridCsv(old, join(folder, 'grid.csv'));
  writeFileSync(join(folder, 'tranchevar.xlsx'), 'junk');
  const { checks, notCovered } = verify(folder, '--public-key', join(FORMATS, 'signer-v1.pub'));
  expect(Object.fromEntries(checks.map(({ check, passed }) => [check, passed]))).toEqual({
    ...{ hash: true, signature: true, values: expect.any(Boolean) },
    ...{ csv: true, workbook: false },
  });
  expect(notCovered).toEqual(['tranchevar.xlsx']);
});

test('grid.json is checked alone, and grid.csv with its folder', () => {
  expect(verify(join(built, 'grid.json'))).toMatchObject({
    passed: true,
    notCovered: ['grid.csv', 'tranchevar.xlsx', 'checksums.json'],
  });
  expect(verify(join(built, 'grid.csv')).checks).toContainEqual(
    expect.objectContaining({ check: 'csv', passed: true }),
  );
  cpSync(join(built, 'grid.csv'), join(scratch, 'grid.csv'));
  expect(cli('verify', join(scratch, 'grid.csv'))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/not a grid.*Give the grid.json/),
  });
});

test('a stored grid whose label Windows reserves still opens', () => {
  writeFileSync(join(scratch, 'reserved.json'), relabelled('CON'));
  expect(verify(join(scratch, 'reserved.json')).passed).toBe(true);
});

test("release 0.1.0's links to nowhere are removed", async () => {
  const folder = copyOf();
  cpSync(join(scratch, 'alone'), join(folder, 'labels/Q1'), { recursive: true });
  const link = 'labels/Q1/grid.json.sig';
  symlinkSync(`../../.tranchevar-switch/current/${link}`, join(folder, link));
  await writeAtomically(folder, danglingSignatures(folder));
  expect(filesUnder(folder)).toEqual([...filesUnder(built), 'labels/Q1/grid.json'].sort());
});
