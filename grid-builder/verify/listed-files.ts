/** A folder's files against its checksums.json, and those of the folders inside it. */
import type { KeyObject } from 'node:crypto';
import { statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { CHECKSUMS, type Checksums, readChecksums, sha256Of } from '../io/checksums';
import { filesUnder } from '../io/files';
import { checkSignature, SIGNATURE_SUFFIX } from '../io/signature';
import { attempt, type Check, type FileNote } from './check';

export interface Listing {
  readonly checks: readonly Check[];
  /** The paths in the folder's own list; null if it has none. */
  readonly own: readonly string[] | null;
  /** The files that are as a list says, with their SHA-256. */
  readonly whole: ReadonlyMap<string, string>;
  readonly notCovered: readonly FileNote[];
}

/** With a key, the folder's own list must be signed. One further in counts only if it is. */
export async function checkListedFiles(folder: string, key: KeyObject | null): Promise<Listing> {
  const present = filesUnder(folder);
  const lists = present.filter((path) => posix.basename(path) === CHECKSUMS).sort(outermostFirst);
  const checks: Check[] = [];
  const whole = new Map<string, string>();
  const vouchedFor = new Set<string>();
  const unsigned = new Set<string>();
  let own: string[] | null = null;

  for (const path of lists) {
    const isOwn = path === CHECKSUMS;
    let list: Checksums | undefined;
    const opened = attempt('files', () => ((list = readChecksums(join(folder, path))), ''));
    const files = (list?.files ?? []).map((file) => ({
      ...file,
      path: posix.join(posix.dirname(path), file.path),
    }));
    if (isOwn) own = files.map((file) => file.path);

    const faults = await compare(folder, files, whole);
    const isChecked = vouchedFor.has(path) && faults.length === 0;
    if (!list) checks.push(opened);
    else if (!isChecked) checks.push(summarise(path, files.length, faults));

    const signature = list && key && checkListSignature(list, join(folder, path), key);
    if (signature && isOwn) checks.push(signature);
    const counts = !signature || signature.passed || isOwn || vouchedFor.has(path);
    for (const each of [path, path + SIGNATURE_SUFFIX, ...files.map((file) => file.path)]) {
      (counts ? vouchedFor : unsigned).add(each.normalize());
    }
  }

  const notCovered = present
    .filter((path) => !vouchedFor.has(path.normalize()))
    .map((path) => ({
      path,
      reason: unsigned.has(path.normalize())
        ? `its ${CHECKSUMS} is not signed by this key`
        : `no ${CHECKSUMS} lists it`,
    }));
  return { checks, own, whole, notCovered };
}

export function outermostFirst(one: string, other: string): number {
  return one.split('/').length - other.split('/').length;
}

/** Returns the faults, and adds the other files to `whole`. */
async function compare(
  folder: string,
  files: Checksums['files'],
  whole: Map<string, string>,
): Promise<FileNote[]> {
  const faults: FileNote[] = [];
  for (const { path, sha256 } of files) {
    const file = join(folder, path);
    if (!statSync(file, { throwIfNoEntry: false })?.isFile())
      faults.push({ path, reason: 'missing' });
    else if ((whole.get(path) ?? (await sha256Of(file))) === sha256) whole.set(path, sha256);
    else faults.push({ path, reason: 'changed' });
  }
  return faults;
}

function summarise(list: string, count: number, faults: readonly FileNote[]): Check {
  const passed = faults.length === 0;
  const detail = passed
    ? `every file in ${list} is unchanged (${count} listed)`
    : `against ${list}, ${faults.map(({ path, reason }) => `${path} is ${reason}`).join('; ')}`;
  return { check: 'files', passed, detail, faults };
}

function checkListSignature(list: Checksums, path: string, key: KeyObject): Check {
  return attempt('signature', () => {
    checkSignature(list, path + SIGNATURE_SUFFIX, key);
    return `${CHECKSUMS} is signed by that key, which covers each file that it lists`;
  });
}
