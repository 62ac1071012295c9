/** What a tape's user must be told of how its loans will count. */
import { type Advice, advice, option } from '../../credit/advice';
import { type Assumptions, DEFAULT_ASSUMPTIONS } from '../../credit/assumptions';
import { groupBy, sum } from '../../maths/arrays';
import { formatAssumption } from '../assumption-values';
import { describeColumn, headingKey, readHeading } from '../table/heading';
import { spelledAs } from '../table/match-columns';
import type { Reading } from '../table/reading';
import { describeRows } from '../table/sheet';
import { quote } from '../typed-value';
import { NO_LOANS } from './cash-rows';
import { HEADINGS } from './headings';
import { stemOf } from './issuer-names';
import type { TapeLoan } from './schema';

export interface NumberedLoan extends TapeLoan {
  readonly row: number;
}

const NAMES_SHOWN = 3;

export function remarksOn(
  loans: readonly NumberedLoan[],
  { usedColumns, skippedRows }: Reading,
  assumptions: Assumptions,
  rows: { readonly zeroBalance: readonly number[]; readonly inSeveralSectors: readonly number[] },
): Advice[] {
  const columns = new Map(usedColumns.map((column) => [column.field, describeColumn(column)]));
  const onRows = (numbers: readonly number[], remark: string): string | false =>
    numbers.length > 0 && `${describeRows(numbers)}: ${remark}`;
  const where = (applies: (loan: NumberedLoan) => boolean, remark: string): string | false =>
    onRows(
      loans.filter(applies).map(({ row }) => row),
      remark,
    );
  const ifBlank = (field: keyof TapeLoan, consequence: string): string | false =>
    columns.has(field) &&
    where((loan) => loan[field] === null, `${field} is blank, so ${consequence}.`);
  const repeated = [...groupBy(loans, (loan) => loan.obligor ?? loan.row).values()].filter(
    ({ length }) => length > 1,
  ).length;
  const withShare = (applies: (loan: NumberedLoan) => boolean, remark: Advice): Advice | false => {
    const some = loans.filter(applies);
    const [part, whole] = [some, loans].map((each) => sum(each.map(({ notional }) => notional)));
    const share = `${Number(((100 * part) / whole).toPrecision(3))}% of the pool`;
    return (
      some.length > 0 &&
      advice`${describeRows(some.map(({ row }) => row))}: ${remark} That is ${share}.`
    );
  };
  const amounts = usedColumns.find(({ field }) => field === 'notional')?.text;
  const cash = skippedRows.filter(({ reason }) => NO_LOANS.includes(reason)).map(({ row }) => row);
  const assumed = loans.find(({ ratingFrom }) => ratingFrom === 'the default');
  const within = assumptions.sector_correlation;

  return [
    !columns.has('notional') &&
      advice`there is no notional column, so all rows count as equal loans. If one holds the amounts held, choose it with ${option('column', 'notional=HEADING')}.`,
    amounts !== undefined &&
      spelledAs(['notional', ...HEADINGS.notional], [readHeading(amounts, 0)]).length === 0 &&
      `the loans are sized by column ${columns.get('notional')}, which is taken to be in proportion to par.`,
    cash.length > 0 &&
      advice`${describeRows(cash)}: no loan, so left out of the pool. To count such rows as loans, add ${option('keep', 'cash')}.`,
    onRows(rows.zeroBalance, 'skipped, as the balance is zero.'),
    loans.every(({ obligor }) => obligor === null) &&
      !columns.has('obligor') &&
      advice`there is no obligor column, so each row is an obligor of its own. If one names the borrowers, choose it with ${option('column', 'obligor=HEADING')}.`,
    ifBlank('obligor', 'each is an obligor of its own'),
    repeated > 0 &&
      `${repeated} ${repeated === 1 ? 'obligor has' : 'obligors have'} several facilities in column ${columns.get('obligor') ?? columns.get('name') ?? columns.get('facility')}. ` +
        "They default together, at the worst facility's PD and with one notional-weighted recovery.",
    ...lookalikes(loans, 'obligor'),
    ...lookalikes(loans, 'sector'),
    columns.has('cds') && flatHazardRemark(columns.get('cds') ?? ''),
    where(
      ({ credit }) => credit === 'defaulted',
      "in default, so the obligor's loans are lost, less recovery, within the horizon.",
    ),
    withShare(
      ({ offScale }) => offScale === 'unrated',
      advice`unrated or withdrawn, so counted as CCC, unless ${option('default-rating')} gives another rating.`,
    ),
    withShare(
      ({ ratingFrom }) => ratingFrom === 'the default',
      advice`unrated, so counted as ${quote(assumed?.credit)}, as ${option('default-rating')} says.`,
    ),
    where(
      ({ ratingFrom }) => ratingFrom === 'the lowest',
      'several ratings share a cell, and the lowest that is given counts.',
    ),
    columns.has('quality_step') &&
      `column ${columns.get('quality_step')} is read as credit quality steps: 0 to 6 are AAA, AA, A, BBB, BB, B and CCC.`,
    where(({ offScale }) => offScale === 'CC or C', 'rated CC, Ca or C, and counted as CCC.'),
    ...(['recovery', 'correlation'] as const).flatMap((name) => {
      const setting = formatAssumption(name, assumptions[name]);
      const overridden = columns.has(name) && assumptions[name] !== DEFAULT_ASSUMPTIONS[name];
      return [
        overridden && `${name} ${setting} applies only where column ${columns.get(name)} is blank.`,
        ifBlank(name, `it is ${setting}`),
      ];
    }),
    columns.has('maturity') &&
      'loan maturities are not used: the pool is static until the tranche matures.',
    onRows(
      rows.inSeveralSectors,
      'an obligor is in several sectors, and counts in the one with most of its notional.',
    ),
    ...(within === null
      ? [
          columns.has('sector') &&
            'sectors do not change the result unless sector-correlation is set.',
        ]
      : [
          ifBlank('sector', 'only the common factor applies'),
          where(
            ({ correlation, sector }) =>
              sector !== null && typeof correlation === 'number' && correlation > within,
            'correlation is above sector-correlation, so the sector adds nothing.',
          ),
        ]),
  ].filter((remark) => remark !== false);
}

export function flatHazardRemark(column: string): string {
  return `column ${column} is read as CDS spreads, in bp unless marked. The hazard is spread / (1 − recovery).`;
}

/** "Acme, Inc" and "Acme" are probably one obligor, and counting two hides a concentration. */
function lookalikes(loans: readonly NumberedLoan[], field: 'obligor' | 'sector'): string[] {
  const names = new Set(loans.flatMap((loan) => loan[field] ?? []));
  const keyOf = (name: string): string => headingKey(field === 'obligor' ? stemOf(name) : name);
  return [...groupBy(names, keyOf).values()]
    .filter(({ length }) => length > 1)
    .map(
      (alike) =>
        `${alike.slice(0, NAMES_SHOWN).map(quote).join(' and ')}${alike.length > NAMES_SHOWN ? ` and ${alike.length - NAMES_SHOWN} more` : ''} count as different ${field}s. If they are one, spell them alike.`,
    );
}
