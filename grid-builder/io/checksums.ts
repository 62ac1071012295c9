/**
 * checksums.json: the SHA-256 of files in its folder, at any depth, whichever command wrote them.
 * It holds no date and nothing of the machine, so the same files give the same bytes.
 */
import { createHash, type KeyObject } from 'node:crypto';
import { createReadStream, writeFileSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import * as z from 'zod/mini';
import { InputError } from '../../src/credit/input-error';
import { decodeText } from '../../src/input/decode-text';
import type { FileContent } from './atomic-write';
import { MEGABYTE, readUserFile } from './files';
import { SIGNATURE_SUFFIX, signatureFile } from './signature';

export const CHECKSUMS = 'checksums.json';
const FORMAT = 'tranchevar-checksums';
const FORMAT_VERSION = 1;

const staysInside = (path: string): boolean =>
  !/[\\\0]/.test(path) && path.split('/').every((part) => !['', '.', '..'].includes(part));

const HEAD = z.object({ format: z.literal(FORMAT), format_version: z.int() });
const SCHEMA = z.looseObject({
  ...HEAD.shape,
  files: z
    .array(
      z.looseObject({
        /** From the list's own folder, with forward slashes. */
        path: z.string().check(z.refine(staysInside)),
        sha256: z.string().check(z.regex(/^[\da-f]{64}$/)),
      }),
    )
    .check(z.minLength(1)),
});
export type Checksums = z.infer<typeof SCHEMA>;

export class NewerChecksumsError extends InputError {}

/**
 * For `writeAtomically`: the files, then a list of them all, then its signature if there is a key.
 * `folder` goes before every name, and ends in a slash. A result may be part of a larger one.
 */
export function withChecksums(
  files: Readonly<Record<string, FileContent>>,
  key: KeyObject | null,
  folder = '',
): Record<string, FileContent> {
  const placed = Object.entries(files).map(([name, content]) => [folder + name, content] as const);
  const paths = Object.keys(files).filter((name) => files[name] !== null);
  return {
    ...Object.fromEntries(placed),
    [folder + CHECKSUMS]: async (target, staged) => {
      const hashes = new Map<string, string>();
      for (const path of paths)
        hashes.set(path, await sha256Of(staged.get(folder + path) as string));
      writeFileSync(target, serialise(listOf(hashes)));
    },
    [folder + CHECKSUMS + SIGNATURE_SUFFIX]:
      key &&
      ((target, staged): void => {
        const list = readChecksums(staged.get(folder + CHECKSUMS) as string);
        writeFileSync(target, signatureFile(list, key));
      }),
  };
}

/** The list and its signature, for files whose hashes are known. Without a key, that is null. */
export function checksumFiles(
  hashes: ReadonlyMap<string, string>,
  key: KeyObject | null,
): Record<string, string | null> {
  const list = listOf(hashes);
  return {
    [CHECKSUMS]: serialise(list),
    [CHECKSUMS + SIGNATURE_SUFFIX]: key && signatureFile(list, key),
  };
}

function listOf(hashes: ReadonlyMap<string, string>): Checksums {
  const paths = [...hashes.keys()].sort();
  const files = paths.map((path) => ({ path, sha256: hashes.get(path) as string }));
  return { format: FORMAT, format_version: FORMAT_VERSION, files };
}

const serialise = (list: Checksums): string => `${JSON.stringify(list, null, 2)}\n`;

export const sha256 = (content: string | Uint8Array): string =>
  createHash('sha256').update(content).digest('hex');

export async function sha256Of(path: string): Promise<string> {
  const hash = createHash('sha256');
  await pipeline(createReadStream(path), hash);
  return hash.digest('hex');
}

export function readChecksums(path: string): Checksums {
  const content = parseJson(decodeText(readUserFile(path, 16 * MEGABYTE)));
  const version = HEAD.safeParse(content).data?.format_version ?? 0;
  if (version > FORMAT_VERSION) {
    throw new NewerChecksumsError(
      `${path} has format version ${version}, newer than the version ${FORMAT_VERSION} that this tranchevar reads.`,
      'Upgrade tranchevar.',
    );
  }
  const { data } = SCHEMA.safeParse(content);
  if (data) return data;
  throw new InputError(
    `${path} is damaged, or is not tranchevar's.`,
    'Copy it again from its source.',
  );
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}
