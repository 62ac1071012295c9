/** The manifest of one site: the package's manifest.xml, with that site's address and namespace. */
import { InputError } from '../../src/credit/input-error';
import { quote } from '../../src/input/typed-value';
import { readManifestTemplate } from './package-files';

const TEMPLATE_URL = 'https://localhost:3000/';

/** The site's folder, ending in a slash. */
export function parseSiteUrl(typed: string): string {
  const refuse = (cause: string): never => {
    throw new InputError(
      `--url ${cause}.`,
      'Give the folder that will hold the site, such as https://example.com/tranchevar.',
    );
  };
  if (!URL.canParse(typed)) refuse(`${quote(typed)} is not an address`);
  const url = new URL(typed);
  if (url.protocol !== 'https:') refuse('must start with https://, as Excel requires');
  if (url.username || url.password) refuse('cannot hold a user name or password');
  if (url.search || url.hash) refuse('cannot have a ? or # part');
  if (/\.(html?|xml)$/i.test(url.pathname)) refuse('names a file');
  return url.origin + url.pathname.replace(/\/*$/, '/');
}

export function manifestFor(siteUrl: string, namespace?: string): string {
  const manifest = readManifestTemplate().replaceAll(TEMPLATE_URL, () => escapeXml(siteUrl));
  return namespace === undefined ? manifest : withNamespace(manifest, parseNamespace(namespace));
}

function parseNamespace(typed: string): string {
  if (/^[a-z][a-z\d_.]{0,31}$/i.test(typed) && !typed.endsWith('.')) return typed.toUpperCase();
  throw new InputError(
    `--namespace cannot be ${quote(typed)}.`,
    'Give up to 32 letters and digits, ' +
      'starting with a letter: RISK makes the formula =RISK.TRANCHEVAR().',
  );
}

function withNamespace(manifest: string, namespace: string): string {
  return manifest
    .replace(/(\s*)<\/Metadata>/, '$&$1<Namespace resid="Namespace"/>')
    .replace(
      /(\s*)<bt:ShortStrings>/,
      `$&$1  <bt:String id="Namespace" DefaultValue="${namespace}"/>`,
    );
}

export function escapeXml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
