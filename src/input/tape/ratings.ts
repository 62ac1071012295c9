/** A loan's default risk as a tape writes it: a rating, several, a credit quality step or a PD. */
import { advice, option } from '../../credit/advice';
import { InputError } from '../../credit/input-error';
import type { Credit } from '../../credit/loan-pool';
import type { Quantity } from '../../credit/quantity';
import { RATING_CLASSES, RATINGS } from '../../credit/ratings';
import { parseQuantity, readNumber } from '../numbers';
import {
  type OffScale,
  readOffScale,
  readRatingSymbol,
  readRatingSymbols,
  splitRatings,
} from '../rating-symbols';
import { quote } from '../typed-value';

export interface TapeRating {
  readonly credit: Credit;
  readonly offScale: OffScale | null;
  /** How it was settled, if the tape does not give just one rating. */
  readonly ratingFrom: 'the lowest' | 'the default' | 'a blank' | null;
}

type Typed = string | number;

const PD: Quantity = { unit: 'fraction', min: 0, max: 0.99 };
const UNRATED: TapeRating = { credit: 'CCC', offScale: 'unrated', ratingFrom: null };
const BLANK: TapeRating = { ...UNRATED, ratingFrom: 'a blank' };
/** Solvency II's step for an asset without a rating. */
const NO_STEP = 9;

export function parseRating(typed: Typed | null): TapeRating {
  if (typed === null) return BLANK;
  const text = String(typed);
  const credit = readRatingSymbol(text);
  if (credit) return { credit, offScale: readOffScale(text), ratingFrom: null };
  // A zero is what a spreadsheet's look-up gives for a blank cell, and no promise of safety.
  if (typed !== 0 && readNumber('rating', typed))
    return { credit: parsePd(typed), offScale: null, ratingFrom: null };
  const ratings = readRatingSymbols(text);
  if (!ratings) {
    throw new InputError(
      `rating ${quote(typed)} is unknown.`,
      'Give a symbol such as BB- or Ba3, or NR for an unrated loan.',
    );
  }
  if (ratings.length === 0) return UNRATED;
  const lowest = ratings.includes('defaulted')
    ? 'defaulted'
    : RATINGS.findLast((each) => ratings.includes(each));
  return {
    credit: lowest ?? 'CCC',
    offScale: splitRatings(text).map(readOffScale).find(Boolean) ?? null,
    ratingFrom: 'the lowest',
  };
}

export function parseQualityStep(typed: Typed | null): TapeRating {
  if (typed === null) return BLANK;
  const step = Number(String(typed).replace(/^cqs ?/i, ''));
  if (step === NO_STEP || readOffScale(String(typed)) === 'unrated') return UNRATED;
  const credit = RATING_CLASSES.find((_, at) => at === step);
  if (credit) return { credit, offScale: null, ratingFrom: null };
  throw new InputError(
    `credit quality step ${quote(typed)} is unknown.`,
    `Give 0 to 6, or ${NO_STEP} for an unrated loan.`,
  );
}

export function parseDefaultRating(typed: string): TapeRating {
  const credit = readRatingSymbol(typed);
  if (credit && credit !== 'defaulted' && !readOffScale(typed))
    return { credit, offScale: null, ratingFrom: 'the default' };
  throw new InputError(
    advice`${option('default-rating')} cannot be ${quote(typed)}.`,
    'Give a rating from AAA to CCC-, such as B or B2.',
  );
}

export function parsePd(typed: Typed): Credit {
  if (typed === '100%') return 'defaulted';
  return { pd: parseQuantity('PD', typed, PD, ', or 100% for a defaulted loan') };
}
