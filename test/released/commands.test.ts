import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { inputFolder, RECORDS, repeatCommand } from './records';

const folder = inputFolder();
// test/long/released.test.ts repeats `validate`.
const names = readdirSync(join(RECORDS, 'commands')).filter((name) => name !== 'validate.json');

test.each(names)('%s is as released', (name) => {
  expect(repeatCommand(folder, name)).toEqual([]);
});
