import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { asFlag } from '../../src/credit/advice';
import type { TableSource } from '../../src/input/table/source';
import { type ReadingOptions, tableSource } from '../../src/library/tables';
import { FIXTURES } from './engine';

export const holdingsCase = (name: string): string =>
  readFileSync(join(FIXTURES, 'holdings', `${name}.csv`), 'utf8');

/** As the command line hands it over. A bar ends a row. */
export const csvSource = (text: string, options: ReadingOptions = {}): TableSource => ({
  ...tableSource('list', { data: text.replaceAll('|', '\n'), ...options }),
  spelling: asFlag,
});
