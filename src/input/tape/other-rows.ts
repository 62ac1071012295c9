/**
 * The rows of a tape that are no loans. A loan may lack a rating and be called Total, so a subtotal
 * is known by its words and by its sum together.
 */
import { advice, option } from '../../credit/advice';
import { InputError } from '../../credit/input-error';
import { firstIndex } from '../../maths/arrays';
import { IDENTIFIER, isValue, NO_VALUE, TOTAL, words } from '../table/report-words';
import type { Guess, SiftedRow } from '../table/schema';
import { describeRows } from '../table/sheet';
import { provenMarks, readWrittenNumber } from '../table/written-number';
import { nameKey } from '../typed-value';
import { otherAssetIn } from './cash-rows';
import { isCompany } from './issuer-names';

interface Line {
  readonly row: number;
  /** Its names, or else its other words. */
  readonly label: string;
  readonly amount: number;
  /** The sum of the cash and the like above it, which a total may include. */
  readonly cashAbove: number;
  readonly isRated: boolean;
  /** It has a company's name, an identifier or a maturity, as no total has. */
  readonly isSecurity: boolean;
  /** It lacks a rating that others have, or cells that most have. */
  readonly isSparse: boolean;
  /** A row that is not read stands just above it. */
  readonly opensSection: boolean;
}

/** What a total may be a total of. */
const GENERAL = new RegExp(
  words(
    'loans?|bonds?|notes?|debt|assets?|collateral|obligations?|portfolio|pool|fund|holdings|investments|securities|positions|' +
      'senior|secured|unsecured|first|second|lien|term|bank|corporate|floating|fixed|rate|par|balance|principal|amount|' +
      'price|spread|coupon|life|rating|warf|diversity|score|page|all|aggregate|overall|of|for|and|net|other|carried|brought|forward',
  ).source,
  'giu',
);
const WHOLE = /^(?:portfolio|pool|fund|overall|aggregate)$/i;
/** A sum of rounded amounts misses by this share at most. */
const ROUNDING = 0.001;

export function siftTape(rows: readonly SiftedRow[], keep: readonly Guess[]): Map<number, string> {
  const reasons = new Map<number, string>();
  for (const row of rows.filter(({ reason }) => reason === null)) {
    const asset = keep.includes('cash') ? null : otherAssetIn(row);
    // Accountants write a dash for zero.
    const isNil = !keep.includes('rows') && /^[-–—]$/.test(row.fields.notional ?? '');
    if (asset ?? isNil) reasons.set(row.row, asset ?? 'nothing held');
  }
  if (keep.includes('rows')) return reasons;

  const sections = new Set(
    rows
      .flatMap(({ reason, texts, fields }) =>
        reason === 'text' ? texts : [fields.sector ?? '', fields.type ?? ''],
      )
      .map(nameKey),
  );
  for (const row of subtotalsAmong(toLines(rows, reasons), sections)) reasons.set(row, 'subtotal');
  return reasons;
}

function toLines(rows: readonly SiftedRow[], leftOut: ReadonlyMap<number, string>): Line[] {
  const isRead = ({ row, reason }: SiftedRow): boolean => reason === null && !leftOut.has(row);
  const read = rows.filter(isRead);
  const opening = new Set(rows.filter((_, at) => at === 0 || !isRead(rows[at - 1])));
  const written = new Map(rows.map((raw) => [raw, readWrittenNumber(raw.fields.notional ?? '')]));
  const [mark = 'point'] = provenMarks([...written.values()].filter((each) => each !== null));
  const amountOf = (raw: SiftedRow): number => Number(written.get(raw)?.plain[mark] ?? 0);
  const usualWidth = read.map(({ texts }) => texts.length).sort((a, b) => a - b)[read.length >> 1];

  let cashAbove = 0;
  return rows.flatMap((raw) => {
    const amount = amountOf(raw);
    if (leftOut.has(raw.row)) cashAbove += amount;
    if (!isRead(raw) || amount <= 0) return [];
    const { obligor, name, facility, maturity = '', rating, pd, cds, quality_step } = raw.fields;
    const names = [obligor, name, facility].filter((text = '') => text && !NO_VALUE.test(text));
    const others = raw.texts.filter((text) => !isValue(text) && !NO_VALUE.test(text));
    const label =
      names[0] ??
      (raw.texts.length < usualWidth || TOTAL.test(others[0] ?? '') ? (others[0] ?? '') : null);
    const risks = [rating, pd, cds, quality_step].filter((text) => text !== undefined);
    const isRated = risks.some((text) => text && !NO_VALUE.test(text));
    return {
      row: raw.row,
      label: label ?? '',
      amount,
      cashAbove,
      isRated,
      isSecurity:
        label === null ||
        names.some((text = '') => isCompany(text)) ||
        /\d[/.-].*[/.-]\d|\d{4}$/.test(maturity) ||
        others.some((text) => IDENTIFIER.test(text)),
      isSparse:
        !isRated && (raw.texts.length < usualWidth || (risks.length > 0 && !risks.some(Boolean))),
      opensSection: opening.has(raw),
    };
  });
}

/** Their row numbers. `sections` are the keys of the tape's sectors, types and section labels. */
function subtotalsAmong(lines: readonly Line[], sections: ReadonlySet<string>): number[] {
  const isSuspect = ({ label, isSecurity, isSparse }: Line): boolean =>
    !isSecurity && (isSparse || TOTAL.test(label) || WHOLE.test(label));
  const runBeside = runsBeside(lines, isSuspect);
  const subtotals: number[] = [];
  const doubtful: number[] = [];
  const unlabelled: { row: number; addsUp: boolean; isOfSeveral: boolean }[] = [];

  for (const [at, line] of lines.entries()) {
    if (!isSuspect(line)) continue;
    const { row, label, isRated, isSparse } = line;
    const subject = label.replace(TOTAL, ' ').replace(/\(.*\)|^[\s:–-]*(?:for )?|[\s:–-]+$/g, '');
    const isGeneral =
      !/\p{L}/u.test(subject.replace(GENERAL, '')) || sections.has(nameKey(subject));
    const run = runBeside(at);
    if (isRated) {
      // It shows an average rating. Without both signs it stays a loan, of which the user is warned.
      if (isGeneral && (run > 1 || (run === 1 && /sub/i.test(label)))) subtotals.push(row);
    } else if (TOTAL.test(label)) {
      const isOfObligor = nameKey(lines[at - 1]?.label ?? '').startsWith(nameKey(subject));
      if (isGeneral || isOfObligor || run > (isSparse ? 0 : 1)) subtotals.push(row);
      else if (isSparse || run > 0) doubtful.push(row);
    } else if (isGeneral && !/\d$/.test(label)) {
      if (run > 0 || /warf|score/i.test(label)) subtotals.push(row);
      else if (label === '' || sections.has(nameKey(label))) doubtful.push(row);
    } else unlabelled.push({ row, addsUp: run > 0, isOfSeveral: run > 1 });
  }

  const ofSeveral = unlabelled.filter(({ isOfSeveral }) => isOfSeveral).map(({ row }) => row);
  const isPattern = ofSeveral.length > 1 && unlabelled.every(({ addsUp }) => addsUp);
  if (isPattern) subtotals.push(...unlabelled.map(({ row }) => row));
  else doubtful.push(...ofSeveral);
  if (doubtful.length === 0) return subtotals;
  throw new InputError(
    `${describeRows(doubtful.sort((a, b) => a - b))} could be a total, or a loan without a rating.`,
    advice`Delete a total. For a loan, type NR as its rating, or add ${option('keep', 'rows')}.`,
  );
}

/** How many loans a line adds up: its section above or below, or all above or below. Else 0. */
function runsBeside(
  lines: readonly Line[],
  isSuspect: (line: Line) => boolean,
): (at: number) => number {
  // Each is of the loans above a line.
  const amounts = [0];
  const counts = [0];
  const bounds = [0];
  for (const [at, line] of lines.entries()) {
    const isLoan = !isSuspect(line);
    amounts.push(amounts[at] + (isLoan ? line.amount : 0));
    counts.push(counts[at] + (isLoan ? 1 : 0));
    if (!isLoan || line.opensSection) bounds.push(at);
  }
  bounds.push(lines.length);

  return (at) => {
    const { amount, cashAbove } = lines[at];
    const addsUp = (end: number): boolean =>
      (end === 0 ? [0, cashAbove] : [0]).some(
        (cash) => Math.abs((Math.abs(amounts[at] - amounts[end]) + cash) / amount - 1) < ROUNDING,
      );
    const next = firstIndex(0, bounds.length, (k) => bounds[k] > at);
    const previous = firstIndex(0, bounds.length, (k) => bounds[k] >= at) - 1;
    const ends = [0, lines.length, bounds[previous] ?? 0, bounds[next]].filter(addsUp);
    return Math.max(0, ...ends.map((end) => Math.abs(counts[at] - counts[end])));
  };
}
