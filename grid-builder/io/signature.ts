/** Ed25519 signatures of the whole content of a grid or a checksums.json, kept in a file beside it. */
import { createPrivateKey, createPublicKey, type KeyObject, sign, verify } from 'node:crypto';
import { basename } from 'node:path';
import { InputError } from '../../src/credit/input-error';
import { asStored, canonicalJson } from '../../src/grid/file';
import { type Grid, GRID_FORMAT } from '../../src/grid/grid';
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

/** Each names its own format inside what is signed, so one's signature cannot pass for another's. */
type Signable = Grid | { readonly format: 'tranchevar-checksums' };

const isGrid = (content: Signable): content is Grid => content.format === GRID_FORMAT;

function signedBytes(content: Signable): Buffer {
  return Buffer.from(canonicalJson(isGrid(content) ? asStored(content) : content));
}

export function signatureFile(content: Signable, key: KeyObject): string {
  const file = {
    format: FORMAT,
    format_version: FORMAT_VERSION,
    ...(isGrid(content) && { grid_id: content.grid_id }),
    signature: sign(null, signedBytes(content), key).toString('base64'),
  };
  return `${JSON.stringify(file, null, 2)}\n`;
}

/** Throws InputError unless the file holds this key's signature of this content. */
export function checkSignature(content: Signable, path: string, key: KeyObject): void {
  const { format, format_version, signature } = (readStructuredFile(path) ?? {}) as Record<
    string,
    unknown
  >;
  if (format !== FORMAT || format_version !== FORMAT_VERSION || typeof signature !== 'string') {
    throw new InputError(`${path} is not a version ${FORMAT_VERSION} tranchevar signature.`);
  }
  if (!verify(null, signedBytes(content), key, Buffer.from(signature, 'base64'))) {
    throw new InputError(
      `${path} is not this key's signature of ${basename(path, SIGNATURE_SUFFIX)}.`,
    );
  }
}
