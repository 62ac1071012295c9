import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, lstatSync, readdirSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically } from '../../../grid-builder/io/atomic-write';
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

test('without links it still replaces the files', async () => {
  const folder = join(scratch, 'no links');
  await writeAtomically(folder, OLD);
  const refuse =
    "require('fs').symlinkSync = () => { throw Object.assign(new Error(), { code: 'EPERM' }); };";
  spawnSync(process.execPath, ['-e', refuse + writer(folder, NEW)]);
  expect(read(folder)).toEqual(NEW);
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
