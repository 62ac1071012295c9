/** Tables as a program has them. They are read by the same rules as files. */
import { asKey } from '../credit/advice';
import { readDelimitedText } from '../input/table/delimited-text';
import type { Cells } from '../input/table/sheet';
import { type TableSource, typedKeys } from '../input/table/source';

type CellInput = string | number | boolean | null | undefined;
type Rows = readonly (readonly CellInput[])[];
type Records = readonly Readonly<Record<string, CellInput>>[];

/** A CSV file's text or bytes, rows of cells with the headings among them, or an object for each row. */
export type TableData = string | Uint8Array | Rows | Records;

/** They settle what a table leaves open, as the flags of the same names do. */
export interface ReadingOptions {
  /** Each is FIELD=HEADING. */
  readonly column?: readonly string[];
  readonly ignore?: readonly string[];
  readonly decimal?: 'point' | 'comma';
  /** What to take as it is written. `cash` and `names` are a loan tape's, and `numbers` a rating scale's. */
  readonly keep?: readonly ('rows' | 'cash' | 'names' | 'numbers')[];
  /** Of a loan tape. */
  readonly tenor?: string;
  /** Of a loan tape: the rating of the loans that have none. */
  readonly default_rating?: string;
  /** Of a list of notes. Each is FIELD=UNIT. */
  readonly unit?: readonly string[];
  /** Of a list of notes. */
  readonly date_order?: 'dmy' | 'mdy';
}

export type TableInput = TableData | (ReadingOptions & { readonly data: TableData });

/** `name` is the argument's, for messages. */
export function tableSource(name: string, input: TableInput): TableSource {
  const { data, ...options } =
    typeof input === 'object' && 'data' in input ? input : { data: input };
  return {
    name,
    sheets(layout, chosen) {
      const content = typeof data === 'string' ? new TextEncoder().encode(data) : data;
      return [
        ArrayBuffer.isView(content)
          ? readDelimitedText(content, layout, chosen)
          : { rows: toCells(content) },
      ];
    },
    typed: typedKeys(options),
    spelling: asKey,
  };
}

function toCells(table: Rows | Records): Cells[] {
  const isRows = (rows: Rows | Records): rows is Rows => rows.every((row) => Array.isArray(row));
  if (isRows(table)) return table.map((row) => Array.from(row, (cell) => cell ?? null));
  const headings = [...new Set(table.flatMap((record) => Object.keys(record)))];
  return [headings, ...table.map((record) => headings.map((heading) => record[heading] ?? null))];
}
