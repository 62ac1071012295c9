/** `init DIR`: a quarter's file and its inputs, as a working example to edit. */
import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../src/credit/input-error';
import { shellWord } from '../cli/command-line';
import type { Flags } from '../cli/flags';
import { print, printable, printJson, printTable } from '../cli/terminal';
import { writeAtomically } from '../io/atomic-write';
import { readExample } from '../site/package-files';

const QUARTER_FILE = 'quarter.yaml';
const EXAMPLES = {
  [QUARTER_FILE]: "The quarter's label, date, assumptions and stresses",
  'book.csv': "Made-up notes, to replace with your custodian's list",
  'book-terms.csv': "Those notes' terms, to replace with yours from the trustee reports",
  'solvency-inputs.yaml': 'What only your fund can supply for its Finnish solvency limit',
};

export async function run(folder: string, flags: Flags): Promise<void> {
  if (!folder.trim()) throw new InputError('the folder is blank.', 'Name one, such as risk.');
  const names = Object.keys(EXAMPLES);
  const files = names.map((name) => join(folder, name));
  // Some example files beside some real ones would make a wrong number, so it is all or none.
  const refuseToReplace = (): void => {
    const taken = files.find((path) => lstatSync(path, { throwIfNoEntry: false }));
    if (taken === undefined) return;
    throw new InputError(`${taken} exists, so nothing was written.`, 'Name a new folder.');
  };
  refuseToReplace();
  const contents = Object.fromEntries(names.map((name) => [name, readExample(name)]));
  await writeAtomically(folder, contents, refuseToReplace);

  const next = `tranchevar quarter ${shellWord(files[0])}`;
  if (flags.json) return printJson({ files, next });
  print('Wrote:');
  printTable(
    Object.values(EXAMPLES).map((meaning, at) => [`  ${files[at]}`, meaning]),
    { leftAligned: 2 },
  );
  print(
    `\nNext, run the example as it is. The first run builds a grid, which takes a few minutes:`,
  );
  print(`  ${printable(next)}`);
  print('\nThen put in your own files, and run it again. Only what has changed is made again.');
}
