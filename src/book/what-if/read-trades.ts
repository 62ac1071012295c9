/** From an unread table of trades to the notes that a book would hold after them. */
import { type Advice, word } from '../../credit/advice';
import type { Assumptions } from '../../credit/assumptions';
import { InputError, wording } from '../../credit/input-error';
import { type RowMessage, RowProblems, sayOnce } from '../../input/table/row-problems';
import type { TableSource } from '../../input/table/source';
import { quote } from '../../input/typed-value';
import { groupBy, sum } from '../../maths/arrays';
import type { BookInput } from '../input/book-input';
import { nameOf, noteListSchema, parseRowRanges } from '../input/note-list';
import { type Book, readNotes } from '../input/read-book';
import { noteFinder } from '../input/terms-table';
import type { Settled } from '../input/whole-columns';
import type { Note } from '../note';
import { positionsOf } from '../positions';
import { amountTraded } from './held-notes';
import { newNotes } from './new-notes';
import { type TradeCells, tradeSchema } from './trade-table';
import type { TradeResult } from './what-if-result';

export interface Proposal {
  readonly trades: readonly TradeResult[];
  /** The book after them. It may be empty. */
  readonly notes: readonly Note[];
  readonly warnings: readonly string[];
}

/** A share of the holding. A sale that is this near to the whole is of the whole. */
const ROUNDING = 1e-6;

/** Null if no trades are given. */
export function readTrades(
  { trades, namedPools, settings }: BookInput,
  book: Book,
): Proposal | null {
  if (!trades) return null;
  return wording(trades.spelling, () => {
    const list = noteListSchema(namedPools, parseRowRanges(trades.typed('leave-out')));
    const table = readNotes(trades, tradeSchema(list));
    const { warnings, ...proposal } = propose(table.rows, trades, book, settings.assumptions);
    const skipped = table.leftOut
      .filter(({ reason }) => reason !== 'as asked' && reason !== 'above the headings')
      .map(({ row, reason }) => `${trades.name}: row ${row} is left out (${reason}).`);
    return { ...proposal, warnings: [...table.warnings, ...skipped, ...warnings] };
  });
}

function propose(
  rows: readonly Settled<TradeCells>[],
  { name: source, spelling }: TableSource,
  book: Book,
  assumptions: Assumptions,
): Proposal {
  const problems = new RowProblems(source, sayOnce);
  const doubts: RowMessage[] = [];
  const lotsOf = heldLots(book);
  const unheld: Settled<TradeCells>[] = [];
  const ofHeld = rows.flatMap((trade) => {
    const { row } = trade;
    const warn = (message: Advice): void => void doubts.push({ row, message });
    const read = problems.attempt(row, null, () => {
      const lots = lotsOf(trade);
      if (lots.length === 0) return void unheld.push(trade);
      const size = amountTraded(trade, lots[0], book, warn);
      return { row, lots, notional: trade.side === 'sell' ? -size : size };
    });
    return read ?? [];
  });

  const scales = new Map<Note, number>();
  for (const alike of groupBy(ofHeld, ({ lots }) => lots[0]).values()) {
    const [{ lots }] = alike;
    const [held, net] = [lots, alike].map((some) => sum(some.map(({ notional }) => notional)));
    const scale = Math.abs(1 + net / held) < ROUNDING ? 0 : 1 + net / held;
    for (const lot of lots) scales.set(lot, scale);
    const { name, fx_rate, currency } = lots[0];
    const [sold, owned] = [-net, held].map((amount) => Number((amount / fx_rate).toFixed(2)));
    const excess = `that sells ${sold} of ${quote(name)}, and the book holds ${owned} (current par${currency ? `, in ${currency}` : ''}). Sell no more than that.`;
    if (scale < 0) alike.forEach(({ row }) => problems.add(row, excess));
  }
  problems.throwIfAny();

  const bought = newNotes({ source, rows: unheld }, book);
  // Refuses, by its row among the trades, a note that the engine cannot take.
  positionsOf({ source, notes: bought.notes }, assumptions);
  const trades = [
    ...ofHeld.map(({ row, lots, notional }) => tradeIn({ ...lots[0], row, notional }, true)),
    ...bought.notes.map((note) => tradeIn(note, false)),
  ];
  const kept = book.notes.flatMap((note) => resized(note, scales.get(note) ?? 1));
  return {
    trades: trades.sort((a, b) => a.row - b.row),
    notes: [...kept, ...bought.notes],
    warnings: [...sayOnce(doubts), ...bought.warnings].map(
      (warning) => `${source}: ${word(warning, spelling)}`,
    ),
  };
}

/** The lots of the note that a row names: none if it buys a new one. */
function heldLots({ listed, notes }: Book): (trade: Settled<TradeCells>) => Note[] {
  const find = noteFinder(listed);
  const byRow = new Map(notes.map((note) => [note.row, note]));
  return (trade) => {
    const isNamed = trade.id.length > 0 || nameOf(trade) !== null;
    const { found, isAmbiguous } = isNamed ? find(trade) : { found: [], isAmbiguous: false };
    if (isAmbiguous) {
      throw new InputError(
        `several notes in the list are named ${quote(nameOf(trade))}.`,
        'Give the identifier or the class too.',
      );
    }
    if (found.length === 0 && trade.side === 'sell') {
      throw new InputError(
        'it sells, but no note in the list has this identifier or name.',
        'Correct it.',
      );
    }
    return found.flatMap(({ row }) => byRow.get(row) ?? []);
  };
}

function resized(note: Note, scale: number): Note[] {
  const [notional, local_notional] = [scale * note.notional, scale * note.local_notional];
  return scale === 0 ? [] : [{ ...note, notional, local_notional }];
}

function tradeIn({ row, id, name, notional, price, assumed }: Note, held: boolean): TradeResult {
  return { row, id, name, held, notional, value: notional * price, assumed };
}
