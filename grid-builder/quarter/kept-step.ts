/** A step's result on disk, and whether it can still be trusted. */
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { isInputError } from '../../src/credit/input-error';
import { CHECKSUMS, NewerChecksumsError, readChecksums, sha256Of } from '../io/checksums';
import type { StepRecord } from './record';

/** A folder, and the SHA-256 that its checksums.json gives each path. */
export interface Listed {
  readonly folder: string;
  readonly hashes: ReadonlyMap<string, string>;
}

export interface KeptStep extends Listed {
  readonly record: StepRecord;
}

/** It lists nothing if the folder has no list that can be read. */
export function listedIn(folder: string): Listed {
  try {
    const { files } = readChecksums(join(folder, CHECKSUMS));
    return { folder, hashes: new Map(files.map(({ path, sha256 }) => [path, sha256])) };
  } catch (error) {
    if (!isInputError(error) || error instanceof NewerChecksumsError) throw error;
    return { folder, hashes: new Map() };
  }
}

/** Those of `paths` that are missing, unlisted or changed. */
export async function spoiltIn(
  { folder, hashes }: Listed,
  paths: Iterable<string>,
): Promise<string[]> {
  const spoilt: string[] = [];
  for (const path of paths) {
    const file = join(folder, path);
    const isThere = statSync(file, { throwIfNoEntry: false })?.isFile();
    if (!isThere || (await sha256Of(file)) !== hashes.get(path)) spoilt.push(path);
  }
  return spoilt;
}
