/** The figures of `tranchevar pool`, under the names of its JSON. */
import type { Assumptions } from '../credit/assumptions';
import { exposuresOf, poolMean } from '../credit/exposures';
import { InputError } from '../credit/input-error';
import { arrangeLoans, type Facility, type LoanPool } from '../credit/loan-pool';
import { asLoanPool, isUnequal, loansOfMix, type Pool, poolLabel } from '../credit/pool';
import { ratingFactor, WORST_FACTOR } from '../credit/rating-factors';
import { qualityOfRating, type Rating, RATINGS } from '../credit/ratings';
import type { Tranche } from '../credit/tranche';
import type { OffScale } from '../input/rating-symbols';
import type { Reading } from '../input/table/reading';
import type { NumberedLoan } from '../input/tape/remarks';
import type { SourcedPool, Tape } from '../input/tape/tape';
import { groupBy } from '../maths/arrays';
import { poolLosses } from '../risk/pool-losses';

export type Slice = Omit<Tranche, 'maturity'>;
type Grade = Rating | OffScale | 'defaulted';

/** `share` and `pool_tail_loss` are fractions of the pool; `tranche_tail_loss` of the tranche. */
export interface Concentration {
  readonly name: string;
  readonly share: number;
  readonly pool_tail_loss: number;
  readonly tranche_tail_loss: number | null;
}

export interface PoolReport {
  readonly pool: string;
  readonly reading: Reading | null;
  readonly loans: number;
  readonly obligors: number;
  /** In the file's unit; null if no file gives it. */
  readonly notional: number | null;
  readonly warf: number;
  /** Of obligors: 1 over the sum of their squared shares. */
  readonly effective_loans: number;
  readonly mean_pd: number;
  readonly mean_recovery: number;
  readonly horizon: number;
  readonly confidence: number;
  readonly paths: number;
  readonly expected_loss: number;
  readonly quantiles: readonly { probability: number; loss: number; standard_error: number }[];
  readonly histogram: readonly { from: number; to: number; probability: number }[];
  readonly pool_tail_loss: number;
  readonly tranche: (Slice & { readonly tail_loss: number }) | null;
  readonly by_rating: readonly { readonly name: Grade; readonly share: number }[];
  readonly by_sector: readonly Concentration[];
  readonly by_obligor: readonly Concentration[];
}

const GRADES: readonly Grade[] = [...RATINGS, 'CC or C', 'unrated', 'defaulted'];

const sumOf = <Item>(items: readonly Item[], of: (item: Item) => number): number =>
  // Sorted, so that the order of a tape's rows cannot change the last digit.
  Float64Array.from(items, of)
    .sort()
    .reduce((sum, each) => sum + each, 0);

export function reportOnPool(
  { pool: described, tape }: SourcedPool,
  assumptions: Assumptions,
  slice?: Slice,
): PoolReport {
  const pool = loanPoolOf(described, assumptions);
  const exposures = exposuresOf(pool, assumptions);
  const { paths, expectedLoss, quantiles, histogram, tail } = poolLosses(pool, assumptions, slice);
  const grades = gradesOf(pool, tape, assumptions);
  const labels = labelsOf(pool, tape);
  const concentrations = (nameOf: (obligor: number) => string): Concentration[] =>
    [...groupBy(exposures.keys(), nameOf)]
      .map(([name, members]) => ({
        name,
        share: sumOf(members, (at) => exposures[at].share),
        pool_tail_loss: sumOf(members, (at) => tail.poolLossByObligor[at]),
        tranche_tail_loss: slice
          ? sumOf(members, (at) => tail.trancheLossByObligor?.[at] ?? 0)
          : null,
      }))
      .sort((a, b) => (b.tranche_tail_loss ?? 0) - (a.tranche_tail_loss ?? 0) || b.share - a.share);
  const hasNotionals = tape?.reading.usedColumns.some(({ field }) => field === 'notional');

  return {
    pool: described.name ?? tape?.reading.source ?? poolLabel(described),
    reading: tape?.reading ?? null,
    loans: grades.length,
    obligors: exposures.length,
    notional: tape && hasNotionals ? sumOf(tape.loans, (loan) => loan.notional) : null,
    warf: sumOf(grades, ({ grade, share }) => share * factorOf(grade)),
    effective_loans: 1 / poolMean(exposures, ({ share }) => share),
    mean_pd: poolMean(exposures, ({ pd }) => pd),
    mean_recovery: poolMean(exposures, ({ recovery }) => recovery),
    horizon: assumptions.horizon,
    confidence: assumptions.confidence,
    paths,
    expected_loss: expectedLoss,
    quantiles: quantiles.map(({ probability, loss, standardError }) => ({
      probability,
      loss,
      standard_error: standardError,
    })),
    histogram,
    pool_tail_loss: tail.poolLoss,
    tranche: slice ? { ...slice, tail_loss: tail.trancheLoss ?? 0 } : null,
    by_rating: GRADES.map((name) => ({
      name,
      share: sumOf(grades, ({ grade, share }) => (grade === name ? share : 0)),
    })).filter(({ share }) => share > 0),
    by_sector: labels.some(({ sector }) => sector !== null)
      ? concentrations((at) => labels[at].sector ?? '(no sector)')
      : [],
    by_obligor: concentrations((at) => labels[at].obligor),
  };
}

function loanPoolOf(pool: Pool, assumptions: Assumptions): LoanPool {
  if (isUnequal(pool)) return asLoanPool(pool, assumptions);
  if (pool.kind !== 'rating') {
    throw new InputError(
      `${poolLabel(pool)} is only an average, with no loans to look through.`,
      'Give a loan tape or a rating mix.',
    );
  }
  const parts = [{ rating: pool.rating, share: 1 }];
  return arrangeLoans(loansOfMix({ kind: 'mix', parts }, assumptions.loans)).pool;
}

/** In the pool's order. A mix, or a pool from a grid, has no names, and gets numbers. */
function labelsOf(
  pool: LoanPool,
  tape: Tape | undefined,
): { obligor: string; sector: string | null }[] {
  if (!tape) {
    return pool.obligors.map(({ sector }, at) => ({
      obligor: `Obligor ${at + 1}`,
      sector: sector === null ? null : `Sector ${sector + 1}`,
    }));
  }
  return arrangeLoans(tape.loans).loansByObligor.map((loans) => {
    const { obligor, facility, row, sector } = loans[0] as NumberedLoan;
    return { obligor: obligor ?? `${facility ?? 'Loan'} (row ${row})`, sector };
  });
}

/** Each loan's own grade, which may be better than that of its obligor's worst facility. */
function gradesOf(
  pool: LoanPool,
  tape: Tape | undefined,
  assumptions: Assumptions,
): { grade: Grade; share: number }[] {
  const total = sumOf(tape?.loans ?? [], (loan) => loan.notional);
  const loans: (Facility & { offScale?: OffScale | null })[] = tape
    ? tape.loans.map((loan) => ({ ...loan, share: loan.notional / total }))
    : pool.obligors.flatMap(({ facilities }) => facilities);
  const obligors = loans.map((loan) => ({ sector: null, facilities: [loan] }));
  const alone = exposuresOf({ ...pool, obligors }, assumptions);
  return loans.map(({ credit, offScale, share }, at) => ({
    grade:
      offScale ?? (typeof credit === 'string' ? credit : nearestRating(alone[at].pd, assumptions)),
    share,
  }));
}

/** The notch whose PD is nearest; of equals, the best. */
function nearestRating(pd: number, assumptions: Assumptions): Rating {
  const gaps = RATINGS.map((rating) => Math.abs(qualityOfRating(rating, assumptions).pd - pd));
  return RATINGS[gaps.indexOf(Math.min(...gaps))];
}

function factorOf(grade: Grade): number {
  return grade === 'CC or C' || grade === 'unrated' || grade === 'defaulted'
    ? WORST_FACTOR
    : ratingFactor(grade);
}
