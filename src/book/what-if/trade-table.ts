/** Proposed trades as a table: a list of notes whose rows may also sell. */
import { advice, option } from '../../credit/advice';
import { InputError } from '../../credit/input-error';
import type { Money } from '../../input/money';
import type { Column, RawRow, Schema } from '../../input/table/schema';
import { quote } from '../../input/typed-value';
import { MONEY_COLUMNS, MONEY_FIELDS } from '../input/columns';
import type { ListCells } from '../input/note-list';

type Side = 'buy' | 'sell';

/** Once read, its amounts are positive, and its side is known. */
export interface TradeCells extends ListCells {
  readonly side: Side | 'blank' | null;
}

const BUYS = /^(b|buy|bought|purchase|add|\+)$/i;
const SELLS = /^(s|sell|sold|sale|reduce)$/i;

const SIDE: Column<TradeCells['side']> = {
  headings: ['buy/sell', 'b/s', 'action', 'direction', 'trade', 'trade type', 'transaction type'],
  ifAbsent: null,
  parse(typed) {
    if (typed === null) return 'blank';
    if (BUYS.test(String(typed))) return 'buy';
    if (SELLS.test(String(typed))) return 'sell';
    throw new InputError(`side cannot be ${quote(typed)}.`, 'Use buy or sell.');
  },
};

export function tradeSchema(list: Schema<ListCells, ListCells>): Schema<TradeCells, TradeCells> {
  const amounts = MONEY_FIELDS.map((field) => [field, signed(MONEY_COLUMNS[field])] as const);
  return {
    ...list,
    columns: { ...list.columns, ...Object.fromEntries(amounts), side: SIDE },
    report: {
      ...list.report,
      leaveOut(row, keep) {
        const reason = list.report?.leaveOut?.(row, keep) ?? null;
        if (reason === null) refuseUnreadSale(row);
        return reason;
      },
    },
    toRow: withSide,
  };
}

function signed(column: Column<Money | null>): Column<Money | null> {
  return {
    ...column,
    parse(typed, origin) {
      if (typeof typed !== 'number' || typed >= 0) return column.parse(typed, origin);
      const money = column.parse(-typed, origin);
      return money && { ...money, amount: -money.amount };
    },
  };
}

/** A sale whose side stands under another heading would pass for a purchase. */
function refuseUnreadSale({ row, fields, texts }: RawRow): void {
  const sale = texts.find((text) => text.length > 1 && SELLS.test(text));
  if (sale === undefined || 'side' in fields) return;
  throw new InputError(
    `row ${row} says ${quote(sale)}, but no column is read as the side.`,
    advice`Head that column Side, or choose it with ${option('column', 'side=HEADING')}.`,
  );
}

function withSide(cells: TradeCells): TradeCells {
  // The market value comes last: beside a par amount, its sign may be that of the cash.
  const [amount = 0] = MONEY_FIELDS.flatMap((field) => cells[field]?.amount ?? []);
  if (amount < 0 && cells.side === 'buy') {
    throw new InputError('the side is buy, but the amount is negative.', 'Correct one of them.');
  }
  if (amount >= 0 && cells.side === 'blank') {
    throw new InputError('the side is blank.', 'Write buy or sell.');
  }
  const sizes = MONEY_FIELDS.map((field) => {
    const money = cells[field];
    return [field, money && { ...money, amount: Math.abs(money.amount) }] as const;
  });
  const side = amount < 0 ? 'sell' : (cells.side ?? 'buy');
  return { ...cells, ...Object.fromEntries(sizes), side };
}
