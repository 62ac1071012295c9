/** What the headings and labels of a table of quotes say of the numbers beside them. */
import type { Written } from '../bare-percents';

export type Measure = 'spread' | 'upfront';

const POINT = /(\d{1,3}(?:[.,]\d+)?)\s*(%?)/.source;
/** "0-3%", "3% to 7%" or "[3, 7]", but no part of a date. */
export const RANGE = new RegExp(
  `(?<![\\d.,/-])${POINT}\\s*(?:[-_\u2010-\u2015\u2212]|to|(?<=\\[[\\d.% ]{1,8}),)\\s*${POINT}(?![\\d/-]|[.,]\\d|\\s*y)`,
  'i',
);
/** "5Y", "5 yr" or "6-month". */
export const TENOR =
  /(?<![\d.,])(\d{1,3}(?:[.,]\d+)?)[\s-]*(?:(y|yrs?|years?|v)|m|mo|months?)(?![a-z])/i;
/** Figures that are published beside quotes, and are none. */
export const NO_QUOTE =
  /corr|delta|leverage|duration|[pd]v01|change|chg|loss|model|attach|detach|ref(erence)?\b/i;

const UPFRONT = /up.?front|(?<!basis.)points|\b(pts|p?uf)\b/i;
const SPREAD = /spread|running|coupon|premium/i;
const SIDE = /\b(?:(bid)|ask|offer)\b/i;

const toNumber = (digits: string): number => Number(digits.replace(',', '.'));
const inWords = (text: string): string => text.replaceAll('_', ' ');

export function rangeIn(text: string): { attach: Written; detach: Written } | null {
  const [, attach, firstSign, detach, lastSign] = RANGE.exec(text) ?? [];
  if (attach === undefined) return null;
  const point = (digits: string): Written =>
    firstSign || lastSign ? `${toNumber(digits)}%` : toNumber(digits);
  return { attach: point(attach), detach: point(detach) };
}

/** In years. */
export function tenorIn(text: string): number | null {
  const [, count, years] = TENOR.exec(text) ?? [];
  return count === undefined ? null : toNumber(count) / (years ? 1 : 12);
}

export function measureIn(text: string): Measure | null {
  return UPFRONT.test(inWords(text)) ? 'upfront' : SPREAD.test(text) ? 'spread' : null;
}

export function sideIn(text: string): 'bid' | 'ask' | null {
  const side = SIDE.exec(inWords(text));
  return side && (side[1] ? 'bid' : 'ask');
}

/** A sign after a number, as in "0-3%" or "+ 500 bp", is that number's own. */
export function unitIn(text: string): '%' | 'bp' | null {
  const rest = inWords(text).replace(/\d\s*(%|bps?)/gi, '');
  if (/\b(bps?|basis points)\b/i.test(rest)) return 'bp';
  return /%|\b(pct|per ?cent)\b/i.test(rest) ? '%' : null;
}
