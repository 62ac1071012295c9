import {
  closeSync,
  fsyncSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { lock } from 'proper-lockfile';
import { InputError } from '../../src/credit/input-error';
import { explainErrorAt, replacing } from './files';
import { switchFiles } from './switch-files';

/** Where each file that came earlier in the same write can be read, by its name. */
export type Staged = ReadonlyMap<string, string>;

/** A null removes the file. */
export type FileContent =
  string | Uint8Array | ((stagingPath: string, earlier: Staged) => Promise<void> | void) | null;

const STAGING = `.tranchevar-${hostname()}-`;

/**
 * Writes every file in full beside its destination, then switches them all at once. A failure or a
 * kill leaves the folder's files as they were. Writers take turns to switch; `lastCheck` runs in
 * that turn, and may refuse.
 */
export async function writeAtomically(
  folder: string,
  files: Readonly<Record<string, FileContent>>,
  lastCheck?: () => void,
): Promise<void> {
  const names = Object.keys(files);
  const staging = openStaging(folder, names);
  try {
    const staged = new Map<string, string>();
    for (const [index, name] of names.entries()) {
      const [path, content] = [join(staging, `${index}`), files[name]];
      if (content === null) continue;
      await stage(path, content, staged).catch((error: unknown) => {
        throw explainErrorAt(join(folder, name), error);
      });
      staged.set(name, path);
    }
    const release = await takeTurn(folder);
    try {
      lastCheck?.();
      switchFiles(folder, staging, names);
    } finally {
      await release();
    }
  } catch (error) {
    throw explainErrorAt(folder, error);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

/** Lets a long job fail at its start, if its results could not be written. */
export function assertWritable(folder: string, names: readonly string[]): void {
  rmSync(openStaging(folder, names), { recursive: true });
  for (const path of names.map((name) => join(folder, name))) {
    replacing(path, () => assertNotHeldOpen(path));
  }
}

/** A new folder inside `folder`, after removing those that ended processes left there. */
export function openOwnFolder(folder: string): string {
  return openStaging(folder, []);
}

/** Only Windows refuses. A file that is absent or read-only can still be replaced. */
function assertNotHeldOpen(path: string): void {
  try {
    closeSync(openSync(path, 'r+'));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EBUSY') throw error;
  }
}

/** A killed writer's lock goes stale in ten seconds, so waiting a little longer always ends it. */
function takeTurn(folder: string): Promise<() => Promise<void>> {
  const retries = { retries: 150, factor: 1, minTimeout: 200 };
  return lock(folder, { lockfilePath: join(folder, '.tranchevar-lock'), stale: 10_000, retries });
}

function openStaging(folder: string, names: readonly string[]): string {
  if (!folder.trim()) throw new InputError('out is blank.', 'Give a folder.');
  mkdirSync(folder, { recursive: true });
  for (const path of names.map((name) => join(folder, name))) {
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
      throw new InputError(`${path}: a folder stands where this file should go.`, 'Move it away.');
    }
  }
  for (const name of readdirSync(folder).filter(isAbandoned)) {
    rmSync(join(folder, name), { recursive: true, force: true });
  }
  try {
    return mkdtempSync(join(folder, `${STAGING}${process.pid}-`));
  } catch (error) {
    throw explainErrorAt(folder, error);
  }
}

/** The staging folder of a process of this machine that has ended. */
function isAbandoned(name: string): boolean {
  const pid = name.startsWith(STAGING) && /^(\d+)-\w{6}$/.exec(name.slice(STAGING.length))?.[1];
  try {
    return Boolean(pid) && !process.kill(Number(pid), 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

async function stage(
  path: string,
  content: NonNullable<FileContent>,
  earlier: Staged,
): Promise<void> {
  if (typeof content === 'function') await content(path, earlier);
  else writeFileSync(path, content);
  const descriptor = openSync(path, 'r+');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
