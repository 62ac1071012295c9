/** A table from a CSV or XLSX file. Its content decides which, not its name. */
import { InputError, isInputError } from '../../src/credit/input-error';
import { readDelimitedText } from '../../src/input/table/delimited-text';
import { TABLE_LIMITS } from '../../src/input/table/limits';
import { readTable, type Table } from '../../src/input/table/read-table';
import type { Layout, Schema, TableOptions } from '../../src/input/table/schema';
import type { Sheet } from '../../src/input/table/sheet';
import { MEGABYTE, readUserFile } from './files';

const ZIP_SIGNATURE = Buffer.from('PK\x03\x04', 'latin1');
/** Microsoft's compound file, which holds both old workbooks and encrypted new ones. */
const COMPOUND_SIGNATURE = Buffer.from('d0cf11e0', 'hex');
const ENCRYPTED_STREAM = Buffer.from('EncryptedPackage', 'utf16le');
/** Some systems export a web page or XML under the name .xls. */
const MARKUP = /^\W*<(\?xml|!doctype|html|table)/i;

export async function readTableFile<Values, Row>(
  path: string,
  schema: Schema<Values, Row>,
  options: TableOptions = {},
): Promise<Table<Row>> {
  const bytes = readUserFile(path, TABLE_LIMITS.fileMegabytes * MEGABYTE);
  const sheets = await readSheets(bytes, schema, options).catch((error: unknown) => {
    throw isInputError(error) ? new InputError(`${path}: ${error.message}`) : error;
  });
  return readTable(path, sheets, schema, options);
}

async function readSheets(
  bytes: Buffer,
  layout: Layout,
  options: TableOptions,
): Promise<[Sheet, ...Sheet[]]> {
  const signature = bytes.subarray(0, 4);
  if (signature.equals(ZIP_SIGNATURE)) {
    // exceljs takes longer to load than a CSV takes to answer.
    return (await import('./workbook-sheets.js')).readWorkbookSheets(bytes);
  }
  if (signature.equals(COMPOUND_SIGNATURE)) {
    throw new InputError(
      bytes.includes(ENCRYPTED_STREAM)
        ? 'the workbook is encrypted. Save a copy without its password or sensitivity label.'
        : 'this is an old Office file, such as .xls. Save it as .xlsx or CSV.',
    );
  }
  if (MARKUP.test(bytes.toString('utf8', 0, 100))) {
    throw new InputError('this is HTML or XML. Open it in Excel, and save it as .xlsx or CSV.');
  }
  return [readDelimitedText(bytes, layout, options)];
}
