/** From a tape's rows to its loans: the checks that span rows, and one spelling for each name. */
import { advice, option, word } from '../../credit/advice';
import type { Assumptions } from '../../credit/assumptions';
import type { Pool } from '../../credit/pool';
import { InputError, locating } from '../../credit/input-error';
import { groupBy } from '../../maths/arrays';
import { describeColumn } from '../table/heading';
import type { Table } from '../table/read-table';
import { columnFor, type Reading } from '../table/reading';
import { BLANK } from '../table/report-words';
import { RowProblems } from '../table/row-problems';
import type { TableOptions } from '../table/schema';
import { columnLetter, describeRows } from '../table/sheet';
import { listOf, nameKey, quote } from '../typed-value';
import { WEIGHT } from './headings';
import { isCompany } from './issuer-names';
import { identifyObligors } from './obligors';
import { type NumberedLoan, remarksOn } from './remarks';
import type { TapeLoan } from './schema';
import { unreadColumnWarnings } from './unread-columns';

/** A CLO has 150 to 400. */
const MOST_OBLIGORS = 5000;
const TOTAL_LABEL = /total|\bsum\b|yhteensä|summa/i;

export interface Tape {
  /** In row order. Never empty. */
  readonly loans: readonly NumberedLoan[];
  /** Its remarks include how the engine will treat these loans. */
  readonly reading: Reading;
}

export interface SourcedPool {
  readonly pool: Pool;
  /** If the pool came from one. */
  readonly tape?: Tape;
}

export function toTape(table: Table<TapeLoan | null>, assumptions: Assumptions): Tape {
  const { rows, reading, spelling } = table;
  const held = rows.flatMap(({ row, value }) => (value ? [{ ...value, row }] : []));
  const identified = identifyObligors(held, table);
  const named = withOneSpelling(withOneSpelling(identified.loans, 'obligor'), 'sector');
  const doubts = locating(reading.source, () => {
    checkSize(named);
    checkOneCredit(named, reading);
    checkSomeRating(named);
    checkOneCurrency(named, reading);
    return unreadColumnWarnings(
      table,
      named.some(({ obligor }) => obligor !== null),
    );
  });
  const obligors = [...groupBy(named, (loan) => loan.obligor ?? loan.row).values()];
  const divided = obligors.filter((loans) => sectorsOf(loans).length > 1);
  if (assumptions.sector_correlation !== null) refuseDivided(divided, reading.source);
  const loans = obligors.flatMap(withOneSector).sort((a, b) => a.row - b.row);

  const remarks = [
    ...reading.remarks,
    ...locating(reading.source, () => checkTotals(loans, table.options)),
    ...identified.remarks.map((remark) => word(remark, spelling)),
    ...remarksOn(loans, reading, assumptions, {
      zeroBalance: rows.filter(({ value }) => !value).map(({ row }) => row),
      inSeveralSectors: divided.flatMap(rowsOf).sort((a, b) => a - b),
    }).map((remark) => word(remark, spelling)),
  ];
  const warnings = doubts.map((doubt) => word(doubt, spelling));
  return { loans, reading: { ...reading, remarks, warnings } };
}

const rowsOf = (loans: readonly NumberedLoan[]): number[] => loans.map(({ row }) => row);

/** The first in alphabetical order, so that the order of rows has no say. */
function withOneSpelling(
  loans: readonly NumberedLoan[],
  field: 'obligor' | 'sector',
): NumberedLoan[] {
  const names = loans.flatMap((loan) => loan[field] ?? []).sort();
  const spellings = groupBy(names, nameKey);
  return loans.map((loan) => {
    const key = nameKey(loan[field] ?? '');
    // A dash or N/A is no name: loans that share one have nothing in common.
    return { ...loan, [field]: /^([-–?]*|n\/a)$/.test(key) ? null : spellings.get(key)?.[0] };
  });
}

function checkSize(loans: readonly NumberedLoan[]): void {
  if (loans.length === 0)
    throw new InputError('every loan has a zero balance.', 'Check the notional column.');
  if (new Set(loans.map((loan) => loan.obligor ?? loan.row)).size <= MOST_OBLIGORS) return;
  throw new InputError(
    `the tape is over the limit of ${MOST_OBLIGORS.toLocaleString('en')} obligors.`,
    'Describe the pool by its rating mix instead.',
  );
}

function checkOneCredit(loans: readonly NumberedLoan[], { usedColumns }: Reading): void {
  const doubled = loans.filter(({ creditFields }) => creditFields.length > 1);
  if (doubled.length === 0) return;
  const columns = usedColumns.filter(({ field }) =>
    doubled.some(({ creditFields }) => creditFields.includes(field)),
  );
  throw new InputError(
    `${describeRows(rowsOf(doubled))}: the default risk could come from column ${listOf(columns.map(describeColumn))}.`,
    advice`Keep one, and leave the rest unread, as in ${option('ignore', columnLetter(columns[1].index))}.`,
  );
}

/** A column of nothing but blanks is more likely a failed look-up than a pool of CCC loans. */
function checkSomeRating(loans: readonly NumberedLoan[]): void {
  if (loans.some(({ ratingFrom }) => ratingFrom !== 'a blank')) return;
  throw new InputError(
    'every rating is blank.',
    advice`Fill them in, or give the loans one, as in ${option('default-rating', 'B')}.`,
  );
}

function checkOneCurrency(loans: readonly NumberedLoan[], reading: Reading): void {
  const [amounts, column] = ['notional', 'currency'].map((field) => columnFor(reading, field));
  if (!column || WEIGHT.test(amounts?.text ?? '') || /portfolio.c|base/i.test(amounts?.text ?? ''))
    return;
  const currencies = new Set(
    loans
      .flatMap(({ currency }) => currency?.toUpperCase() ?? [])
      .filter((code) => !BLANK.test(code)),
  );
  if (currencies.size < 2) return;
  throw new InputError(
    `the loans are in several currencies: ${[...currencies].map(quote).join(', ')}.`,
    advice`Convert the notionals to one, or choose a column that is in one with ${option('column', 'notional=HEADING')}. Then leave the currencies unread with ${option('ignore', columnLetter(column.index))}.`,
  );
}

/** A total that shows an average rating passes for a loan, and would double the pool. */
function checkTotals(loans: readonly NumberedLoan[], { keep }: TableOptions): string[] {
  const sum = loans.reduce((total, { notional }) => total + notional, 0);
  const isLabelled = ({ obligor, facility, sector }: NumberedLoan): boolean =>
    TOTAL_LABEL.test([obligor, facility, sector].join()) && !isCompany(obligor ?? '');
  const isHalf = ({ notional }: NumberedLoan): boolean =>
    loans.length > 2 && Math.abs((2 * notional) / sum - 1) < 0.001;
  const total = loans.find((loan) => isHalf(loan) && isLabelled(loan));
  if (total && !keep?.includes('rows')) {
    throw new InputError(
      `row ${total.row} looks like a total: its notional is the sum of the others.`,
      advice`Delete the row. If it is a loan, add ${option('keep', 'rows')}.`,
    );
  }
  const doubtful = loans.filter((loan) => isHalf(loan) || isLabelled(loan));
  return doubtful.length > 0
    ? [`${describeRows(rowsOf(doubtful))}: read as a loan, but could be a total.`]
    : [];
}

/** Largest notional first, then by name. */
function sectorsOf(loans: readonly NumberedLoan[]): string[] {
  return [...groupBy(loans, (loan) => loan.sector)]
    .flatMap(([name, members]) => {
      const notionals = Float64Array.from(members, (loan) => loan.notional).sort();
      return name === null ? [] : [{ name, notional: notionals.reduce((a, b) => a + b) }];
    })
    .sort((a, b) => b.notional - a.notional || (a.name < b.name ? -1 : 1))
    .map(({ name }) => name);
}

function withOneSector(loans: readonly NumberedLoan[]): NumberedLoan[] {
  const [sector = null] = sectorsOf(loans);
  return loans.map((loan) => ({ ...loan, sector }));
}

function refuseDivided(obligors: readonly NumberedLoan[][], source: string): void {
  const problems = new RowProblems(source);
  for (const loans of obligors) {
    const [main] = sectorsOf(loans);
    for (const { row, obligor, sector } of loans) {
      if (sector === null || sector === main) continue;
      problems.attempt(row, null, () => {
        throw new InputError(
          `${quote(obligor)} is in sector ${quote(sector)} here, and elsewhere in ${quote(main)}.`,
          'Give each obligor one sector.',
        );
      });
    }
  }
  problems.throwIfAny();
}
