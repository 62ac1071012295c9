/** Builds that several suites read. Each is made once for each state of the compiled code. */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, spawnCli } from './cli';

const CACHE = join(ROOT, 'node_modules/.cache/tranchevar');

function fingerprint(flags: readonly string[]): string {
  const hash = createHash('sha256').update(JSON.stringify(flags));
  for (const folder of ['dist/src', 'dist/grid-builder'].map((path) => join(ROOT, path))) {
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
    for (const file of files.filter((name) => /\.js(on)?$/.test(name))) {
      hash.update(readFileSync(join(folder, file)));
    }
  }
  return hash.digest('hex').slice(0, 16);
}

/** The folder that `build` writes with these flags. Read it, and never write in it. */
export function sharedBuild(name: string, flags: readonly string[]): string {
  const home = join(CACHE, name);
  const folder = join(home, fingerprint(flags));
  // The build's files appear together, or not at all.
  const isBuilt = () => existsSync(join(folder, 'grid.json'));
  if (isBuilt()) return folder;
  mkdirSync(CACHE, { recursive: true });
  whileLocked(`${home}.lock`, () => {
    if (isBuilt()) return;
    rmSync(home, { recursive: true, force: true });
    const { status, stderr } = spawnCli(['build', '--out', folder, ...flags]);
    if (status !== 0) throw new Error(`The ${name} build failed: ${stderr}`);
  });
  return folder;
}

/** The lock names its process. A timer could not keep it fresh, since `work` blocks the thread. */
function whileLocked(lock: string, work: () => void): void {
  for (;;) {
    try {
      writeFileSync(lock, `${process.pid}`, { flag: 'wx' });
      break;
    } catch (error) {
      if (error.code !== 'EEXIST') throw error;
    }
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 250);
    if (isAbandoned(lock)) rmSync(lock, { force: true });
  }
  try {
    work();
  } finally {
    rmSync(lock, { force: true });
  }
}

function isAbandoned(lock: string): boolean {
  try {
    // Signal 0 only asks whether the process is there.
    process.kill(Number(readFileSync(lock, 'utf8')), 0);
    return false;
  } catch (error) {
    return error.code === 'ESRCH';
  }
}
