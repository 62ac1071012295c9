/** The record of how a table was read, and what of it the user must be told. */
import type { Encoding } from '../decode-text';
import { quote } from '../typed-value';
import { describeColumn, type HeadingUnit } from './heading';
import type { DecimalMark } from './schema';

interface ColumnPlace {
  /** From 0. */
  readonly index: number;
  /** Its heading. */
  readonly text: string;
}

/** Row numbers start from 1, as in a spreadsheet. */
export interface Reading {
  /** For messages: the file or range, and the sheet if it has one. */
  readonly source: string;
  readonly encoding?: Encoding;
  readonly delimiter?: string;
  readonly sheet?: string;
  readonly ignoredSheets: readonly string[];
  readonly headerRow: number;
  readonly usedColumns: readonly (ColumnPlace & {
    readonly field: string;
    readonly unit: HeadingUnit | null;
    readonly decimal: DecimalMark | null;
  })[];
  readonly ignoredColumns: readonly ColumnPlace[];
  readonly skippedRows: readonly {
    readonly row: number;
    /** A `SkipReason`, or one of a report's own. */
    readonly reason: string;
    readonly text: string;
  }[];
  readonly remarks: readonly string[];
  /** Doubts that could change the answer. */
  readonly warnings?: readonly string[];
}

export const columnFor = (
  { usedColumns }: Reading,
  field: string,
): Reading['usedColumns'][number] | undefined => usedColumns.find((each) => each.field === field);

/** A line for everything in the source that holds something and was left out, or is in doubt. */
export function noticesOf(reading: Reading): string[] {
  const { source, ignoredSheets, ignoredColumns, skippedRows, remarks, warnings = [] } = reading;
  const unread = (what: string, names: readonly string[]): string[] =>
    names.length > 0
      ? [`did not read ${what}${names.length > 1 ? 's' : ''} ${names.join(', ')}.`]
      : [];
  return [
    ...warnings,
    ...unread('sheet', ignoredSheets.map(quote)),
    ...unread('column', ignoredColumns.map(describeColumn)),
    ...skippedRows
      .filter(({ reason }) => reason !== 'empty')
      .map(({ row, reason, text }) => `skipped row ${row} (${reason}): ${quote(text)}.`),
    ...remarks,
  ].map((notice) => `${source}: ${notice}`);
}
