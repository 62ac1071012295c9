/**
 * Replaces several files of a folder in one step, so that a process killed at any moment leaves
 * all of the old ones or all of the new.
 *
 * One rename is atomic, but two are not. So each name first becomes a symbolic link through
 * `current`, which leads to the old files. One rename turns `current` to the new files, and then
 * the links become plain files again. Only that one rename changes what any name holds.
 */
import {
  existsSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { dirname, join, relative } from 'node:path';

const SWITCH = '.tranchevar-switch';

/** Moves `staging`/index to each name; a name without a staged file is removed. Hold the lock. */
export function switchFiles(folder: string, staging: string, names: readonly string[]): void {
  settle(folder);
  const at = (...parts: string[]): string => join(folder, SWITCH, ...parts);
  const staged = names.map((name, index) => [name, join(staging, `${index}`)] as const);
  for (const name of names) mkdirSync(dirname(join(folder, name)), { recursive: true });

  try {
    for (const [name, fresh] of staged) {
      for (const [side, file] of [
        ['old', join(folder, name)],
        ['new', fresh],
      ]) {
        mkdirSync(dirname(at(side, name)), { recursive: true });
        if (existsSync(file)) linkSync(realpathSync(file), at(side, name));
      }
    }
    symlinkSync('old', at('current'), 'dir');
    symlinkSync('new', at('next'), 'dir');
  } catch (error) {
    settle(folder);
    if ((error as NodeJS.ErrnoException).code === 'ENOSPC') throw error;
    // Windows without the privilege, and some network drives, have no links: rename one by one.
    for (const [name, fresh] of staged) {
      if (existsSync(fresh)) renameSync(fresh, join(folder, name));
      else rmSync(join(folder, name), { force: true });
    }
    return;
  }

  try {
    for (const name of names) {
      symlinkSync(relative(dirname(join(folder, name)), at('current', name)), at('link'));
      renameSync(at('link'), join(folder, name));
    }
    renameSync(at('next'), at('current'));
  } finally {
    settle(folder);
  }
}

/** Turns any links of a switch, finished or not, back into the files that they lead to. */
function settle(folder: string): void {
  const work = join(folder, SWITCH);
  if (!existsSync(work)) return;
  const sides = ['old', 'new'].map((side) => join(work, side)).filter((side) => existsSync(side));
  const names = sides.flatMap((side) => readdirSync(side, { recursive: true, encoding: 'utf8' }));
  for (const name of new Set([...names, ...readdirSync(folder)])) {
    const path = join(folder, name);
    const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
    if (!isLink || !readlinkSync(path).includes(SWITCH)) continue;
    if (existsSync(path)) renameSync(realpathSync(path), path);
    else rmSync(path);
  }
  rmSync(work, { recursive: true });
}
