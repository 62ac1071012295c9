/** The table of a loan tape: a loan on each row. */
import { advice, option } from '../../credit/advice';
import { type Assumptions, DEFAULT_ASSUMPTIONS } from '../../credit/assumptions';
import { InputError } from '../../credit/input-error';
import type { Credit, Loan } from '../../credit/loan-pool';
import type { Quantity } from '../../credit/quantity';
import { parseAssumption } from '../assumption-values';
import { parseQuantity } from '../numbers';
import type { Column, Origin, Schema, TypedTableOptions } from '../table/schema';
import { quote } from '../typed-value';
import { cdsHeadings, FALLBACKS, HEADINGS, WEIGHT } from './headings';
import { siftTape } from './other-rows';
import {
  parseDefaultRating,
  parsePd,
  parseQualityStep,
  parseRating,
  type TapeRating,
} from './ratings';

export interface TypedTapeOptions extends TypedTableOptions {
  readonly tenor?: string;
  readonly default_rating?: string;
}

export interface TapeLoan extends Loan, Omit<TapeRating, 'credit'> {
  readonly facility: string | null;
  /** A second name, or a description, which may tell who the obligor is. */
  readonly name: string | null;
  readonly currency: string | null;
  /** Which of rating, pd and cds the row fills. */
  readonly creditFields: readonly string[];
}

type Typed = string | number;

interface TapeValues extends Pick<
  TapeLoan,
  'obligor' | 'facility' | 'name' | 'notional' | 'currency' | 'recovery' | 'correlation' | 'sector'
> {
  /** Read only to tell cash from loans. */
  readonly type: string | null;
  readonly rating: TapeRating | null;
  readonly quality_step: TapeRating | null;
  readonly pd: Credit | null;
  readonly cds: Credit | null;
  readonly firm_sales: number | null;
  readonly defaulted: boolean | null;
  /** Recognised only to tell the user that it does not count. */
  readonly maturity: string | null;
}

const NOTIONAL: Quantity = { unit: 'number', min: 0, max: 1e15 };
const CDS_SPREAD: Quantity = { unit: 'bp', min: 0, max: 50_000 };

const IN_DEFAULT = /^(y|yes|true|1|x|d|default|defaulted|in default|kyllä|k|tosi)$/;
const PERFORMING = /^(n|no|false|0|-|na|none|performing|current|not defaulted|ei|e|epätosi)$/;
/** ESMA's codes for an account in default, under one definition or both. */
const ACCOUNT_IN_DEFAULT = /^(dflt|ndft|dtcr|dadb|default)/;
/** Years such as 1900 and 9999 stand for "never" in some systems, so they are refused. */
const DEFAULT_DATE = /^(20\d\d-\d\d-\d\d|\d\d?[./-]\d\d?[./-]20\d\d)(?!\d)/;

/**
 * `tenor` picks one of several columns of CDS spreads, and `default_rating` is that of the loans
 * that have none. A loan with a zero balance gives null.
 */
export function tapeSchema({ tenor, default_rating }: TypedTapeOptions = {}): Schema<
  TapeValues,
  TapeLoan | null
> {
  const ifUnrated = default_rating === undefined ? null : parseDefaultRating(default_rating);
  return {
    columns: {
      obligor: { ...text(HEADINGS.obligor), fallbacks: FALLBACKS.obligor, ranked: true },
      facility: { ...text(HEADINGS.facility), fallbacks: FALLBACKS.facility, ranked: true },
      name: { ...text(HEADINGS.name), fallbacks: FALLBACKS.name, ranked: true, spare: true },
      type: { ...text(HEADINGS.type), fallbacks: FALLBACKS.type, ranked: true, spare: true },
      notional: {
        headings: HEADINGS.notional,
        fallbacks: FALLBACKS.notional,
        unit: 'amount',
        scaleFree: true,
        ifAbsent: 1,
        parse: parseNotional,
      },
      currency: { ...text(HEADINGS.currency), fallbacks: FALLBACKS.currency },
      rating: {
        headings: HEADINGS.rating,
        fallbacks: FALLBACKS.rating,
        alternative: true,
        unit: 'fraction',
        ifAbsent: null,
        parse: parseRating,
      },
      pd: { ...optional(HEADINGS.pd, parsePd), alternative: true, unit: 'fraction' },
      cds: {
        ...optional([], parseSpread),
        ...cdsHeadings(tenor),
        ...(tenor !== undefined && { required: true }),
        alternative: true,
        unit: 'bp',
        howToChoose: advice`with ${option('tenor', '5Y')} or the like`,
      },
      quality_step: {
        headings: [],
        fallbacks: FALLBACKS.quality_step,
        alternative: true,
        rare: true,
        unit: 'fraction',
        ifAbsent: null,
        parse: parseQualityStep,
      },
      recovery: { ...assumption('recovery', HEADINGS.recovery), unit: 'fraction' },
      correlation: { ...assumption('correlation', HEADINGS.correlation), unit: 'fraction' },
      firm_sales: { ...assumption('firm_sales', HEADINGS.sales), unit: 'millions' },
      sector: { ...text(HEADINGS.sector), fallbacks: FALLBACKS.sector },
      defaulted: {
        ...optional(HEADINGS.defaulted, parseDefaultStatus),
        fallbacks: FALLBACKS.defaulted,
      },
      maturity: { ...optional(HEADINGS.maturity, String), ranked: true },
    },
    refused: [
      {
        headings: ['LGD', 'loss given default'],
        reason: 'is not read. Give 1 − LGD in a column named recovery.',
      },
    ],
    ifNoAlternative: ifUnrated
      ? null
      : advice`If the loans are unrated, give them all a rating, as in ${option('default-rating', 'B')}.`,
    guesses: ['cash', 'names'],
    report: { sift: siftTape },
    toRow: (values) => toLoan(values, ifUnrated),
  };
}

function toLoan(values: TapeValues, ifUnrated: TapeRating | null): TapeLoan | null {
  const { obligor, facility, name, notional, currency, recovery, correlation, firm_sales, sector } =
    values;
  if (notional === 0) return null;
  const terms = {
    obligor,
    facility,
    name,
    notional,
    currency,
    recovery,
    correlation,
    firm_sales,
    sector,
  };
  const rating = values.rating ?? values.quality_step;
  if (values.defaulted === true || rating?.credit === 'defaulted')
    return { ...terms, credit: 'defaulted', offScale: null, ratingFrom: null, creditFields: [] };

  const creditFields = (['rating', 'quality_step', 'pd', 'cds'] as const).filter((field) => {
    const isUnrated =
      (field === 'rating' || field === 'quality_step') && values[field]?.offScale === 'unrated';
    return values[field] !== null && !isUnrated;
  });
  const figure = values.pd ?? values.cds;
  if (figure) return { ...terms, credit: figure, offScale: null, ratingFrom: null, creditFields };
  const settled = rating && rating.offScale !== 'unrated' ? rating : (ifUnrated ?? rating);
  if (settled) return { ...terms, ...settled, creditFields };
  throw new InputError(
    'the PD or CDS spread is blank.',
    advice`Fill it in, or give such loans a rating, as in ${option('default-rating', 'CCC')}.`,
  );
}

/** Only the ratios of the amounts count, so weights in percent will do. */
function parseNotional(typed: Typed | null, origin?: Origin): number {
  const isWeight = typeof typed === 'string' && WEIGHT.test(origin?.heading.text ?? '');
  return parseQuantity('notional', typed, isWeight ? { ...NOTIONAL, unit: 'fraction' } : NOTIONAL);
}

function optional<Value>(
  headings: readonly string[],
  parse: (typed: Typed, origin?: Origin) => Value,
): Column<Value | null> {
  return { headings, parse: (typed, origin) => (typed === null ? null : parse(typed, origin)) };
}

function text(headings: readonly string[]): Column<string | null> {
  return { ...optional(headings, (typed) => String(typed).replace(/\s+/g, ' ')), freeText: true };
}

function assumption<Name extends 'recovery' | 'correlation' | 'firm_sales'>(
  name: Name,
  headings: readonly string[],
): Column<Assumptions[Name] | null> {
  return optional(
    headings,
    (typed) => parseAssumption(name, typed, DEFAULT_ASSUMPTIONS) as Assumptions[Name],
  );
}

function parseSpread(typed: Typed): Credit {
  const basisPoints = parseQuantity('CDS spread', typed, CDS_SPREAD);
  if (basisPoints >= 1) return { spread: basisPoints / 10_000 };
  throw new InputError(
    `CDS spread ${quote(typed)} is under one basis point.`,
    'Give it in bp, such as 120, or as 1.2%.',
  );
}

function parseDefaultStatus(typed: Typed, origin?: Origin): boolean {
  const status = String(typed).normalize().toLowerCase();
  if (/crpl|account/i.test(origin?.heading.text ?? '')) return ACCOUNT_IN_DEFAULT.test(status);
  if (IN_DEFAULT.test(status) || DEFAULT_DATE.test(status)) return true;
  if (PERFORMING.test(status)) return false;
  throw new InputError(
    `default status ${quote(typed)} is unknown.`,
    'Give yes, no, or the date of the default.',
  );
}
