/** A checked deal, as plain data. Amounts are fractions of the collateral's initial par; rates are yearly. */
import type { CreditQuality } from '../credit/ratings';
import type { Recovery } from '../credit/recovery';

/** Drawn once, however many pools hold it. `pd` is the flat yearly PD, or its equal under migration. */
export interface Obligor extends CreditQuality {
  readonly grade: number | null;
  readonly recovery: number;
  readonly industry: number | null;
  readonly region: number | null;
  /** What its coupon rises by in the step-up year. */
  readonly stepUp: number;
}

export interface Position {
  readonly obligor: number;
  readonly par: number;
  readonly coupon: number;
}

/** The slice [attach, detach] of an earlier book's loss, in the deal's amounts. */
export interface Holding {
  readonly book: number;
  readonly attach: number;
  readonly detach: number;
  readonly par: number;
  readonly coupon: number;
}

export interface Book {
  readonly positions: readonly Position[];
  readonly holdings: readonly Holding[];
  /** One holding's unused subordination protects the others. */
  readonly crossSubordination: boolean;
}

export const STRESSES = ['crisis', 'freeze', 'feedback'] as const;
export type Stress = (typeof STRESSES)[number];

export interface Mortgages {
  readonly loanToValue: number;
  /** A foreclosure's proceeds, as a share of the house's value. */
  readonly saleProceeds: number;
  readonly growth: number;
  /** Of house prices' growth to the systematic part of the latent variable. */
  readonly sensitivity: number;
  /** Counted from 1; null where step-ups are frozen. */
  readonly stepUpYear: number | null;
  /** By grade: the latent variable's fall per unit of step-up. */
  readonly paymentShock: readonly number[];
  /** By year: the global factor, then each region's. */
  readonly fixedFactors: readonly (readonly number[])[];
  /** After the fixed years, negative factors start afresh. */
  readonly feedback: boolean;
}

export interface Collateral {
  readonly obligors: readonly Obligor[];
  /** Inner pools before those that hold them. The last is the deal's own. */
  readonly books: readonly Book[];
  readonly process: 'default-times' | 'migration';
  /** Shares of a latent variable's variance. */
  readonly factors: Readonly<Record<'global' | 'industry' | 'region', number>>;
  /** The correlation of each factor with its value one stage earlier. */
  readonly persistence: number;
  readonly industries: number;
  readonly regions: number;
  readonly grades: readonly string[];
  /** A row for each grade; the last column is default. */
  readonly migration: readonly (readonly number[])[];
  readonly mortgages: Mortgages | null;
  readonly concentration: Recovery['concentration'];
  /** The shares of a recovery that arrive 0, 1, 2, … years after the default. */
  readonly recoveryTiming: readonly number[];
  readonly paysInDefaultPeriod: boolean;
  /** Earned on principal that is held as cash. */
  readonly cashRate: number;
  readonly rampUp: {
    readonly undeployed: number;
    readonly years: number;
    readonly rate: number;
  } | null;
}

export interface DealTranche {
  readonly name: string;
  readonly size: number;
  /** Null for a last tranche that is promised nothing. */
  readonly coupon: number | null;
  /** The rating that it aims at. */
  readonly rating: string | null;
}

/** `tranche` and `tranches` are places in the deal's list. */
export type Rule =
  | { readonly rule: 'fee'; readonly rate: number; readonly on: 'initial' | 'performing' }
  | { readonly rule: 'allocate-losses'; readonly method: 'separate' | 'joint' | 'restoring' }
  | {
      readonly rule: 'interest';
      readonly tranches: readonly number[];
      readonly on: 'opening' | 'closing';
      readonly deferrable: boolean;
      readonly from_principal?: boolean;
    }
  | {
      readonly rule: 'oc-test';
      readonly tranche: number;
      readonly trigger: number;
      readonly defaulted_value: number;
      readonly ccc_value: number;
    }
  | { readonly rule: 'ic-test'; readonly tranche: number; readonly trigger: number }
  | { readonly rule: 'reserve'; readonly cap: number }
  | { readonly rule: 'reinvest'; readonly until: number }
  | { readonly rule: 'loss-carryforward' | 'redeem' | 'dividend' | 'pool-at-maturity' };

export type RuleOf<Name extends Rule['rule']> = Rule & { readonly rule: Name };

export interface Deal {
  readonly name: string;
  /** The collateral's initial par, in the file's currency. */
  readonly notional: number;
  readonly maturity: number;
  /** Periods a year. */
  readonly frequency: number;
  /** Risk-free, compounded each period. */
  readonly rate: number;
  readonly collateral: Collateral;
  /** Senior first. The last takes what is left. */
  readonly tranches: readonly DealTranche[];
  /** Applied in this order every period. */
  readonly rules: readonly Rule[];
  /** Best first: the most PD, or EL, that each rating allows by maturity. Empty beyond the shipped curves. */
  readonly ratingLimits: readonly { readonly rating: string; readonly limit: number }[];
  readonly ratedBy: 'pd' | 'el';
  readonly paths: number;
  readonly seed: number;
  /** Of what the file sets to no effect. */
  readonly notices: readonly string[];
}

export const periodsOf = ({ maturity, frequency }: Deal): number =>
  Math.round(maturity * frequency);

export const ownBook = ({ books }: Collateral): Book => books[books.length - 1];

/** To the end of each period. */
export function discountFactors(deal: Deal): Float64Array {
  return Float64Array.from(
    { length: periodsOf(deal) },
    (_, t) => (1 + deal.rate / deal.frequency) ** -(t + 1),
  );
}

/** The variance that an obligor's factors explain. */
export function systematicVariance({ factors }: Collateral, { industry, region }: Obligor): number {
  return (
    factors.global +
    (industry === null ? 0 : factors.industry) +
    (region === null ? 0 : factors.region)
  );
}
