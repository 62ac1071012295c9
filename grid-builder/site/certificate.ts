/** The HTTPS certificate of `serve`. Trusting it is left to the user: nothing here can prompt. */
import { X509Certificate } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { createSecureContext } from 'node:tls';
import { generate } from 'selfsigned';
import { InputError } from '../../src/credit/input-error';
import { MEGABYTE, readUserFile } from '../io/files';

const DAY_MS = 86_400_000;
/** macOS refuses server certificates that last over 825 days. */
const LIFETIME_DAYS = 800;
const [DNS_NAME, IP_ADDRESS] = [2, 7] as const;

/** Both in PEM form. */
export interface Certificate {
  readonly cert: Buffer;
  readonly key: Buffer;
}

export function readCertificate(certPath?: string, keyPath?: string): Certificate {
  if (!certPath || !keyPath)
    throw new InputError('--cert and --key go together.', 'Give both or neither.');
  const pair = { cert: readUserFile(certPath, MEGABYTE), key: readUserFile(keyPath, MEGABYTE) };
  if (isUsable(pair)) return pair;
  throw new InputError(
    `${certPath} and ${keyPath} are not a current certificate and its key.`,
    'Give a matching pair of PEM files, without a passphrase.',
  );
}

/** Kept between runs, so that the user trusts it once. It can vouch for nothing but localhost. */
export async function localCertificate(): Promise<Certificate & { readonly path: string }> {
  const folder = join(homedir(), '.tranchevar');
  const [path, keyPath] = [join(folder, 'localhost.crt'), join(folder, 'localhost.key')];
  const read = (): Certificate => ({ cert: readFileSync(path), key: readFileSync(keyPath) });

  if (!existsSync(path) || !existsSync(keyPath) || !isUsable(read())) {
    const created = await generate([{ name: 'commonName', value: 'tranchevar on localhost' }], {
      algorithm: 'sha256',
      keySize: 2048,
      notAfterDate: new Date(Date.now() + LIFETIME_DAYS * DAY_MS),
      extensions: [
        { name: 'basicConstraints', cA: false, critical: true },
        { name: 'extKeyUsage', serverAuth: true },
        {
          name: 'subjectAltName',
          altNames: [
            { type: DNS_NAME, value: 'localhost' },
            { type: IP_ADDRESS, ip: '127.0.0.1' },
          ],
        },
      ],
    });
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    writeFileSync(keyPath, created.private, { mode: 0o600 });
    writeFileSync(path, created.cert);
  }
  return { ...read(), path };
}

/** What the user does to make this computer trust the certificate. */
export function trustAdvice(path: string): string {
  switch (process.platform) {
    case 'win32':
      return `certutil -user -addstore Root "${path}"`;
    case 'darwin':
      return `security add-trusted-cert -p ssl -k ~/Library/Keychains/login.keychain-db "${path}"`;
    default:
      return `certutil -d sql:$HOME/.pki/nssdb -A -t P,, -n tranchevar -i "${path}"`;
  }
}

function isUsable({ cert, key }: Certificate): boolean {
  try {
    createSecureContext({ cert, key });
    return Date.parse(new X509Certificate(cert).validTo) > Date.now();
  } catch {
    return false;
  }
}
