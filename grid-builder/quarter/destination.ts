/** A quarter's folder: what it holds now, whether a run may replace that, and the replacing. */
import { copyFileSync, existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { InputError } from '../../src/credit/input-error';
import { type FileContent, writeAtomically } from '../io/atomic-write';
import { CHECKSUMS, checksumFiles, sha256, sha256Of } from '../io/checksums';
import { filesUnder, removeIfEmpty } from '../io/files';
import { INDEX, indexPage } from './index-page';
import { changedDuringRun } from './inputs';
import { type KeptStep, type Listed, listedIn, spoiltIn } from './kept-step';
import { type QuarterRecord, readRecord, RECORD, serialiseRecord } from './record';
import type { Plan } from './step';

export interface Destination extends Listed {
  /** Null if it has none that can be read. */
  readonly record: QuarterRecord | null;
  /** Those of the record, unless it has been edited. */
  readonly steps: readonly KeptStep[];
}

export interface Publication {
  /** The paths that were written or removed. */
  readonly changed: readonly string[];
  /** Files in the folder that are no part of the quarter. */
  readonly strangers: readonly string[];
}

interface Wanted {
  readonly sha256: string;
  readonly content: FileContent;
}

export async function openDestination(folder: string): Promise<Destination> {
  // Writing nothing ends a switch that was killed, and shows early that the folder can be written.
  await writeAtomically(folder, {});
  removeIfEmpty(folder);
  const record = readRecord(join(folder, RECORD));
  const { hashes } = listedIn(folder);
  // A list without the record is another command's, and its files are not ours to remove.
  const listed = { folder, hashes: hashes.has(RECORD) ? hashes : new Map<string, string>() };
  const isTrusted = record && (await spoiltIn(listed, [RECORD])).length === 0;
  const steps = isTrusted ? record.steps.map((step) => ({ ...listed, record: step })) : [];
  return { ...listed, record, steps };
}

export function assertHoldsNoOtherQuarter({ folder, record }: Destination, plan: Plan): void {
  const { label, as_of } = plan;
  if (!record || (record.label === label && record.as_of === as_of)) return;
  throw new InputError(
    `${folder} holds ${record.label} as of ${record.as_of}, and this is ${label} as of ${as_of}.`,
    'Give this quarter a label and a folder of its own, or add --overwrite to replace that one.',
  );
}

export function assertHoldsNoOtherWork({ folder, record, hashes }: Destination): void {
  if (record || hashes.size > 0 || !existsSync(folder)) return;
  const stranger = visibleFilesIn(folder).at(0);
  if (stranger === undefined) return;
  throw new InputError(
    `${folder} holds ${stranger}, and is not a quarter's folder.`,
    'Move it away, or name another folder as out.',
  );
}

/** Switches at once every file that differs. The last run's other files go, and the user's stay. */
export async function publish(
  destination: Destination,
  plan: Plan,
  record: QuarterRecord,
  steps: readonly KeptStep[],
): Promise<Publication> {
  const { folder } = destination;
  const wanted = wantedFiles(plan, record, steps);
  const files: Record<string, FileContent> = {};
  for (const path of destination.hashes.keys()) if (!wanted.has(path)) files[path] = null;

  const lists = checksumFiles(hashesOf(wanted), plan.key);
  for (const [path, text] of Object.entries(lists)) {
    if (text !== null) wanted.set(path, ofBytes(text));
    else if (existsSync(join(folder, path))) files[path] = null;
  }
  for (const path of await spoiltIn({ folder, hashes: hashesOf(wanted) }, wanted.keys())) {
    files[path] = (wanted.get(path) as Wanted).content;
  }

  const changed = Object.keys(files).sort();
  if (changed.length > 0) await writeAtomically(folder, files);
  for (const path of changed.flatMap(foldersAround)) removeIfEmpty(join(folder, path));
  return { changed, strangers: visibleFilesIn(folder).filter((path) => !wanted.has(path)) };
}

function wantedFiles(
  { inputs }: Plan,
  record: QuarterRecord,
  steps: readonly KeptStep[],
): Map<string, Wanted> {
  const wanted = new Map<string, Wanted>([
    [RECORD, ofBytes(serialiseRecord(record))],
    [INDEX, ofBytes(indexPage(record, inputs))],
  ]);
  for (const { copy, sha256, bytes } of inputs) wanted.set(copy, { sha256, content: bytes });
  for (const step of steps) {
    for (const path of step.record.files) {
      if (wanted.has(path) || path === CHECKSUMS) throw new Error(`${path} is made twice.`);
      wanted.set(path, copyOf(join(step.folder, path), step.hashes.get(path) as string));
    }
  }
  return wanted;
}

const ofBytes = (content: string): Wanted => ({ sha256: sha256(content), content });

function copyOf(source: string, sha256: string): Wanted {
  const content = async (target: string): Promise<void> => {
    copyFileSync(source, target);
    if ((await sha256Of(target)) !== sha256) throw changedDuringRun(source);
  };
  return { sha256, content };
}

const hashesOf = (wanted: ReadonlyMap<string, Wanted>): Map<string, string> =>
  new Map([...wanted].map(([path, { sha256 }]) => [path, sha256]));

const visibleFilesIn = (folder: string): string[] =>
  filesUnder(folder).filter((path) => !path.startsWith('.'));

/** The innermost first. */
function foldersAround(path: string): string[] {
  const folder = posix.dirname(path);
  return folder === '.' ? [] : [folder, ...foldersAround(folder)];
}
