/** Reading the user's files, and putting the system's complaints into the user's terms. */
import { readdirSync, readFileSync, rmdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { InputError } from '../../src/credit/input-error';

export const MEGABYTE = 1024 * 1024;

const NO_ACCESS = 'Check its permissions, and close any program that has it open.';
type Explanation = readonly [problem: string, remedy: string];
const FILE_IN_THE_WAY: Explanation = ['a file stands where a folder is needed.', 'Check the path.'];
const EXPLANATIONS: Readonly<Record<string, Explanation | undefined>> = {
  ENOENT: ['no such file or folder.', 'Check the path.'],
  EISDIR: ['this is a folder, where a file is needed.', 'Check the path.'],
  ENOTDIR: FILE_IN_THE_WAY,
  EEXIST: FILE_IN_THE_WAY,
  ENAMETOOLONG: ['the name is too long.', 'Check the path.'],
  EACCES: ['permission denied.', NO_ACCESS],
  EPERM: ['not permitted.', NO_ACCESS],
  EBUSY: ['in use.', NO_ACCESS],
  EROFS: ['the disk is read-only.', 'Choose another folder.'],
  ENOSPC: ['the disk is full.', 'Free some space and run again.'],
  EDQUOT: ['the disk quota is used up.', 'Free some space and run again.'],
  EFBIG: ['the file is larger than this disk allows.', 'Choose another folder.'],
};

/** An InputError for a file-system error that the user can mend; any other error as it is. */
export function explainFileError(error: unknown, fallbackPath = 'the output'): unknown {
  const { code = '', path = fallbackPath } = (error ?? {}) as NodeJS.ErrnoException;
  const explanation = EXPLANATIONS[code];
  return explanation ? new InputError(`${path}: ${explanation[0]}`, explanation[1]) : error;
}

/** As `explainFileError`, for work on `path` that goes through files of which the user knows nothing. */
export function explainErrorAt(path: string, error: unknown): unknown {
  const { code = '' } = (error ?? {}) as NodeJS.ErrnoException;
  return code in EXPLANATIONS ? explainFileError({ code, path }) : error;
}

/** Windows gives any of these for a file that another program has open. */
const HELD_OPEN = ['EBUSY', 'EPERM', 'EACCES'];

/** Runs a step in replacing the file at `path`. If it fails, the error says which file to close. */
export function replacing(path: string, step: () => void): void {
  try {
    step();
  } catch (error) {
    if (!HELD_OPEN.includes((error as NodeJS.ErrnoException).code ?? ''))
      throw explainErrorAt(path, error);
    throw new InputError(
      `${path} cannot be replaced: it is open in another program, or is protected.`,
      `Close ${basename(path)} in Excel or wherever it is open, and run again.`,
    );
  }
}

/** The paths of all that is not a folder, at any depth, with forward slashes. Links are not followed. */
export function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) =>
      entry.isDirectory()
        ? filesUnder(join(folder, entry.name)).map((path) => `${entry.name}/${path}`)
        : [entry.name],
    )
    .sort();
}

export function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder);
  } catch {
    // It holds something, or is already gone.
  }
}

export function readUserFile(path: string, maxBytes: number): Buffer {
  try {
    const { size } = statSync(path);
    if (size <= maxBytes) return readFileSync(path);
    throw new InputError(
      `${path}: at ${Math.ceil(size / MEGABYTE)} MB it is over the limit of ` +
        `${maxBytes / MEGABYTE} MB.`,
      'Check that it is the right file.',
    );
  } catch (error) {
    throw explainFileError(error, path);
  }
}
