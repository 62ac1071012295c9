import { parseDocument } from 'yaml';
import { InputError } from '../src/credit/input-error';
import { decodeText } from '../src/input/decode-text';
import { MEGABYTE, readUserFile } from './files';

/** Reads YAML, and so JSON too. */
export function readStructuredFile(path: string): unknown {
  const text = decodeText(readUserFile(path, MEGABYTE))
    .replace(/\r\n?/g, '\n')
    .replaceAll('\u00A0', ' ');
  try {
    const document = parseDocument(text);
    if (document.errors.length > 0) throw document.errors[0];
    return document.toJS({ maxAliasCount: 100 });
  } catch (error) {
    const cause = (error as Error).message.split('\n')[0].replace(/[:.]$/, '');
    throw new InputError(`${path}: this is not valid YAML or JSON: ${cause}. Correct it there.`);
  }
}
