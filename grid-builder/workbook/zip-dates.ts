import { readFileSync, writeFileSync } from 'node:fs';

const [AUTHOR, CREATED] = ['tranchevar', new Date('2000-01-01T00:00:00Z')];

/** A workbook's properties, which owe nothing to the clock. */
export const UNDATED = {
  creator: AUTHOR,
  lastModifiedBy: AUTHOR,
  created: CREATED,
  modified: CREATED,
};

/** Midnight on 1 January 1980, as a zip's time and date fields. */
const EPOCH = 0x0021_0000;

/** Byte offsets of PKWARE's APPNOTE, sections 4.3.7, 4.3.12 and 4.3.16. */
const LOCAL = { date: 10 };
const CENTRAL = { date: 12, lengths: [28, 30, 32], local: 42, size: 46 };
const END = { entries: 10, directory: 16, size: 22 };

/** exceljs stamps each part with the clock. This makes one workbook always give the same bytes. */
export function clearZipDates(path: string): void {
  const zip = readFileSync(path);
  const end = zip.length - END.size;
  let entry = zip.readUInt32LE(end + END.directory);
  for (let left = zip.readUInt16LE(end + END.entries); left > 0; left--) {
    zip.writeUInt32LE(EPOCH, entry + CENTRAL.date);
    zip.writeUInt32LE(EPOCH, zip.readUInt32LE(entry + CENTRAL.local) + LOCAL.date);
    entry += CENTRAL.lengths.reduce((sum, at) => sum + zip.readUInt16LE(entry + at), CENTRAL.size);
  }
  writeFileSync(path, zip);
}
