/** A pool of actual loans, without their names: all that the engine and a grid know of it. */
import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import { groupBy } from '../maths/arrays';
import type { CorrelationRule } from './correlation';
import type { Rating } from './ratings';

/** `pd` is over one year; `spread` is a CDS spread, as a fraction a year. */
export type Credit = Rating | 'defaulted' | { readonly pd: number } | { readonly spread: number };

/** A null takes the assumption of that name. */
export interface LoanTerms {
  readonly credit: Credit;
  readonly recovery: number | null;
  readonly correlation: CorrelationRule | null;
  readonly firm_sales: number | null;
}

/** A row of a tape. Loans with the same obligor default together; a null is an obligor of its own. */
export interface Loan extends LoanTerms {
  readonly obligor: string | null;
  /** Loans of one obligor have one sector. */
  readonly sector: string | null;
  /** Positive, in any one currency. */
  readonly notional: number;
}

export interface Facility extends LoanTerms {
  /** Of the pool's notional. */
  readonly share: number;
}

export interface Obligor {
  readonly sector: number | null;
  readonly facilities: readonly Facility[];
}

export interface LoanPool {
  readonly kind: 'loans';
  /** A hash of the obligors: equal pools have equal digests. */
  readonly digest: string;
  readonly obligors: readonly Obligor[];
}

export interface ArrangedLoans {
  readonly pool: LoanPool;
  /** For each of the pool's obligors, the loans it came from. */
  readonly loansByObligor: readonly (readonly Loan[])[];
}

/** Orders obligors by their figures alone, so neither row order nor names can change a result. */
export function arrangeLoans(loans: readonly Loan[]): ArrangedLoans {
  const total = orderFreeSum(loans);
  const unordered = [...groupBy(loans, (loan) => loan.obligor ?? Symbol()).values()].map(
    (group) => {
      const facilities = facilitiesOf(group, total);
      return { loans: group, facilities, key: JSON.stringify(facilities), sector: group[0].sector };
    },
  );

  const sectors = [...groupBy(unordered, (obligor) => obligor.sector)]
    .filter(([name]) => name !== null)
    .map(([name, members]) => ({
      name,
      key: members
        .map(({ key }) => key)
        .sort()
        .join(),
    }))
    .sort(byKey);
  const sectorNumbers = new Map(sectors.map(({ name }, index) => [name, index]));

  const ordered = unordered
    .map((obligor) => ({ ...obligor, sector: sectorNumbers.get(obligor.sector) ?? null }))
    .sort(
      (a, b) =>
        byKey(a, b) ||
        (a.sector ?? -1) - (b.sector ?? -1) ||
        // Obligors alike in every figure: this only settles which name reports which draws.
        compare(a.loans[0].obligor ?? '', b.loans[0].obligor ?? ''),
    );
  const obligors = ordered.map(({ sector, facilities }) => ({ sector, facilities }));
  const digest = bytesToHex(sha256(JSON.stringify(obligors))).slice(0, 32);
  return {
    pool: { kind: 'loans', digest, obligors },
    loansByObligor: ordered.map((obligor) => obligor.loans),
  };
}

/** Loans on the same terms merge, so that splitting a row changes nothing. */
function facilitiesOf(loans: readonly Loan[], total: number): Facility[] {
  const termsOf = ({ credit, recovery, correlation, firm_sales }: Loan): LoanTerms => ({
    credit,
    recovery,
    correlation,
    firm_sales,
  });
  return [...groupBy(loans, (loan) => JSON.stringify(termsOf(loan)))]
    .sort(([a], [b]) => compare(a, b))
    .map(([, alike]) => ({
      // Twelve digits: the same tape in thousands or millions is then the same pool.
      share: Number((orderFreeSum(alike) / total).toPrecision(12)),
      ...termsOf(alike[0]),
    }));
}

function orderFreeSum(loans: readonly Loan[]): number {
  return Float64Array.from(loans, (loan) => loan.notional)
    .sort()
    .reduce((sum, notional) => sum + notional, 0);
}

const compare = (a: string, b: string): number => (a < b ? -1 : Number(a > b));
const byKey = (a: { key: string }, b: { key: string }): number => compare(a.key, b.key);
