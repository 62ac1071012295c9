/** Ed25519 signatures of a grid's whole content, kept in a file beside it. */
import { createPrivateKey, createPublicKey, type KeyObject, sign, verify } from 'node:crypto';
import { InputError } from '../../src/credit/input-error';
import { asStored, canonicalJson } from '../../src/grid/file';
import type { Grid } from '../../src/grid/grid';
import { decodeText } from '../../src/input/decode-text';
import { MEGABYTE, readUserFile } from './files';
import { readStructuredFile } from './structured-file';

export const SIGNATURE_SUFFIX = '.sig';
const FORMAT = 'tranchevar-signature';
const FORMAT_VERSION = 1;

export function readKey(path: string, kind: 'private' | 'public'): KeyObject {
  const pem = decodeText(readUserFile(path, MEGABYTE));
  try {
    const key =
      kind === 'private' ? createPrivateKey({ key: pem, passphrase: '' }) : createPublicKey(pem);
    if (key.asymmetricKeyType === 'ed25519') return key;
  } catch {
    // OpenSSL's reasons would not help; the message below covers them all.
  }
  throw new InputError(
    `${path}: this is not an unencrypted Ed25519 ${kind} key in PEM form.`,
    'Make one with ' +
      (kind === 'private'
        ? '"openssl genpkey -algorithm ed25519".'
        : '"openssl pkey -in PRIVATE-KEY -pubout".'),
  );
}

export function signatureFile(grid: Grid, key: KeyObject): string {
  const signature = sign(null, Buffer.from(canonicalJson(asStored(grid))), key).toString('base64');
  const content = {
    format: FORMAT,
    format_version: FORMAT_VERSION,
    grid_id: grid.grid_id,
    signature,
  };
  return `${JSON.stringify(content, null, 2)}\n`;
}

/** Throws InputError unless the file holds this key's signature of this grid. */
export function checkSignature(grid: Grid, path: string, key: KeyObject): void {
  const { format, format_version, signature } = (readStructuredFile(path) ?? {}) as Record<
    string,
    unknown
  >;
  if (format !== FORMAT || format_version !== FORMAT_VERSION || typeof signature !== 'string') {
    throw new InputError(`${path} is not a version ${FORMAT_VERSION} tranchevar signature.`);
  }
  if (
    !verify(null, Buffer.from(canonicalJson(asStored(grid))), key, Buffer.from(signature, 'base64'))
  ) {
    throw new InputError(`${path} is not this key's signature of this grid.`);
  }
}
