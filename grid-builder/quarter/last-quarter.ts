/** Last quarter's folder, which is only ever read. It may also be the folder of a plain build. */
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { InputError } from '../../src/credit/input-error';
import { nameKey } from '../../src/input/typed-value';
import { BUILD_FILES } from '../io/build-files';
import { CHECKSUMS, readChecksums } from '../io/checksums';
import { readGridFile } from '../io/grid-file';
import { type Input, readInput } from './inputs';
import type { QuarterFile } from './quarter-file';

export interface LastQuarter {
  readonly folder: string;
  readonly grid: Input;
  /** One of its files, by its path inside it. Null if it never had that file. */
  readonly find: (role: string, name: string) => Input | null;
}

export function openLastQuarter({ entries, label, as_of }: QuarterFile): LastQuarter | null {
  const entry = entries.last_quarter;
  if (!entry) return null;
  const folder = entry.path();
  return entry.parse(() => {
    const find = finderIn(folder);
    const grid = find("last quarter's grid", BUILD_FILES.grid);
    if (!grid) {
      throw new InputError(
        `${folder} is no folder with a ${BUILD_FILES.grid}.`,
        "Name the folder that last quarter's run wrote. Leave the key out for a first quarter.",
      );
    }
    const last = readGridFile(grid.path);
    if (nameKey(last.label ?? '') === nameKey(label)) {
      throw new InputError(`${folder} is labelled ${label} too.`, 'Give this quarter a new label.');
    }
    if (last.as_of !== null && last.as_of > as_of) {
      throw new InputError(
        `${folder} is as of ${last.as_of}, which is after this quarter's date, ${as_of}.`,
        'Name an earlier quarter, or correct as_of.',
      );
    }
    return { folder, grid, find };
  });
}

/** This quarter must not be explained against figures that were edited since. */
function finderIn(folder: string): LastQuarter['find'] {
  const list = join(folder, CHECKSUMS);
  const listed = existsSync(list) ? readChecksums(list).files : [];
  return (role, name) => {
    const path = posix.join(folder, name);
    const input = existsSync(path) ? readInput(role, path) : null;
    const expected = listed.find((file) => file.path === name);
    if (!expected || expected.sha256 === input?.sha256) return input;
    throw new InputError(
      `${path} is ${input ? 'changed' : 'missing'}, against ${CHECKSUMS} in its folder.`,
      'Restore it from the archive, or run that quarter again.',
    );
  };
}
