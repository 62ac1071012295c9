/**
 * Replaces several files of a folder in one step, so that a process killed at any moment leaves
 * all of the old ones or all of the new.
 *
 * One rename is atomic, but two are not. So each name first becomes a symbolic link through
 * `current`, which leads to the old files. One rename turns `current` to the new files, and then
 * the links become plain files again. Only that one rename changes what any name holds.
 *
 * Windows without the privilege, and some network drives, have no links. There the old files all
 * move aside before any new one moves in, so the two never mix. A failure moves them back, and
 * after a kill the next switch does.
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
  rmdirSync,
  rmSync,
  symlinkSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { filesUnder, replacing } from './files';

const SWITCH = '.tranchevar-switch';
/** While this file is there, a switch without links is to be undone. */
const UNFINISHED = 'unfinished';

/** `fresh` is the staged file. Without one, the name is removed. */
interface Change {
  readonly name: string;
  readonly fresh: string | null;
}

/** Moves `staging`/index to each name; a name without a staged file is removed. Hold the lock. */
export function switchFiles(folder: string, staging: string, names: readonly string[]): void {
  settle(folder);
  const changes: Change[] = [];
  for (const [index, name] of names.entries()) {
    const [path, fresh] = [join(folder, name), join(staging, `${index}`)];
    if (existsSync(fresh)) changes.push({ name, fresh });
    else if (existsSync(path)) changes.push({ name, fresh: null });
    else if (isSwitchLink(path)) unlinkSync(path);
  }
  if (changes.length === 0) return;

  const newFolders = foldersToMake(folder, changes);
  try {
    for (const path of newFolders) mkdirSync(path);
    if (prepareLinks(folder, changes)) switchByLinks(folder, changes);
    else switchByRenames(folder, changes);
  } finally {
    settle(folder);
    for (const path of newFolders.reverse()) {
      if (existsSync(path) && readdirSync(path).length === 0) rmdirSync(path);
    }
  }
}

/** Each before those inside it. */
function foldersToMake(folder: string, changes: readonly Change[]): string[] {
  const missing = (path: string): string[] =>
    existsSync(path) ? [] : [...missing(dirname(path)), path];
  return [...new Set(changes.flatMap(({ name }) => missing(dirname(join(folder, name)))))];
}

/** A path in the switch's own folder, whose parents are made. */
function workPath(folder: string, ...parts: string[]): string {
  const path = join(folder, SWITCH, ...parts);
  mkdirSync(dirname(path), { recursive: true });
  return path;
}

/** False where the system has no links. */
function prepareLinks(folder: string, changes: readonly Change[]): boolean {
  try {
    for (const { name, fresh } of changes) {
      const path = join(folder, name);
      if (existsSync(path)) linkSync(realpathSync(path), workPath(folder, 'old', name));
      if (fresh) linkSync(fresh, workPath(folder, 'new', name));
    }
    symlinkSync('old', workPath(folder, 'current'), 'dir');
    symlinkSync('new', workPath(folder, 'next'), 'dir');
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOSPC') throw error;
    settle(folder);
    return false;
  }
}

function switchByLinks(folder: string, changes: readonly Change[]): void {
  const [link, current, next] = ['link', 'current', 'next'].map((name) => workPath(folder, name));
  for (const { name } of changes) {
    const path = join(folder, name);
    symlinkSync(relative(dirname(path), join(current, name)), link);
    replacing(path, () => renameSync(link, path));
  }
  renameSync(next, current);
}

function switchByRenames(folder: string, changes: readonly Change[]): void {
  const moveIn = ({ name, fresh }: Change): void => {
    if (fresh) replacing(join(folder, name), () => renameSync(fresh, join(folder, name)));
  };
  if (changes.length === 1 && changes[0].fresh) return moveIn(changes[0]);

  writeFileSync(workPath(folder, UNFINISHED), '');
  for (const { name } of changes) {
    const path = join(folder, name);
    if (existsSync(path)) replacing(path, () => renameSync(path, workPath(folder, 'aside', name)));
  }
  for (const change of changes) {
    writeFileSync(workPath(folder, 'entered', change.name), '');
    moveIn(change);
  }
  rmSync(workPath(folder, UNFINISHED));
}

/** Ends a switch, finished or not, with plain files that are all old or all new. */
function settle(folder: string): void {
  const work = join(folder, SWITCH);
  if (!existsSync(work)) return;
  const namesIn = (part: string): string[] =>
    existsSync(join(work, part)) ? filesUnder(join(work, part)) : [];

  if (existsSync(join(work, UNFINISHED))) {
    for (const name of namesIn('entered')) {
      replacing(join(folder, name), () => rmSync(join(folder, name), { force: true }));
      rmSync(join(work, 'entered', name));
    }
    for (const name of namesIn('aside')) {
      const path = join(folder, name);
      replacing(path, () => renameSync(join(work, 'aside', name), path));
    }
  }
  for (const name of new Set([...namesIn('old'), ...namesIn('new'), ...readdirSync(folder)])) {
    const path = join(folder, name);
    if (!isSwitchLink(path)) continue;
    if (existsSync(path)) replacing(path, () => renameSync(realpathSync(path), path));
    else unlinkSync(path);
  }
  rmSync(work, { recursive: true });
}

export function isSwitchLink(path: string): boolean {
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
  return isLink && readlinkSync(path).includes(SWITCH);
}
