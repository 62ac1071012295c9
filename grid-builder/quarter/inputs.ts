/** The files that a quarter is made from. Each is read once, so its hash and its copy agree. */
import { basename, isAbsolute, posix } from 'node:path';
import { InputError } from '../../src/credit/input-error';
import { sha256 } from '../io/checksums';
import { MEGABYTE, readUserFile } from '../io/files';

const LARGEST = 256 * MEGABYTE;
const COPIES = 'inputs/';

export interface Input {
  readonly role: string;
  /** From the folder of the quarter's file. */
  readonly path: string;
  readonly sha256: string;
  /** The path of its copy in the quarter's folder. */
  readonly copy: string;
  readonly bytes: Uint8Array;
}

/** The copies lie as the originals do, unless those are outside the folder of the quarter's file. */
export function readInput(role: string, typed: string): Input {
  const bytes = readUserFile(typed, LARGEST);
  const hash = sha256(bytes);
  const path = posix.normalize(typed.replaceAll('\\', '/'));
  const isInside = !isAbsolute(path) && !path.startsWith('../');
  const place = isInside ? path : `elsewhere/${hash.slice(0, 8)}/${basename(path)}`;
  return { role: role.replaceAll('_', ' '), path, sha256: hash, copy: COPIES + place, bytes };
}

/** A result must not be filed under the hash of a file that it was not made from. */
export function assertUnchanged(inputs: readonly Input[]): void {
  const edited = inputs.find((input) => sha256(readUserFile(input.path, LARGEST)) !== input.sha256);
  if (edited) throw changedDuringRun(edited.path);
}

export function changedDuringRun(path: string): InputError {
  return new InputError(`${path} changed during the run, so nothing was published.`, 'Run again.');
}
