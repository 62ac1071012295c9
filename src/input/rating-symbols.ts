/** S&P, Fitch and Moody's symbols, in any letter case, with or without watch marks. */
import { type Rating, RATINGS } from '../credit/ratings';

// prettier-ignore
const MOODYS_NOTCHES = [
  'AAA', 'AA1', 'AA2', 'AA3', 'A1', 'A2', 'A3', 'BAA1', 'BAA2', 'BAA3',
  'BA1', 'BA2', 'BA3', 'B1', 'B2', 'B3', 'CAA1', 'CAA2', 'CAA3',
];
/** The report puts all of these in its CCC column. */
const AS_CCC = ['CAA', 'CC', 'CA', 'C', 'C/UNRATED', 'UNRATED', 'NR', 'WR'];

const SYMBOLS = new Map<string, Rating | 'defaulted'>([
  ...RATINGS.map((rating) => [rating, rating] as const),
  ...MOODYS_NOTCHES.map((symbol, notch) => [symbol, RATINGS[notch]] as const),
  ['BAA', 'BBB'],
  ['BA', 'BB'],
  ...AS_CCC.map((symbol) => [symbol, 'CCC'] as const),
  ...['D', 'SD', 'RD'].map((symbol) => [symbol, 'defaulted'] as const),
]);

/** Bloomberg's "*-" and "/*+" at the end of a symbol. */
const WATCH_MARK = /\/?\*[+-]?$/;

export function readRatingSymbol(text: string): Rating | 'defaulted' | undefined {
  const symbol = text
    .toUpperCase()
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/\s/g, '')
    .replace(WATCH_MARK, '');
  return SYMBOLS.get(symbol);
}
