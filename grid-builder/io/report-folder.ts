/** What --out and --title ask for, checked before the work starts. */
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../src/credit/input-error';
import { assertWritable } from './atomic-write';

export function titleOf({ title, out }: { title?: string; out?: string }): string | undefined {
  if (title === undefined) return undefined;
  if (out === undefined)
    throw new InputError('--title applies only to a report.', 'Add --out DIR.');
  if (!title.trim()) throw new InputError('title is blank.', 'Give one, or leave it out.');
  return title.trim();
}

/** A list may well be called book.xlsx, and last quarter's result is called book.json. */
export function assertReportWritable(
  folder: string,
  names: readonly string[],
  inputs: Readonly<Record<string, string | undefined>>,
): void {
  assertWritable(folder, names);
  const outputs = names.map((name) => identityOf(join(folder, name)));
  for (const path of Object.values(inputs)) {
    // A pipe can be read only once, so it would get the hash of nothing.
    if (path !== undefined && statSync(path, { throwIfNoEntry: false })?.isFile() === false) {
      throw new InputError(
        `${path} is not a saved file, so a report cannot record it.`,
        'Save it, and give its path.',
      );
    }
    if (path === undefined || !outputs.includes(identityOf(path) ?? '')) continue;
    throw new InputError(
      `${path} is an input, and the report would replace it.`,
      'Give --out another folder.',
    );
  }
}

/** The same for any two paths to one file. */
function identityOf(path: string): string | undefined {
  const file = statSync(path, { bigint: true, throwIfNoEntry: false });
  return file && `${file.dev}:${file.ino}`;
}
