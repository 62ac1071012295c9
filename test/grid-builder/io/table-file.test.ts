import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readTableFile } from '../../../grid-builder/io/table-file';
import { TAPE } from '../../input/table/loan-tape';

const COMPOUND_FILE = Buffer.from('d0cf11e0a1b11ae1', 'hex');
const folder = mkdtempSync(join(tmpdir(), 'tables-'));
afterAll(() => rmSync(folder, { recursive: true }));

function read(content: string | Buffer) {
  const path = join(folder, 'tape.xls');
  writeFileSync(path, content);
  return readTableFile(path, TAPE);
}

test('goes by the content, not the extension', async () => {
  expect((await read('par\trating\n5\tB')).rows).toMatchObject([{ row: 2, value: { par: 5 } }]);
});

test.each([
  ['this is an old Office file', COMPOUND_FILE],
  [
    'the workbook is encrypted',
    Buffer.concat([COMPOUND_FILE, Buffer.from('EncryptedPackage', 'utf16le')]),
  ],
  ['this is HTML or XML', '<html><table>'],
  ['at 33 MB it is over the limit of 32 MB', Buffer.alloc(33 << 20)],
])('says that %s', async (message, content) => {
  await expect(read(content)).rejects.toThrow(`tape.xls: ${message}`);
});
