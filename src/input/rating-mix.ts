/** A pool as shares of ratings: "BB 20%, B 70%, CCC 10%", or "20,5 % Ba2; 79,5 % B2". */
import { InputError } from '../credit/input-error';
import type { Pool } from '../credit/pool';
import { formatQuantity } from '../credit/quantity';
import { type Rating, RATINGS } from '../credit/ratings';
import { readNumber } from './numbers';
import { readRatingSymbol } from './rating-symbols';
import { quote } from './typed-value';

/** A comma between digits is a decimal comma, unless the first is a notch, as in B1. */
const SEPARATOR = /[;\n]|,(?!\d)|(?<!(?<![a-z])\d),/i;
const SHARE = String.raw`(?<share>(?:\d+(?:[.,]\d+)?|\.\d+) ?%?)`;
const RATING_FIRST = new RegExp(`^(?<symbol>.+?)[ :=]+${SHARE}$`);
const SHARE_FIRST = new RegExp(`^${SHARE}[ :=]*(?<symbol>[a-z(].*)$`, 'i');
const LONGEST_PART = 80;
/** What rounding to a tenth of a percent can add to one share. */
const ROUNDING = 0.0005;
const REMEDY = 'Write a rating mix as "BB 20%, B 70%, CCC 10%".';

interface TypedPart {
  readonly rating: Rating | 'defaulted';
  readonly share: string;
}

/** True also of a faulty mix, which `parseRatingMix` then explains. */
export function resemblesRatingMix(text: string): boolean {
  return (
    splitParts(text).some(readPart) || /^[a-d][^%]*%.*%/i.test(text.trim().slice(0, LONGEST_PART))
  );
}

export function parseRatingMix(text: string): Pool {
  const typed = splitParts(text).map(parsePart);
  const sum = typed.reduce((total, { share }) => total + share, 0);
  // Without percent signs, the shares may add up to 1 or to 100.
  const whole = !text.includes('%') && sum > 2 ? 100 : 1;
  if (!(Math.abs(sum / whole - 1) <= typed.length * ROUNDING + 1e-12)) {
    throw new InputError(
      `the rating mix ${quote(text)} adds up to ${formatQuantity(sum / whole, 'fraction')}.`,
      'Give shares that add up to 100%, each with its % sign.',
    );
  }
  const parts = RATINGS.map((rating) => {
    const own = typed.reduce((total, part) => total + (part.rating === rating ? part.share : 0), 0);
    // Twelve digits, so that the order of the parts cannot change a share.
    return { rating, share: Number((own / sum).toPrecision(12)) };
  }).filter(({ share }) => share > 0);
  return parts.length === 1 ? { kind: 'rating', rating: parts[0].rating } : { kind: 'mix', parts };
}

function splitParts(text: string): string[] {
  return text
    .split(SEPARATOR)
    .map((part) => part.replace(/\s+/g, ' ').trim())
    .filter(Boolean);
}

function readPart(text: string): TypedPart | null {
  if (text.length > LONGEST_PART) return null;
  const groups = (SHARE_FIRST.exec(text) ?? RATING_FIRST.exec(text))?.groups;
  const rating = groups && readRatingSymbol(groups.symbol);
  return rating ? { rating, share: groups.share } : null;
}

function parsePart(text: string): { rating: Rating; share: number } {
  const part = readPart(text);
  const share = part && readNumber('share', part.share);
  if (!part || !share)
    throw new InputError(`${quote(text)} is not a rating and its share.`, REMEDY);
  if (part.rating === 'defaulted') {
    throw new InputError(
      `a rating mix cannot hold defaulted loans, as in ${quote(text)}.`,
      'List them in a loan tape.',
    );
  }
  return { rating: part.rating, share: share.value };
}
