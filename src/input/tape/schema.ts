/** The table of a loan tape: a loan on each row. */
import { advice, option } from '../../credit/advice';
import { type Assumptions, DEFAULT_ASSUMPTIONS } from '../../credit/assumptions';
import { InputError } from '../../credit/input-error';
import type { Credit, Loan } from '../../credit/loan-pool';
import type { Quantity } from '../../credit/quantity';
import { parseAssumption } from '../assumption-values';
import { parseQuantity, readNumber } from '../numbers';
import { type OffScale, readOffScale, readRatingSymbol } from '../rating-symbols';
import type { Column, Schema, TypedTableOptions } from '../table/schema';
import { quote } from '../typed-value';
import { cdsHeadings, HEADINGS } from './headings';

export interface TypedTapeOptions extends TypedTableOptions {
  readonly tenor?: string;
}

export interface TapeLoan extends Loan {
  readonly facility: string | null;
  readonly currency: string | null;
  readonly offScale: OffScale | null;
  /** Which of rating, pd and cds the row fills. */
  readonly creditFields: readonly string[];
}

type Typed = string | number;

interface TapeValues extends Pick<
  TapeLoan,
  'obligor' | 'facility' | 'notional' | 'currency' | 'recovery' | 'correlation' | 'sector'
> {
  readonly rating: Pick<TapeLoan, 'credit' | 'offScale'> | null;
  readonly pd: Credit | null;
  readonly cds: Credit | null;
  readonly firm_sales: number | null;
  readonly defaulted: boolean | null;
  /** Recognised only to tell the user that it does not count. */
  readonly maturity: string | null;
}

const NOTIONAL: Quantity = { unit: 'number', min: 0, max: 1e15 };
const PD: Quantity = { unit: 'fraction', min: 0, max: 0.99 };
const CDS_SPREAD: Quantity = { unit: 'bp', min: 0, max: 50_000 };

const IN_DEFAULT = /^(y|yes|true|1|x|d|default|defaulted|in default|kyllä|k|tosi)$/;
const PERFORMING = /^(n|no|false|0|-|none|performing|current|not defaulted|ei|e|epätosi)$/;
/** Years such as 1900 and 9999 stand for "never" in some systems, so they are refused. */
const DEFAULT_DATE = /^(20\d\d-\d\d-\d\d|\d\d?[./-]\d\d?[./-]20\d\d)(?!\d)/;

/** `tenor` picks one of several columns of CDS spreads. A loan with a zero balance gives null. */
export function tapeSchema(tenor?: string): Schema<TapeValues, TapeLoan | null> {
  return {
    columns: {
      obligor: { ...text(HEADINGS.obligor), ranked: true },
      facility: { ...text(HEADINGS.facility), ranked: true },
      notional: {
        headings: HEADINGS.notional,
        unit: 'amount',
        scaleFree: true,
        ifAbsent: 1,
        parse: (typed) => parseQuantity('notional', typed, NOTIONAL),
      },
      currency: text(HEADINGS.currency),
      rating: { ...optional(HEADINGS.rating, parseRating), alternative: true, unit: 'fraction' },
      pd: { ...optional(HEADINGS.pd, parsePd), alternative: true, unit: 'fraction' },
      cds: {
        ...optional(cdsHeadings(tenor), parseSpread),
        ...(tenor !== undefined && { required: true }),
        alternative: true,
        unit: 'bp',
        howToChoose: advice`with ${option('tenor', '5Y')} or the like`,
      },
      recovery: { ...assumption('recovery', HEADINGS.recovery), unit: 'fraction' },
      correlation: { ...assumption('correlation', HEADINGS.correlation), unit: 'fraction' },
      firm_sales: { ...assumption('firm_sales', HEADINGS.sales), unit: 'millions' },
      sector: text(HEADINGS.sector),
      defaulted: optional(HEADINGS.defaulted, parseDefaultStatus),
      maturity: { ...optional(HEADINGS.maturity, String), ranked: true },
    },
    refused: [
      {
        headings: ['LGD', 'loss given default'],
        reason: 'is not read. Give 1 − LGD in a column named recovery.',
      },
    ],
    toRow: toLoan,
  };
}

function toLoan(values: TapeValues): TapeLoan | null {
  const { obligor, facility, notional, currency, recovery, correlation, firm_sales, sector } =
    values;
  if (notional === 0) return null;
  const defaulted = values.defaulted === true || values.rating?.credit === 'defaulted';
  const credit = defaulted ? 'defaulted' : (values.rating?.credit ?? values.pd ?? values.cds);
  if (credit === null) {
    throw new InputError(
      'the rating, PD or CDS spread is blank.',
      'Fill it in, or type NR as the rating of an unrated loan.',
    );
  }
  return {
    ...{ obligor, facility, notional, currency, credit, recovery, correlation, firm_sales, sector },
    offScale: defaulted ? null : (values.rating?.offScale ?? null),
    creditFields: defaulted
      ? []
      : (['rating', 'pd', 'cds'] as const).filter((field) => values[field]),
  };
}

function optional<Value>(
  headings: readonly string[],
  parse: (typed: Typed) => Value,
): Column<Value | null> {
  return { headings, parse: (typed) => (typed === null ? null : parse(typed)) };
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

function parseRating(typed: Typed): Pick<TapeLoan, 'credit' | 'offScale'> {
  const credit = readRatingSymbol(String(typed));
  if (credit) return { credit, offScale: readOffScale(String(typed)) };
  // A zero is what a spreadsheet's look-up gives for a blank cell, and no promise of safety.
  if (typed !== 0 && readNumber('rating', typed)) return { credit: parsePd(typed), offScale: null };
  throw new InputError(
    `rating ${quote(typed)} is unknown.`,
    'Give a symbol such as BB- or Ba3, or NR for an unrated loan.',
  );
}

function parsePd(typed: Typed): Credit {
  if (typed === '100%') return 'defaulted';
  return { pd: parseQuantity('PD', typed, PD, ', or 100% for a defaulted loan') };
}

function parseSpread(typed: Typed): Credit {
  const basisPoints = parseQuantity('CDS spread', typed, CDS_SPREAD);
  if (basisPoints >= 1) return { spread: basisPoints / 10_000 };
  throw new InputError(
    `CDS spread ${quote(typed)} is under one basis point.`,
    'Give it in bp, such as 120, or as 1.2%.',
  );
}

function parseDefaultStatus(typed: Typed): boolean {
  const status = String(typed).normalize().toLowerCase();
  if (IN_DEFAULT.test(status) || DEFAULT_DATE.test(status)) return true;
  if (PERFORMING.test(status)) return false;
  throw new InputError(
    `default status ${quote(typed)} is unknown.`,
    'Give yes, no, or the date of the default.',
  );
}
