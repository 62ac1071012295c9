/** A column of currencies shows itself by its cells, whatever its heading. */
import { advice, option } from '../credit/advice';
import { InputError } from '../credit/input-error';
import { describeColumn } from './table/heading';
import type { Table } from './table/read-table';
import { CURRENCY_CODES } from './table/report-words';
import { columnLetter } from './table/sheet';

const CURRENCY = new RegExp(`^(?:${CURRENCY_CODES}|[€$£¥])$`, 'i');

/** Refuses to add amounts while an unread column gives them different currencies. */
export function checkUnreadCurrencies({ reading, unreadColumns }: Table<unknown>): void {
  if (reading.usedColumns.some(({ field }) => field === 'currency')) return;
  for (const { heading, texts } of unreadColumns()) {
    const codes = [...new Set(texts.map((text) => text.toUpperCase()))];
    if (codes.length < 2 || codes.some((code) => code.length > 3)) continue;
    if (!codes.some((code) => CURRENCY.test(code))) continue;
    const letter = columnLetter(heading.index);
    throw new InputError(
      `${reading.source}: column ${describeColumn(heading)} is not read, and holds several currencies, such as ${codes[0]} and ${codes[1]}.`,
      advice`Read it with ${option('column', `currency=${letter}`)}, or add ${option('ignore', letter)} if the amounts are all in one.`,
    );
  }
}
