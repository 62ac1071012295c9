import {
  closeSync,
  fsyncSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../src/credit/input-error';
import { explainFileError } from './files';

export type FileContent = string | Uint8Array | ((stagingPath: string) => Promise<void>);

/**
 * Writes every file in full beside its destination, and only then moves them into place, in the
 * order given. A failure while writing leaves the folder as it was.
 */
export async function writeAtomically(
  folder: string,
  files: Readonly<Record<string, FileContent>>,
): Promise<void> {
  const names = Object.keys(files);
  const staging = openStaging(folder, names);
  try {
    for (const [index, name] of names.entries())
      await stage(join(staging, `${index}`), files[name]);
    for (const name of names) mkdirSync(dirname(join(folder, name)), { recursive: true });
    names.forEach((name, index) => renameSync(join(staging, `${index}`), join(folder, name)));
  } catch (error) {
    throw explainFileError(error, folder);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

/** Lets a long job fail at its start, if its results could not be written. */
export function assertWritable(folder: string, names: readonly string[]): void {
  rmSync(openStaging(folder, names), { recursive: true });
}

function openStaging(folder: string, names: readonly string[]): string {
  if (!folder.trim()) throw new InputError('out is blank. Give a folder.');
  mkdirSync(folder, { recursive: true });
  for (const path of names.map((name) => join(folder, name))) {
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
      throw new InputError(`${path}: a folder stands where this file should go. Move it away.`);
    }
  }
  return mkdtempSync(join(folder, '.tranchevar-'));
}

async function stage(path: string, content: FileContent): Promise<void> {
  if (typeof content === 'function') await content(path);
  else writeFileSync(path, content);
  const descriptor = openSync(path, 'r+');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
