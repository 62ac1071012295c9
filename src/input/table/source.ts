/** A table as a front end hands it over: from a file, a range or a program, and not yet read. */
import type { Spelling } from '../../credit/advice';
import { locating, wording } from '../../credit/input-error';
import { readTable, type Table } from './read-table';
import { type Layout, parseTableOptions, type Schema, type TableOptions } from './schema';
import type { Sheet } from './sheet';

export interface TableSource {
  /** For messages. */
  readonly name: string;
  /** Its cells. The layout helps to find a text file's delimiter, and a range's blanks. */
  readonly sheets: (layout: Layout, options: TableOptions) => readonly [Sheet, ...Sheet[]];
  /** Each value that the user gave one of this table's options, such as `column`. */
  readonly typed: (option: string) => readonly string[];
  /** How the user would type those options. */
  readonly spelling: Spelling;
}

/** For options that are the keys of an object, as in a file or a program. */
export function typedKeys(options: object): TableSource['typed'] {
  const given = new Map<string, unknown>(Object.entries(options));
  return (option) => [given.get(option.replaceAll('-', '_')) ?? []].flat().map(String);
}

/** The value of an option that takes only one. */
export function typedOnce({ typed }: TableSource, option: string): string | undefined {
  return typed(option).at(-1);
}

/** What the user said of how to read it. */
export function optionsOf(source: TableSource, layout: Layout): TableOptions {
  const { typed, spelling } = source;
  const [sheet, decimal] = ['sheet', 'decimal'].map((option) => typedOnce(source, option));
  const given = {
    sheet,
    decimal,
    column: typed('column'),
    ignore: typed('ignore'),
    keep: typed('keep'),
  };
  return { ...parseTableOptions(given, layout), spelling };
}

export function readSource<Values, Row>(
  source: TableSource,
  schema: Schema<Values, Row>,
): Table<Row> {
  return wording(source.spelling, () => {
    const options = optionsOf(source, schema);
    const sheets = locating(source.name, () => source.sheets(schema, options));
    return readTable(source.name, sheets, schema, options);
  });
}
