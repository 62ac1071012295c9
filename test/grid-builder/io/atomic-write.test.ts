import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs, { existsSync, lstatSync, readdirSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { assertWritable, writeAtomically } from '../../../grid-builder/io/atomic-write';
import { ROOT, scratchFolder } from '../../support/cli';

const scratch = scratchFolder();
const NAMES = ['a', 'b', 'gone', 'deep/new'];
const OLD = { a: 'old', b: 'old', gone: 'old', 'deep/new': null };
const NEW = { a: 'new', b: 'new', gone: null, 'deep/new': 'new' };
const read = (folder) =>
  Object.fromEntries(
    NAMES.map((name) => [
      name,
      existsSync(join(folder, name)) ? readFileSync(join(folder, name), 'utf8') : null,
    ]),
  );

/** A script that writes `files`, and runs `trouble` in place of its nth change to the disk. */
const writer = (folder, files, nth = 0, trouble = '') => `
  const fs = require('fs');
  let changes = 0;
  for (const name of ['writeFileSync', 'renameSync', 'symlinkSync', 'linkSync', 'rmSync']) {
    const real = fs[name];
    fs[name] = (...args) => { if (++changes === ${nth}) { ${trouble} } return real(...args); };
  }
  require(${JSON.stringify(join(ROOT, 'dist/grid-builder/io/atomic-write.js'))})
    .writeAtomically(${JSON.stringify(folder)}, ${JSON.stringify(files)});`;

test.each([
  ['killed', "process.kill(process.pid, 'SIGKILL')"],
  ['out of space', "throw Object.assign(new Error(), { code: 'ENOSPC' })"],
])('%s at any step, it leaves all old or all new, and can be run again', async (name, trouble) => {
  const outcomes = [];
  for (let nth = 1, status = null; status !== 0; nth++) {
    const folder = join(scratch, `${name} ${nth}`);
    await writeAtomically(folder, OLD);
    ({ status } = spawnSync(process.execPath, ['-e', writer(folder, NEW, nth, trouble)]));
    expect([OLD, NEW]).toContainEqual(read(folder));
    outcomes.push(read(folder).a);

    // Spares the wait for a dead writer's lock to go stale.
    if (existsSync(join(folder, '.tranchevar-lock')))
      utimesSync(join(folder, '.tranchevar-lock'), 0, 0);
    await writeAtomically(folder, NEW);
    expect(read(folder)).toEqual(NEW);
    expect(readdirSync(folder).sort()).toEqual(['a', 'b', 'deep']);
    expect(lstatSync(join(folder, 'a')).isFile()).toBe(true);
  }
  expect(outcomes.join(' ')).toMatch(/^(old ){15,}(new ?)+$/);
});

const failure = (code: string, path?: unknown) => Object.assign(new Error(code), { code, path });
const everything = (folder: string) => readdirSync(folder, { recursive: true }).sort();
afterEach(() => jest.restoreAllMocks());

test('removing a file that is not there leaves no link', async () => {
  const folder = join(scratch, 'absent');
  await writeAtomically(folder, { 'deep/a': 'new', 'deep/absent': null, 'other/absent': null });
  expect(everything(folder)).toEqual(['deep', join('deep', 'a')]);
});

describe('where links are refused, as on Windows', () => {
  const refuseLinks = () =>
    jest.spyOn(fs, 'symlinkSync').mockImplementation(() => {
      throw failure('EPERM');
    });

  test('whichever rename fails, it rolls back and says which file to close', async () => {
    const rename = fs.renameSync;
    const named: string[] = [];
    refuseLinks();
    for (let nth = 1; ; nth++) {
      const folder = join(scratch, `rename ${nth}`);
      await writeAtomically(folder, OLD);
      let count = 0;
      const spy = jest.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
        if (++count === nth) throw failure(nth % 2 ? 'EBUSY' : 'EPERM', from);
        rename(from, to);
      });
      const error = await writeAtomically(folder, NEW).catch((thrown) => thrown);
      spy.mockRestore();
      expect(read(folder)).toEqual(error ? OLD : NEW);
      if (!error) break;
      expect(everything(folder)).toEqual(['a', 'b', 'gone']);
      expect(error.message).not.toContain('.tranchevar');
      named.push(error.message.match(/Close (\w+) in Excel/)[1]);
    }
    expect(named).toEqual(['a', 'b', 'gone', 'a', 'b', 'new']);
  });

  test('killed at any rename, it mixes no old with new, and the next write restores the old', async () => {
    const kill = (nth: number) => `
      const disk = require('fs'), { renameSync } = disk;
      let renames = 0;
      disk.symlinkSync = () => { throw Object.assign(new Error(), { code: 'EPERM' }); };
      disk.renameSync = (...paths) =>
        ++renames === ${nth} ? process.kill(process.pid, 'SIGKILL') : renameSync(...paths);`;
    for (let nth = 1; nth <= 6; nth++) {
      const folder = join(scratch, `killed rename ${nth}`);
      await writeAtomically(folder, OLD);
      expect(spawnSync(process.execPath, ['-e', kill(nth) + writer(folder, NEW)]).status).not.toBe(
        0,
      );
      expect(new Set(Object.values(read(folder)).filter(Boolean)).size).toBeLessThan(2);
      utimesSync(join(folder, '.tranchevar-lock'), 0, 0);
      await writeAtomically(folder, { other: 'new' });
      expect(read(folder)).toEqual(OLD);
    }
  });
});

test('with links, a file that is held open is named, and nothing changes', async () => {
  const folder = join(scratch, 'held');
  await writeAtomically(folder, OLD);
  const rename = fs.renameSync;
  jest.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
    if (to === join(folder, 'b')) throw failure('EPERM', from);
    rename(from, to);
  });
  await expect(writeAtomically(folder, NEW)).rejects.toThrow(`${join(folder, 'b')} cannot be`);
  expect([read(folder), everything(folder)]).toEqual([OLD, ['a', 'b', 'gone']]);
});

test('a long job learns at its start that a file is held open', () => {
  jest.spyOn(fs, 'openSync').mockImplementation((path) => {
    throw failure(String(path).endsWith('b') ? 'EBUSY' : 'ENOENT', path);
  });
  expect(() => assertWritable(join(scratch, 'early'), NAMES)).toThrow('Close b in Excel');
});

test('a full disk is reported under the name of the file, not that of its staged copy', async () => {
  const folder = join(scratch, 'full');
  const write = writeAtomically(folder, { a: (path) => Promise.reject(failure('ENOSPC', path)) });
  await expect(write).rejects.toThrow(`${join(folder, 'a')}: the disk is full`);
});

test("writers into one folder all succeed, and leave one writer's files", async () => {
  const folder = join(scratch, 'shared');
  const pause = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200)';
  const writers = ['1', '2', '3', '4'].map((text) =>
    spawn(process.execPath, [
      '-e',
      writer(folder, Object.fromEntries(NAMES.map((name) => [name, text])), 16, pause),
    ]),
  );
  const exits = await Promise.all(writers.map((child) => once(child, 'exit')));
  expect(exits.map(([status]) => status)).toEqual([0, 0, 0, 0]);
  expect(new Set(Object.values(read(folder))).size).toBe(1);
  expect(read(folder).a).toMatch(/^\d$/);
});
