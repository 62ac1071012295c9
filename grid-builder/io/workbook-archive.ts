/**
 * Cuts an XLSX archive down to what holds its cells, within the size limits. exceljs checks no sizes
 * or checksums, fails on some drawings and comments, and expands every range cell by cell.
 */
import { crc32 } from 'node:zlib';
import { strFromU8, strToU8, Unzip, UnzipInflate, unzipSync, zipSync } from 'fflate';
import { InputError } from '../../src/credit/input-error';
import { TABLE_LIMITS } from '../../src/input/table/limits';
import { MEGABYTE } from './files';

export interface TrimmedWorkbook {
  readonly archive: Uint8Array;
  /** It asks to be calculated on opening: a program wrote it, and its zeros may be placeholders. */
  readonly awaitsCalculation: boolean;
}

const WORKBOOK = 'xl/workbook.xml';
const CELL_PARTS =
  /^xl\/(_rels\/workbook\.xml\.rels|(workbook|styles|sharedStrings|worksheets\/[^/]+)\.xml)$/;
const MAX_MERGES = 5_000;
const MAX_MERGED_CELLS = 500_000;
/** Deflate expands at most 1,032-fold, so a chunk adds at most 17 MB. */
const CHUNK_BYTES = 16 * 1024;

/** Throws InputError for what it can name, and any other error for a damaged archive. */
export function trimWorkbook(bytes: Buffer): TrimmedWorkbook {
  checkTrueSize(bytes);
  let statedSize = 0;
  const parts = unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      if (!CELL_PARTS.test(name)) return false;
      checkSize((statedSize += originalSize));
      return true;
    },
  });
  if (!(WORKBOOK in parts)) {
    throw new InputError(
      'this is no .xlsx workbook, but another kind of archive, such as .ods, .xlsb or .zip.',
      'Save the table as .xlsx or CSV.',
    );
  }
  const trimmed = Object.entries(parts).map(([name, content]) => {
    if (!listsChecksum(bytes, content)) throw new Error(`${name} fails its checksum`);
    return [name, strToU8(trimPart(strFromU8(content)))] as const;
  });
  return {
    archive: zipSync(Object.fromEntries(trimmed), { level: 0 }),
    awaitsCalculation: /fullCalcOnLoad="(1|true)"/.test(strFromU8(parts[WORKBOOK])),
  };
}

function checkSize(unzippedBytes: number): void {
  if (unzippedBytes <= TABLE_LIMITS.unzippedMegabytes * MEGABYTE) return;
  throw new InputError(
    `unzipped, the workbook is over the limit of ${TABLE_LIMITS.unzippedMegabytes} MB.`,
    'Copy the table to a workbook of its own, or save it as CSV.',
  );
}

/** An archive may understate its sizes, so count what it really inflates to. */
function checkTrueSize(bytes: Buffer): void {
  let size = 0;
  const unzip = new Unzip((part) => {
    // Damage is left for the real unzipping to find.
    part.ondata = (error, chunk) => void (size += error ? 0 : chunk.length);
    if (CELL_PARTS.test(part.name)) part.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    unzip.push(bytes.subarray(at, at + CHUNK_BYTES));
    checkSize(size);
  }
}

/** A changed byte can unzip to a changed digit. fflate keeps the listed CRC-32s to itself. */
function listsChecksum(archive: Buffer, content: Uint8Array): boolean {
  const checksum = Buffer.alloc(4);
  checksum.writeUInt32LE(crc32(content));
  return archive.includes(checksum);
}

function trimPart(xml: string): string {
  // Microsoft's Open XML SDK prefixes its elements with x:, which exceljs does not see through.
  const plain = xml.replace(/(<\/?)x:/g, '$1');
  checkMerges(plain);
  return (
    plain
      .replace(/<definedName [^<>]*>[^<]*<\/definedName>/g, '')
      // exceljs cannot tell a formula's empty text from a missing result. A space is as blank.
      .replace(/( t="str"[^<>]*><f[^<>]*>(?:[^<]*<\/f>)?)<v(?: ?\/>|><\/v>)/g, '$1<v> </v>')
  );
}

function checkMerges(xml: string): void {
  const columnNumber = (letters: string): number =>
    [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
  const areas = [...xml.matchAll(/<mergeCell ref="([A-Z]+)(\d+):([A-Z]+)(\d+)"/g)].map(
    ([, left, top, right, bottom]) =>
      (Math.abs(columnNumber(right) - columnNumber(left)) + 1) * (Math.abs(+bottom - +top) + 1),
  );
  const cells = areas.reduce((sum, area) => sum + area, 0);
  if (areas.length <= MAX_MERGES && cells <= MAX_MERGED_CELLS) return;
  throw new InputError('a sheet has too many merged cells.', 'Unmerge them, or save it as CSV.');
}
