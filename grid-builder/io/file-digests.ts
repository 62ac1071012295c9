/** Which files a result came from, exactly. */
import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import type { Provenance } from '../../src/capital/provenance';
import { readUserFile } from './files';

/** `paths` are by role. A role without a file is left out. */
export function digestsOf(
  paths: Readonly<Record<string, string | undefined>>,
): Provenance['files'] {
  const files = Object.entries(paths).flatMap(([role, path]) => {
    if (path === undefined) return [];
    const sha256 = createHash('sha256').update(readUserFile(path, Infinity)).digest('hex');
    return [[role, { name: basename(path), sha256 }] as const];
  });
  return Object.fromEntries(files);
}
