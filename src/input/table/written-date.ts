/** A date as a table writes it: 2037-04-20, 20.4.2037, 4/20/37, "Apr 20, 2037", or a sheet's serial. */
import { lightFormat } from 'date-fns/lightFormat';
import { de } from 'date-fns/locale/de';
import { enUS } from 'date-fns/locale/en-US';
import { fr } from 'date-fns/locale/fr';
import { parse } from 'date-fns/parse';
import { parseCellDate } from '../grid-notes';

export const DATE_ORDERS = ['dmy', 'mdy'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** As YYYY-MM-DD under each order of day and month; null where that order makes no sense of it. */
export type WrittenDate = Readonly<Record<DateOrder, string | null>>;

const LONGEST_DATE = 40;
const TIME = /[T ]\s*\d\d?:\d\d.*$/;
const SERIAL = /^[2-9]\d{4}(?=(?:[.,]\d+)?$)/;
/** Years of two digits fall within fifty years of this. */
const MID_CENTURY = new Date(2050, 0, 1);

/** Shapes that leave no doubt, once a space stands between each two parts. A bare month is its 1st. */
const FORMATS: readonly (readonly [shape: RegExp, format: string])[] = [
  [/^\d{8}$/, 'yyyyMMdd'],
  [/^\d{4} \d\d? \d\d?$/, 'yyyy M d'],
  [/^\d{4} \p{L}{3,} \d\d?$/u, 'yyyy MMMM d'],
  [/^\d\d? \p{L}{3,} \d{4}$/u, 'd MMMM yyyy'],
  [/^\d\d? \p{L}{3,} \d\d$/u, 'd MMMM yy'],
  [/^\p{L}{3,} \d\d? \d{4}$/u, 'MMMM d yyyy'],
  [/^\p{L}{3,} \d\d? \d\d$/u, 'MMMM d yy'],
  [/^\p{L}{3,} \d{4}$/u, 'MMMM yyyy'],
  [/^\p{L}{3,} [3-9]\d$/u, 'MMMM yy'],
  [/^\d\d? 2\d{3}$/, 'M yyyy'],
  [/^2\d{3} \d\d$/, 'yyyy M'],
];

/** Null if `text` is a date in neither order. */
export function readWrittenDate(text: string): WrittenDate | null {
  if (text.length > LONGEST_DATE) return null;
  const either = (date: string | null): WrittenDate | null =>
    date === null ? null : { dmy: date, mdy: date };
  const serial = SERIAL.exec(text)?.[0];
  if (serial) return either(parseCellDate('date', serial));
  if (/^\d+[.,]\d+$/.test(text)) return null;

  const day = text.replace(TIME, '').replace(/(?<=\d)(st|nd|rd|th)\b/i, '');
  const parts = day.replace(/\bsept\b/i, 'Sep').match(/\d+|\p{L}+/gu) ?? [];
  const spaced = parts.join(' ');
  const format = FORMATS.find(([shape]) => shape.test(spaced))?.[1];
  if (format) return either(parseAs(spaced, format));

  if (!/^\d\d? \d\d? (\d\d|\d{4})$/.test(spaced)) return null;
  const year = 'y'.repeat(parts[2].length);
  const [dmy, mdy] = ['d M', 'M d'].map((order) => parseAs(spaced, `${order} ${year}`));
  // Those who write dates with dots put the day first.
  if (dmy && day.includes('.')) return { dmy, mdy: null };
  return (dmy ?? mdy) ? { dmy, mdy } : null;
}

/** The orders that make sense of every date in a column. */
export function possibleOrders(dates: readonly WrittenDate[]): DateOrder[] {
  return DATE_ORDERS.filter((order) => dates.every((date) => date[order] !== null));
}

function parseAs(text: string, format: string): string | null {
  for (const locale of [enUS, de, fr]) {
    const date = parse(text, format, MID_CENTURY, { locale });
    if (!Number.isNaN(date.getTime())) return lightFormat(date, 'yyyy-MM-dd');
  }
  return null;
}
