/** A tranche's regulatory terms, the same as columns of a holdings table and as formula options. */
import type { RegulatoryTerms, TrancheRating } from '../terms';
import { optionName } from '../../credit/assumptions';
import { InputError } from '../../credit/input-error';
import type { Quantity } from '../../credit/quantity';
import { parseQuantity } from '../../input/numbers';
import { readOffScale, readRatingSymbol } from '../../input/rating-symbols';
import type { Column } from '../../input/table/schema';
import { isBlank, parseChoice, quote } from '../../input/typed-value';

export type TermName = keyof RegulatoryTerms;

interface Term<Value> {
  readonly help: string;
  readonly headings: readonly string[];
  readonly unit?: 'fraction' | 'amount';
  readonly parse: (name: string, typed: unknown) => Value;
}

const YES = ['yes', 'true', 'y', '1', 'kyllä', 'tosi'];
const NO = ['no', 'false', 'n', '0', 'ei', 'epätosi'];

function flag(help: string): Term<boolean> {
  const parse = (name: string, typed: unknown): boolean => {
    const word = `${typed as string}`.trim().toLowerCase();
    return (
      YES.includes(word) ||
      (!NO.includes(word) && parseChoice(name, typed, ['yes', 'no']) === 'yes')
    );
  };
  return { help, headings: [], parse };
}

function figure(help: string, quantity: Quantity, headings: readonly string[] = []): Term<number> {
  const unit = quantity.unit === 'fraction' ? 'fraction' : 'amount';
  return { help, headings, unit, parse: (name, typed) => parseQuantity(name, typed, quantity) };
}

function parseTrancheRating(name: string, typed: unknown): TrancheRating {
  const text = typeof typed === 'string' ? typed : '';
  const rating = readRatingSymbol(text);
  if (!rating)
    throw new InputError(
      `${name} cannot be ${quote(typed)}.`,
      "Give the tranche's own rating, such as BBB-, or NR.",
    );
  const offScale = readOffScale(text);
  if (offScale === 'unrated') return offScale;
  return offScale || rating === 'defaulted' ? 'below CCC-' : rating;
}

const SHARE: Quantity = { unit: 'fraction', min: 0, max: 1 };

export const TERMS: { readonly [Name in TermName]: Term<NonNullable<RegulatoryTerms[Name]>> } = {
  tranche_rating: {
    help: "The tranche's own external rating, or NR. No default",
    headings: ['external rating', 'note rating', 'issue rating', 'erän luokitus'],
    parse: parseTrancheRating,
  },
  senior: flag('The most senior tranche. By default yes if it detaches at 100%'),
  sts: flag('Simple, transparent and standardised. By default no'),
  resecuritisation: {
    ...flag('The pool holds securitisations. By default no'),
    headings: ['resecuritization'],
  },
  retail: flag('The pool is of retail loans. By default no'),
  k_sa: figure("8% of the pool's average standardised risk weight. No default", SHARE),
  delinquent: figure("W, the pool's delinquent share. By default 0", SHARE, ['delinquent share']),
  k_irb: figure(
    "The pool's IRB capital, with expected loss. By default derived, and marked so",
    SHARE,
  ),
  pool_lgd: figure("The pool's loss given default. By default 1 less its mean recovery", SHARE),
  effective_loans: figure(
    "N, the pool's effective number of loans. By default the pool's own",
    { unit: 'number', min: 1, max: 1e9 },
    ['effective number of loans'],
  ),
};

export const TERM_NAMES = Object.keys(TERMS) as TermName[];

function parseTerm(name: TermName, typed: unknown): RegulatoryTerms[TermName] {
  return isBlank(typed) ? null : TERMS[name].parse(optionName(name), typed);
}

export function parseTerms(given: ReadonlyMap<string, unknown>): RegulatoryTerms {
  return Object.fromEntries(
    TERM_NAMES.map((name) => [name, parseTerm(name, given.get(name))]),
  ) as unknown as RegulatoryTerms;
}

export const TERM_COLUMNS = Object.fromEntries(
  TERM_NAMES.map((name) => {
    const { headings, unit } = TERMS[name];
    return [name, { headings, unit, parse: (typed: unknown) => parseTerm(name, typed) }];
  }),
) as unknown as { readonly [Name in TermName]: Column<RegulatoryTerms[Name]> };
