/** The tables as they were read, turned into a book: its notes, and all that its user must be told. */
import type { Table } from '../../input/table/read-table';
import { noticesOf } from '../../input/table/reading';
import type { Layout, TableOptions } from '../../input/table/schema';
import type { Note } from '../note';
import type { TermCells } from './columns';
import { type BookOptions, completeNotes } from './complete-notes';
import type { Rates } from './currencies';
import { scaleDoubts, unreadColumns } from './doubts';
import { type ListCells, noteListSchema } from './note-list';
import { type TermsCells, termsSchema } from './terms-table';
import { type ColumnChoices, type Settled, settleColumns } from './whole-columns';

/** A table, and what its user said of how to read it. */
export interface BookTable<Cells> {
  readonly table: Table<Cells>;
  readonly options?: TableOptions & ColumnChoices;
}

export interface SettledTable<Cells> {
  readonly source: string;
  readonly rows: readonly Settled<Cells>[];
  /** For each field, the headings of the columns that it was read from. */
  readonly columns: Readonly<Record<string, readonly string[]>>;
  readonly leftOut: readonly LeftOut[];
  readonly warnings: readonly string[];
  readonly remarks: readonly string[];
}

export interface LeftOut {
  readonly row: number;
  readonly reason: string;
  readonly text: string;
}

export interface Book {
  /** The list's name, for messages. */
  readonly source: string;
  readonly asOf: string;
  readonly currency: string | null;
  /** The rates that were given. */
  readonly fx: Rates;
  readonly baseRates: Rates;
  readonly notes: readonly Note[];
  readonly columns: SettledTable<ListCells>['columns'];
  readonly leftOut: readonly LeftOut[];
  /** Each could change the answer. */
  readonly warnings: readonly string[];
  /** How the tables were read. */
  readonly remarks: readonly string[];
}

export const settleList = (list: BookTable<ListCells>): SettledTable<ListCells> =>
  settle(list, noteListSchema());

export const settleTerms = (terms: BookTable<TermsCells>): SettledTable<TermsCells> =>
  settle(terms, termsSchema());

function settle<Cells extends TermCells>(
  { table, options = {} }: BookTable<Cells>,
  layout: Layout,
): SettledTable<Cells> {
  const { reading } = table;
  const { source } = reading;
  const { rows, remarks } = settleColumns(table, options);
  const { harmless, doubtful } = unreadColumns(reading, layout, options);
  const unread = (columns: readonly string[]): string =>
    `${source}: did not read column${columns.length > 1 ? 's' : ''} ${columns.join(', ')}.`;
  const columns: Record<string, string[]> = {};
  for (const { field, text } of reading.usedColumns) (columns[field] ??= []).push(text);
  const remedy =
    'If one holds an amount, a price, a currency, a factor or another term, choose it with ' +
    '--column FIELD=HEADING; if not, --ignore it.';
  return {
    source,
    rows,
    columns,
    leftOut: reading.skippedRows.filter(({ reason }) => reason !== 'empty'),
    warnings: [
      ...(doubtful.length > 0 ? [`${unread(doubtful)} ${remedy}`] : []),
      ...scaleDoubts(reading),
      ...noticesOf({ ...reading, ignoredColumns: [], skippedRows: [] }),
    ],
    remarks: [
      ...remarks.map((remark) => `${source}: ${remark}`),
      ...(harmless.length > 0 ? [unread(harmless)] : []),
    ],
  };
}

export function toBook(
  list: SettledTable<ListCells>,
  terms: SettledTable<TermsCells> | undefined,
  options: BookOptions,
): Book {
  const { notes, currency, warnings } = completeNotes(list, terms, options);
  const { asOf, fx = {}, baseRates = {} } = options;
  const skippedTerms = (terms?.leftOut ?? []).map(
    ({ row, reason }) => `${terms?.source}: skipped row ${row} (${reason}).`,
  );
  return {
    source: list.source,
    asOf,
    currency,
    fx,
    baseRates,
    notes,
    columns: list.columns,
    leftOut: list.leftOut,
    warnings: [
      ...list.warnings,
      ...(terms?.warnings ?? []),
      ...warnings,
      ...currencyWarnings(notes, currency, fx),
    ],
    remarks: [...list.remarks, ...(terms?.remarks ?? []), ...skippedTerms],
  };
}

function currencyWarnings(notes: readonly Note[], currency: string | null, fx: Rates): string[] {
  if (currency === null) {
    return [
      'No currency is given, so the typical deal is the dollar one. Add --currency to name it.',
    ];
  }
  const foreign = Object.keys(fx).filter((code) => code !== currency);
  const held = foreign.filter((code) => notes.some((note) => note.currency === code));
  const rates = held.map((code) => `1 ${code} = ${fx[code]} ${currency}`).join(', ');
  const idle = foreign.filter((code) => !held.includes(code));
  return [
    ...(rates ? [`Currency risk is taken as hedged, so it is in no figure here. ${rates}.`] : []),
    ...(idle.length > 0
      ? [`--fx gives ${idle.join(' and ')}, but no note is read as being in it.`]
      : []),
  ];
}
