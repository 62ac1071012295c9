/** Files that ship with the package, wherever it is installed. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../../src/credit/input-error';

const ROOT = dirname(require.resolve('tranchevar/package.json'));
const BUNDLE = join(ROOT, 'dist', 'addin');
const ICONS = join(ROOT, 'assets', 'icons');

export function readManifestTemplate(): string {
  return readFileSync(join(ROOT, 'manifest.xml'), 'utf8');
}

export function readExample(name: string): Uint8Array {
  return readFileSync(join(ROOT, 'assets', 'examples', name));
}

/** The bundle and the icons, by their paths on the site. */
export function readAddinFiles(): Record<string, Uint8Array> {
  if (!existsSync(join(BUNDLE, 'index.html'))) {
    throw new InputError('The add-in is not built.', `Run "npm run build" in ${ROOT}.`);
  }
  return { ...readFolder(BUNDLE, ''), ...readFolder(ICONS, 'icons/') };
}

function readFolder(folder: string, prefix: string): Record<string, Uint8Array> {
  return Object.fromEntries(
    readdirSync(folder).map((name) => [prefix + name, readFileSync(join(folder, name))]),
  );
}
