/** One column heading: the names that it may stand for, and the unit that it states. */
import { quote } from '../typed-value';
import { type Cell, cellText, columnLetter } from './sheet';

/** `scaled` is any other unit that would need a conversion, such as months or thousands. */
export type HeadingUnit = '%' | 'bp' | 'fraction' | 'years' | 'currency' | 'millions' | 'scaled';

export interface Heading {
  readonly index: number;
  readonly text: string;
  /** Spellings to look for among the declared headings, the whole heading first. */
  readonly keys: readonly string[];
  readonly unit: HeadingUnit | null;
  /** What else it has in brackets, which could be a unit that is not known here. */
  readonly qualifier: string | null;
  /** Its text in each row, where the headings take several. */
  readonly lines?: readonly string[];
}

const CURRENCY = '[€$£¥]|eur|euroa?|usd|gbp|chf|sek|nok|dkk|jpy';
const MULTIPLE = "k|t|bn|'?000s?|1 ?000|thousands?|tuhatta";
const MILLION = 'm|mm|mn|millions?|milj';
const UNIT_SPELLINGS: Readonly<Record<HeadingUnit, string>> = {
  '%': '%|% of (par|pool)|pct|per ?cent(age)?|pros(enttia)?',
  bp: 'bps?|basis points?|korkopistetta',
  fraction: 'fraction|decimal|osuus',
  years: 'y|yrs?|years?|v|vuotta|vuosina',
  currency: CURRENCY,
  millions: `(${CURRENCY})? ?(${MILLION}) ?(${CURRENCY})?`,
  scaled: `months?|mo|days?|kk|kuukautta|pv|(${CURRENCY})? ?(${MULTIPLE}) ?(${CURRENCY})?`,
};
const UNITS = Object.entries(UNIT_SPELLINGS).map(
  ([unit, spellings]) => [unit as HeadingUnit, new RegExp(`^(in )?(${spellings})$`)] as const,
);

/** In a rating such as AA+, the sign is part of the name. */
const NOTCH = /^\s*([abc]{1,3})(?:\s(?=.\s*(?:[([%]|$)))?([-+\u2010-\u2015\u2212])(?=[\s([%]|$)/;
/** And in Moody's Aa1, the number is. */
const NUMBERED_NOTCH = /^[abc]{1,3}\s?\d\b/;
/** 1.5Y is not 15Y, and 1.0Y is 1Y. */
const TENOR_DECIMALS = /(?<=\d)[.,](?=\d)(\d*?)0*(?=[\s-]*y)/g;
const LONGEST_HEADING = 200;
const BRACKETED = /[([]([^()[\]]*)[)\]]/g;
const LAST_WORD = /(?:[\s_,/-]+(?:in[\s_])?([^\s_,/-]+)|([%€$£]))$/;
/** What exports add to tell repeated headings apart: "Rating-18", "Rating.1". */
const NUMERIC_SUFFIX = /[\s._-]*\d+$/;

export function readHeading(cell: Cell, index: number): Heading {
  const text = cellText(cell);
  const whole = fold(text);
  const bracketed = [...whole.matchAll(BRACKETED)].map(([, inside]) => inside.trim());
  const outside = whole.replace(BRACKETED, ' ').trim();
  const unnumbered = NUMBERED_NOTCH.test(outside) ? outside : outside.replace(NUMERIC_SUFFIX, '');

  const [ending = '', word, sign] = LAST_WORD.exec(unnumbered) ?? [];
  const unitAtEnd = readUnit(word ?? sign ?? '');
  const name = unitAtEnd ? unnumbered.slice(0, -ending.length) : unnumbered;
  return {
    index,
    text,
    keys: [whole, outside, unnumbered, name].map(headingKey),
    unit: bracketed.map(readUnit).find(Boolean) ?? unitAtEnd ?? null,
    qualifier: bracketed.find((inside) => inside && !readUnit(inside)) ?? null,
  };
}

/** What the amounts under a heading are counted in: 1000 for "Par (000s)". Null if it is unclear. */
export function multipleOf({ text, unit }: Heading): number | null {
  const words = fold(text)
    .replace(/1[,. ]000/, '1000')
    .split(/[^\p{L}\d]+/u);
  const has = (spellings: string): boolean => {
    const pattern = new RegExp(`^(x|${CURRENCY})?(${spellings})(${CURRENCY})?$`);
    return words.some((word) => pattern.test(word));
  };
  if (has('bn')) return 1e9;
  if (has(MILLION) || unit === 'millions') return 1e6;
  if (has(MULTIPLE)) return 1e3;
  return unit === null || unit === 'currency' ? 1 : null;
}

export function readUnit(text: string): HeadingUnit | null {
  const spelling = fold(text).replace(/[()[\].]/g, '');
  return UNITS.find(([, pattern]) => pattern.test(spelling))?.[0] ?? null;
}

/** Letters and digits only: "Moody’s  Rating" and "moodys_rating" have the same key. */
export function headingKey(text: string): string {
  return fold(text)
    .replace(
      NOTCH,
      (_, letters: string, sign: string) => letters + (sign === '+' ? 'plus' : 'minus'),
    )
    .replace(TENOR_DECIMALS, (_, digits: string) => digits && `p${digits}`)
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** For messages: C ("Attach (%)"). */
export function describeColumn({ index, text }: Pick<Heading, 'index' | 'text'>): string {
  return `${columnLetter(index)} (${text ? quote(text) : 'no heading'})`;
}

function fold(text: string): string {
  return text.slice(0, LONGEST_HEADING).normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}
