/** A table in a CSV or XLSX file. Its content decides which, not its name. */
import { InputError, located } from '../../src/credit/input-error';
import { readDelimitedText } from '../../src/input/table/delimited-text';
import { TABLE_LIMITS } from '../../src/input/table/limits';
import type { Table } from '../../src/input/table/read-table';
import type { Schema } from '../../src/input/table/schema';
import { readSource, type TableSource } from '../../src/input/table/source';
import { type TableChoices, tableFlags } from '../cli/table-flags';
import { MEGABYTE, readUserFile } from './files';

const ZIP_SIGNATURE = Buffer.from('PK\x03\x04', 'latin1');
/** Microsoft's compound file, which holds both old workbooks and encrypted new ones. */
const COMPOUND_SIGNATURE = Buffer.from('d0cf11e0', 'hex');
const ENCRYPTED_STREAM = Buffer.from('EncryptedPackage', 'utf16le');
/** Some systems export a web page or XML under the name .xls. */
const MARKUP = /^\W*<(\?xml|!doctype|html|table)/i;

export async function openTable(
  path: string,
  choices: TableChoices = tableFlags({}),
): Promise<TableSource> {
  const bytes = readUserFile(path, TABLE_LIMITS.fileMegabytes * MEGABYTE);
  try {
    return { name: path, sheets: await sheetsOf(bytes), ...choices };
  } catch (error) {
    throw located(path, error);
  }
}

async function sheetsOf(bytes: Buffer): Promise<TableSource['sheets']> {
  const signature = bytes.subarray(0, 4);
  if (signature.equals(ZIP_SIGNATURE)) {
    // exceljs takes longer to load than a CSV takes to answer.
    const sheets = await (await import('./workbook-sheets.js')).readWorkbookSheets(bytes);
    return () => sheets;
  }
  if (signature.equals(COMPOUND_SIGNATURE)) {
    throw bytes.includes(ENCRYPTED_STREAM)
      ? new InputError(
          'the workbook is encrypted.',
          'Save a copy without its password or sensitivity label.',
        )
      : new InputError('this is an old Office file, such as .xls.', 'Save it as .xlsx or CSV.');
  }
  if (MARKUP.test(bytes.toString('utf8', 0, 100))) {
    throw new InputError('this is HTML or XML.', 'Open it in Excel, and save it as .xlsx or CSV.');
  }
  return (layout, options) => [readDelimitedText(bytes, layout, options)];
}

export async function readTableFile<Values, Row>(
  path: string,
  schema: Schema<Values, Row>,
  choices?: TableChoices,
): Promise<Table<Row>> {
  return readSource(await openTable(path, choices), schema);
}
