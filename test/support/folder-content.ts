import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sha256 } from '../../grid-builder/io/checksums';
import { filesUnder } from '../../grid-builder/io/files';

/** The hash of each file that a user would find in the folder, by its path. */
export function folderContent(folder: string): Record<string, string> {
  const paths = existsSync(folder) ? filesUnder(folder) : [];
  return Object.fromEntries(
    paths
      .filter((path) => !path.startsWith('.') && existsSync(join(folder, path)))
      .map((path) => [path, sha256(readFileSync(join(folder, path)))]),
  );
}
