/** From a book's unread tables to its notes, and all that its user must be told. */
import { type Advice, advice, option, word } from '../../credit/advice';
import { wording } from '../../credit/input-error';
import { exchangeWarnings, type Rates } from '../../input/currencies';
import { noticesOf } from '../../input/table/reading';
import type { Layout, Schema } from '../../input/table/schema';
import { optionsOf, readSource, type TableSource } from '../../input/table/source';
import { checkUnreadCurrencies } from '../../input/unread-currencies';
import type { Note } from '../note';
import { toTypicalDeal, TYPICAL_DEAL, TYPICAL_DEAL_TABLE } from '../typical-deal';
import { type BookInput, parseBookOptions } from './book-input';
import type { TermCells } from './columns';
import { type BookOptions, type CompletedNotes, completeNotes } from './complete-notes';
import { scaleDoubts, unreadColumns } from './doubts';
import { type ListCells, type ListedNote, noteListSchema, parseRowRanges } from './note-list';
import { termsSchema } from './terms-table';
import { columnChoicesOf, type Settled, settleColumns } from './whole-columns';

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
  /** The notes' rows as they came, and what filled their gaps. */
  readonly listed: readonly ListedNote[];
  readonly termsOf: CompletedNotes['termsOf'];
  readonly options: BookOptions;
  readonly columns: SettledTable<ListCells>['columns'];
  readonly leftOut: readonly LeftOut[];
  /** Each could change the answer. */
  readonly warnings: readonly string[];
  /** How the tables were read. */
  readonly remarks: readonly string[];
}

/**
 * Throws TermsNeeded if a table of terms would make up for what the list lacks. The cells of any
 * `further` columns, in the list or the terms, are left in `listed` and `termsOf`.
 */
export function readBook(input: BookInput, further: Layout['columns'] = {}): Book {
  const { namedPools, leaveOut = [] } = input;
  const ownDeal = input.typicalDeal && readSource(input.typicalDeal, TYPICAL_DEAL_TABLE);
  const options = parseBookOptions(input, ownDeal ? toTypicalDeal(ownDeal) : TYPICAL_DEAL);
  const widened = <Cells>(schema: Schema<Cells, Cells>): Schema<Cells, Cells> => ({
    ...schema,
    columns: { ...schema.columns, ...further },
  });
  const list = readNotes(input.list, widened(noteListSchema(namedPools, parseRowRanges(leaveOut))));
  const terms = input.terms && readNotes(input.terms, widened(termsSchema(namedPools)));

  const { notes, currency, termsOf, warnings } = completeNotes(list, terms, options);
  const { asOf, fx, baseRates } = options;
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
    listed: list.rows,
    termsOf,
    options,
    columns: list.columns,
    leftOut: list.leftOut,
    warnings: [
      ...(ownDeal ? noticesOf(ownDeal.reading) : []),
      ...list.warnings,
      ...(terms?.warnings ?? []),
      ...warnings,
      ...currencyWarnings(notes, currency, fx),
    ].map((warning) => word(warning, input.list.spelling)),
    remarks: [...list.remarks, ...(terms?.remarks ?? []), ...skippedTerms],
  };
}

const NO_GUESSES = [
  'empty',
  'above the headings',
  'units',
  'repeated headings',
  'comment',
  'total',
  'as asked',
];
const KEEP_ROWS = advice`to read the rows that are left out as cash, text or the like, add ${option('keep', 'rows')}.`;

/** Its errors and warnings name this table's own options. */
export function readNotes<Cells extends TermCells>(
  unreadTable: TableSource,
  schema: Schema<Cells, Cells>,
): SettledTable<Cells> {
  const { spelling } = unreadTable;
  const table = readSource(unreadTable, schema);
  const { reading } = table;
  const { source } = reading;
  const { rows, remarks } = wording(spelling, () => {
    checkUnreadCurrencies(table);
    return settleColumns(table, columnChoicesOf(unreadTable));
  });
  const { harmless, doubtful } = unreadColumns(reading, schema, optionsOf(unreadTable, schema));
  const unread = (columns: readonly string[]): string =>
    `${source}: did not read column${columns.length > 1 ? 's' : ''} ${columns.join(', ')}.`;
  const columns: Record<string, string[]> = {};
  for (const { field, text } of reading.usedColumns) (columns[field] ??= []).push(text);
  const remedy = advice`If one holds an amount, a price, a currency, a factor or another term, choose it with ${option('column', 'FIELD=HEADING')}; if not, ${option('ignore')} it.`;
  const isGuessed = reading.skippedRows.some(({ reason }) => !NO_GUESSES.includes(reason));
  return {
    source,
    rows,
    columns,
    leftOut: reading.skippedRows.filter(({ reason }) => reason !== 'empty'),
    warnings: [
      ...(doubtful.length > 0 ? [`${unread(doubtful)} ${word(remedy, spelling)}`] : []),
      ...scaleDoubts(reading),
      ...noticesOf({ ...reading, ignoredColumns: [], skippedRows: [] }),
    ],
    remarks: [
      ...remarks.map((remark) => `${source}: ${remark}`),
      ...(harmless.length > 0 ? [unread(harmless)] : []),
      ...(isGuessed ? [`${source}: ${word(KEEP_ROWS, spelling)}`] : []),
    ],
  };
}

function currencyWarnings(notes: readonly Note[], currency: string | null, fx: Rates): Advice[] {
  if (currency === null) {
    return [
      advice`No currency is given, so the typical deal is the dollar one. Add ${option('currency')} to name it.`,
    ];
  }
  return exchangeWarnings(
    notes.flatMap((note) => note.currency ?? []),
    { currency, fx },
  );
}
