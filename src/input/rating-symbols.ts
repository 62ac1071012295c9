/** S&P, Fitch and Moody's symbols, in any letter case, with or without their marks. */
import { type Rating, RATINGS } from '../credit/ratings';

// prettier-ignore
export const MOODYS_NOTCHES = [
  'AAA', 'AA1', 'AA2', 'AA3', 'A1', 'A2', 'A3', 'BAA1', 'BAA2', 'BAA3',
  'BA1', 'BA2', 'BA3', 'B1', 'B2', 'B3', 'CAA1', 'CAA2', 'CAA3',
];
/** The report puts all of these in its CCC column. */
const BELOW_CCC = ['CC', 'CA', 'C'];
const UNRATED = ['C/UNRATED', 'UNRATED', 'NR', 'WR'];
const AS_CCC = ['CAA', ...BELOW_CCC, ...UNRATED];

const SYMBOLS = new Map<string, Rating | 'defaulted'>([
  ...RATINGS.map((rating) => [rating, rating] as const),
  ...MOODYS_NOTCHES.map((symbol, notch) => [symbol, RATINGS[notch]] as const),
  ['BAA', 'BBB'],
  ['BA', 'BB'],
  ...AS_CCC.map((symbol) => [symbol, 'CCC'] as const),
  ...['D', 'SD', 'RD'].map((symbol) => [symbol, 'defaulted'] as const),
]);

const DIRECTION = '(?:POS(?:ITIVE)?|NEG(?:ATIVE)?|STA(?:BLE)?|DEV(?:ELOPING)?|EVOLVING)';
const WATCH = '(?:(?:CREDIT ?|RATING )?WATCH|CW|OUTLOOK)';
const OUTLOOK = `(?:${WATCH}:? ?${DIRECTION}?|${DIRECTION}(?: ${WATCH})?|RW[NPE]|RUR)`;

/** What may stand around a symbol without changing its notch. */
const MARKS = new RegExp(
  [
    /^\(P\)/.source, // provisional
    /(?:\/ ?)?\*[+-]?$/.source, // Bloomberg's watch
    /(?:\((?:SF|EXP)\)|SF|U)$/.source, // structured finance, expected, unsolicited
    /-PD$/.source, // Moody's probability of default rating
    `(?:\\(${OUTLOOK}\\)|[/,] ?${OUTLOOK})$`,
    // Not after a lone dash: "B - Stable" could be B or B-.
    `(?<! -) ${OUTLOOK}$`,
  ].join('|'),
);
const LONGEST_RATING = 60;

/** Symbols that count as CCC without being it. */
export type OffScale = 'CC or C' | 'unrated';

export function readRatingSymbol(text: string): Rating | 'defaulted' | undefined {
  return SYMBOLS.get(bareSymbol(text));
}

/** The agencies put (sf) on the ratings of structured notes, and never on those of loans. */
export function hasStructuredMark(typed: unknown): boolean {
  return typeof typed === 'string' && /sf/i.test(typed) && readRatingSymbol(typed) !== undefined;
}

export function readOffScale(text: string): OffScale | null {
  const symbol = bareSymbol(text);
  if (BELOW_CCC.includes(symbol)) return 'CC or C';
  return UNRATED.includes(symbol) ? 'unrated' : null;
}

/** Morningstar DBRS writes its notches in words. */
const WORDED_NOTCH = /\s*\((?:(high|h)|low|l)\)/gi;
const AGENCY = /\(?\b(?:S&P|Moody['’]?s|Fitch|DBRS|KBRA)\b\)?:?/gi;
/** A footnote's sign, or the mark of an estimate or of a rating from public information. */
const FOOTNOTE = /(?<=[A-Ca-c][-+\d]?)(?:[†‡]+| ?\(\d\)|(?:e|pi)\b)/g;
/** What may stand between two slashes and be no rating: a gap, or a watch mark. */
const NO_SYMBOL = new RegExp(`^(?:[^\\p{L}\\d]*|NA\\**|\\(blank\\)|${OUTLOOK})$`, 'iu');

/**
 * The ratings in a cell that may hold several, as "Aa2/AA (sf)" does. Marks of no rating, such as
 * NR, give none. Undefined if any part is unknown.
 */
export function readRatingSymbols(text: string): (Rating | 'defaulted')[] | undefined {
  const symbols = splitRatings(text).map(readRatingSymbol);
  return symbols.every((symbol) => symbol !== undefined) ? symbols : undefined;
}

/** The text of each rating in a cell. */
export function splitRatings(text: string): string[] {
  return text
    .replace(WORDED_NOTCH, (_, high?: string) => (high ? '+' : '-'))
    .replace(AGENCY, '')
    .replace(/\(([a-c]{1,3}[-+\d]?)\)/gi, '/$1')
    .replace(/#?\bN(?:\/A\b|\.A\b\.?)(?: N\/A)?/gi, 'NA')
    .replace(/\b(?:N[/.]R\b\.?|not rated|no rating|with(?:drawn|held)|private|(?:WD|PR)\b)/gi, 'NR')
    .replace(FOOTNOTE, '')
    .split(/[/;,|\\&]| [-–] (?=[A-C]|NR)/)
    .map((part) => part.trim())
    .flatMap((part) => (readRatingSymbol(part) ? part : part.split(/ +(?=[A-C]|NR)/)))
    .filter((part) => !NO_SYMBOL.test(part) && readOffScale(part) !== 'unrated');
}

function bareSymbol(text: string): string {
  const marked = text
    .toUpperCase()
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/\s+/g, ' ')
    .trim();
  if (marked.length > LONGEST_RATING) return '';
  // Only the notch may stand apart, as in "BB -"; "B B" is two ratings, not BB.
  return withoutMarks(marked).replace(/ (?=[-+\d/])|(?<=\/) /g, '');
}

function withoutMarks(text: string): string {
  const shorter = text.replace(MARKS, '').trim();
  return shorter === text ? text : withoutMarks(shorter);
}
