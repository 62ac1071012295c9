import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit } from 'yaml';
import { InputError, locating } from '../../src/credit/input-error';
import { decodeWithEncoding } from '../../src/input/decode-text';
import { MEGABYTE, readUserFile } from './files';
import { warn } from '../cli/terminal';

type FieldPath = readonly (string | number)[];

/** Reads YAML, and so JSON too. */
export function readStructuredFile(path: string): unknown {
  return readLocatedFile(path).content;
}

/** `lineOf` gives a field's line, or that of the nearest field around it that exists. */
export function readLocatedFile(path: string): {
  content: unknown;
  lineOf: (field: FieldPath) => number;
} {
  const bytes = readUserFile(path, MEGABYTE);
  const decoded = locating(path, () => decodeWithEncoding(bytes));
  if (decoded.encoding === 'Windows-1252') {
    warn(`${path} is not UTF-8, so it was read as Windows-1252. Check the names in it.`);
  }
  const text = decoded.text.replace(/\r\n?/g, '\n').replaceAll('\u00A0', ' ');
  const lineCounter = new LineCounter();
  try {
    const document = parseDocument(text, { lineCounter });
    if (document.errors.length > 0) throw document.errors[0];
    visit(document, {
      Alias(_, alias, around) {
        if (around.some((node) => isNode(node) && node.anchor === alias.source))
          throw new Error(
            `the alias *${alias.source} is inside its own anchor, at line ${lineCounter.linePos(alias.range?.[0] ?? 0).line}`,
          );
      },
    });
    return {
      content: document.toJS({ maxAliasCount: 100 }),
      lineOf: (field) => lineCounter.linePos(offsetOf(document.contents, field) ?? 0).line || 1,
    };
  } catch (error) {
    const cause = (error as Error).message
      .split('\n')[0]
      .replace(/; please use YAML\S*|[:.]$/g, '');
    throw new InputError(`${path}: this is not valid YAML or JSON: ${cause}.`, 'Correct it there.');
  }
}

function offsetOf(node: unknown, [key, ...rest]: FieldPath): number | undefined {
  const pair = isMap(node)
    ? node.items.find((each) => isScalar(each.key) && String(each.key.value) === key)
    : undefined;
  const [start, value] = pair
    ? [pair.key, pair.value]
    : isSeq(node)
      ? [node.get(key, true), node.get(key, true)]
      : [];
  return isNode(start) ? (offsetOf(value, rest) ?? start.range?.[0]) : undefined;
}
