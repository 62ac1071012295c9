/** Reading the user's files, and putting the system's complaints into the user's terms. */
import { readFileSync, statSync } from 'node:fs';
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
