import { parseDocument } from 'yaml';
import { InputError, locating } from '../src/credit/input-error';
import { decodeWithEncoding } from '../src/input/decode-text';
import { MEGABYTE, readUserFile } from './files';
import { warn } from './terminal';

/** Reads YAML, and so JSON too. */
export function readStructuredFile(path: string): unknown {
  const bytes = readUserFile(path, MEGABYTE);
  const decoded = locating(path, () => decodeWithEncoding(bytes));
  if (decoded.encoding === 'Windows-1252') {
    warn(`${path} is not UTF-8, so it was read as Windows-1252. Check the names in it.`);
  }
  const text = decoded.text.replace(/\r\n?/g, '\n').replaceAll('\u00A0', ' ');
  try {
    const document = parseDocument(text);
    if (document.errors.length > 0) throw document.errors[0];
    return document.toJS({ maxAliasCount: 100 });
  } catch (error) {
    const cause = (error as Error).message.split('\n')[0].replace(/[:.]$/, '');
    throw new InputError(`${path}: this is not valid YAML or JSON: ${cause}. Correct it there.`);
  }
}
