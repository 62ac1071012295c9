/** Who owes each loan, on a tape that names securities, or whose tickers have gaps. */
import { type Advice, advice, option } from '../../credit/advice';
import { groupBy } from '../../maths/arrays';
import { describeColumn, headingKey } from '../table/heading';
import type { Table } from '../table/read-table';
import { columnFor } from '../table/reading';
import { BLANK } from '../table/report-words';
import { describeRows } from '../table/sheet';
import { nameKey, quote } from '../typed-value';
import { isCompany, issuerIn } from './issuer-names';
import type { NumberedLoan } from './remarks';

export interface Identified {
  readonly loans: readonly NumberedLoan[];
  readonly remarks: readonly Advice[];
}

const EXAMPLES_SHOWN = 5;
const KEEP_NAMES = option('keep', 'names');

export function identifyObligors(
  loans: readonly NumberedLoan[],
  table: Table<unknown>,
): Identified {
  if (table.options.keep?.includes('names')) return { loans, remarks: [] };
  const coded = withoutPlaceholders(loans, table);
  const named = fromOtherNames(coded.loans, table);
  const grouped = byIssuer(named.loans);
  return {
    loans: grouped.loans,
    remarks: [coded, named, grouped].flatMap(({ remarks }) => remarks),
  };
}

const PLACEHOLDER = new RegExp(`${BLANK.source}|^(?:0+|un(?:known|assigned|listed)|private)$`, 'i');

/** A ticker or an ID names no borrower if it says "none", or if it is the fund's own, on every row. */
function withoutPlaceholders(
  loans: readonly NumberedLoan[],
  { reading }: Table<unknown>,
): Identified {
  const column = columnFor(reading, 'obligor');
  if (!column || !/ticker|id$/.test(headingKey(column.text))) return { loans, remarks: [] };
  const isFundsOwn =
    new Set(loans.map(({ obligor }) => obligor)).size === 1 &&
    new Set(loans.map(({ name, facility }) => issuerIn(name ?? facility ?? ''))).size > 2;
  const isVoid = ({ obligor }: NumberedLoan): boolean =>
    obligor !== null && (isFundsOwn || PLACEHOLDER.test(obligor));
  const rows = loans.filter(isVoid).map(({ row }) => row);
  const remark = advice`${describeRows(rows)}: column ${describeColumn(column)} names no borrower. To read it as it is, add ${KEEP_NAMES}.`;
  return {
    loans: loans.map((loan) => (isVoid(loan) ? { ...loan, obligor: null } : loan)),
    remarks: rows.length > 0 ? [remark] : [],
  };
}

/** A loan without an obligor takes that of a loan of the same name, or else the name. */
function fromOtherNames(loans: readonly NumberedLoan[], { reading }: Table<unknown>): Identified {
  const field = (['name', 'facility'] as const).find((each) => {
    const heading = columnFor(reading, each)?.text;
    const names = loans.flatMap((loan) => loan[each] ?? []);
    if (heading === undefined) return false;
    return (
      NAMES.test(headingKey(heading)) || holdsIssuers(names) || (each === 'name' && isVaried(names))
    );
  });
  const column = field && columnFor(reading, field);
  if (!field || !column) return { loans, remarks: [] };

  const isTicker = /ticker/i.test(columnFor(reading, 'obligor')?.text ?? '');
  const issuers = new Map(loans.map((loan) => [loan, loan[field] && issuerIn(loan[field])]));
  const namesakes = groupBy(loans, (loan) => nameKey(issuers.get(loan) ?? ''));
  const known = new Map(
    [...namesakes].map(([key, alike]) => [
      key,
      alike.flatMap(({ obligor }) => obligor ?? []).sort()[0],
    ]),
  );
  const rows: number[] = [];
  const named = loans.map((loan) => {
    const issuer = issuers.get(loan);
    // One company's securities may each have a ticker.
    if (!issuer || (loan.obligor !== null && !(isTicker && isCompany(issuer)))) return loan;
    const shared = known.get(nameKey(issuer));
    const obligor = shared ? (issuerIn(shared) ?? shared) : loan[field];
    if (obligor !== loan.obligor) rows.push(loan.row);
    return { ...loan, obligor };
  });
  const remark = advice`${describeRows(rows)}: the obligor is taken from column ${describeColumn(column)}. To stop that, add ${KEEP_NAMES}.`;
  return { loans: named, remarks: rows.length > 0 ? [remark] : [] };
}

const NAMES = /^(name|nimi|(security|holding|asset)(name)?)$/;

/** A description may as well be "Senior secured" or "Retail", which many borrowers share. */
export const isVaried = (names: readonly string[]): boolean =>
  2 * new Set(names).size > names.length;

/** Most are the names of companies or of securities. */
export function holdsIssuers(names: readonly string[]): boolean {
  const telling = names.filter((name) => {
    const issuer = issuerIn(name);
    return issuer !== null && (issuer !== name || isCompany(name));
  });
  return telling.length > 0 && 2 * telling.length >= names.length;
}

/** A name changes only where that joins it to another. */
function byIssuer(loans: readonly NumberedLoan[]): Identified {
  const names = [...new Set(loans.flatMap(({ obligor }) => obligor ?? []))].sort();
  const securities = names.map((name) => ({ name, issuer: issuerIn(name) ?? name }));
  const groups = [...groupBy(securities, ({ issuer }) => headingKey(issuer)).values()].filter(
    (group) =>
      new Set(group.map(({ name }) => nameKey(name))).size > 1 &&
      group.some(({ name, issuer }) => name !== issuer),
  );
  if (groups.length === 0) return { loans, remarks: [] };

  const issuers = new Map(
    groups.flatMap((group) => group.map(({ name }) => [name, group[0].issuer])),
  );
  const examples = groups
    .sort((a, b) => b.length - a.length)
    .slice(0, EXAMPLES_SHOWN)
    .map(
      ([{ name, issuer }, ...more]) =>
        `${quote(issuer)} for ${quote(name)} and ${more.length} more`,
    );
  return {
    loans: loans.map((loan) => ({
      ...loan,
      obligor: issuers.get(loan.obligor ?? '') ?? loan.obligor,
    })),
    remarks: [
      advice`${issuers.size} names are read as securities of ${groups.length} ${groups.length === 1 ? 'issuer' : 'issuers'}, without their coupon, date or class: ${examples.join('; ')}${groups.length > EXAMPLES_SHOWN ? '; and so on' : ''}. To count each name as an obligor, add ${KEEP_NAMES}.`,
    ],
  };
}
