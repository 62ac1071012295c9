/** CSV that is safe to open in a spreadsheet. */
import { unparse } from 'papaparse';

/** Papa Parse's own pattern misses text with a line break, or with spaces before the sign. */
const FORMULA = /^\s*[=+\-@]|^[\t\r]/;

/** Text that a spreadsheet would run as a formula gets an apostrophe before it. */
export function toCsv(records: readonly Readonly<Record<string, unknown>>[]): string {
  return `${unparse([...records], { newline: '\n', escapeFormulae: FORMULA })}\n`;
}

/** One field, quoted and guarded likewise. */
export function csvText(text: string): string {
  return unparse([[text]], { escapeFormulae: FORMULA });
}
