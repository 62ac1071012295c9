/** What a column's cells mean, which can depend on its heading and on the table's other numbers. */
import { advice, option } from '../../credit/advice';
import { InputError } from '../../credit/input-error';
import { quote } from '../typed-value';
import type { Binding } from './header';
import { describeColumn } from './heading';
import type { DecimalMark, Origin } from './schema';
import { type Cell, type Cells, cellText } from './sheet';
import { provenMarks, readWrittenNumber, type WrittenNumber } from './written-number';

export interface NotatedColumn extends Binding {
  /** Null where nothing settles it. */
  readonly decimal: DecimalMark | null;
  /** The user chose the mark, so a number that contradicts it is an error. */
  readonly decimalIsStated: boolean;
  /** The file is comma-separated, which says that 1.234 has a decimal point. */
  readonly pointIsPresumed: boolean;
  /** That of its first amount to have one. */
  readonly currency: string | null;
}

/** A column's own numbers settle its decimal mark; if they do not, those of the others do. */
export function inferNotation(
  bindings: readonly Binding[],
  rows: readonly Cells[],
  { decimal, delimiter }: { decimal?: DecimalMark; delimiter?: string },
): NotatedColumn[] {
  const numbers = bindings.map(({ column, heading }) =>
    column.unit ? rows.flatMap((cells) => writtenIn(cells[heading.index]) ?? []) : [],
  );
  const inTable = provenMarks(numbers.flat());
  return bindings.map((binding, at) => {
    const inColumn = provenMarks(numbers[at]);
    const marks = inColumn.length > 0 ? inColumn : inTable;
    return {
      ...binding,
      decimal: decimal ?? (marks.length === 1 ? marks[0] : null),
      decimalIsStated: decimal !== undefined,
      pointIsPresumed: marks.length === 0 && delimiter === ',',
      currency: numbers[at].find(({ currency }) => currency)?.currency ?? null,
    };
  });
}

/**
 * Under "Attach (%)", 0.14 may be a fraction that lost its percent format. Refuses a table where
 * nothing speaks against that, and otherwise returns a remark on each such column.
 */
export function checkPercentHeadings(
  columns: readonly NotatedColumn[],
  rows: readonly Cells[],
): string[] {
  const largest = columns.map(({ column, heading }) =>
    column.unit && !column.asWritten && !column.scaleFree && heading.unit === '%'
      ? rows.reduce((most, cells) => Math.max(most, bareValue(cells[heading.index])), 0)
      : 0,
  );
  const doubts = columns
    .filter((_, at) => largest[at] > 0 && largest[at] <= 1)
    .map(({ heading }) => `column ${describeColumn(heading)} is in percent but never exceeds 1`);
  if (doubts.length === 0 || largest.some((value) => value > 1)) {
    return doubts.map((doubt) => `${doubt}; it is read as percent, so 0.5 is 0.5%.`);
  }
  throw new InputError(
    `${doubts.join(', and ')}, so 0.5 could be 0.5% or 50%.`,
    'Type % after each value, or take the unit out of the heading if they are fractions.',
  );
}

/** The cell as the column's `parse` takes it. */
export function typedValue(cell: Cell, notation: NotatedColumn): string | number | null {
  const { field, column, heading } = notation;
  const text = cellText(cell);
  if (text === '') return null;
  if (typeof cell === 'object' && cell !== null) {
    if (cell.kind === 'fault') throw new InputError(`${field} ${cell.problem}`);
    if (cell.kind === 'date' && column.unit) {
      throw new InputError(
        `${field} is the date ${text}.`,
        'Format the cell as a number, and type the value again' +
          (column.unit === 'years' ? ' in years.' : '.'),
      );
    }
    return text;
  }
  if (!column.unit) return text;

  const headingSuffix =
    !column.asWritten && (heading.unit === '%' || heading.unit === 'bp') ? heading.unit : '';
  if (typeof cell === 'number') return headingSuffix ? `${cell}${headingSuffix}` : cell;
  const written = writtenIn(cell);
  if (!written) return text;
  if (written.currency && !column.asWritten) checkCurrency(text, written, notation);
  const plain = plainValue(text, written, notation);
  const suffix = written.suffix.replace(/^v(uotta)?$/, 'y') || headingSuffix;
  return suffix ? `${plain}${suffix}` : Number(plain);
}

export function originOf(cell: Cell, { column, heading }: NotatedColumn): Origin {
  return { heading, currency: column.asWritten ? (writtenIn(cell)?.currency ?? null) : null };
}

function plainValue(text: string, { plain }: WrittenNumber, notation: NotatedColumn): string {
  const { field, decimal, decimalIsStated, pointIsPresumed } = notation;
  const settled = decimal && plain[decimal];
  if (settled) return settled;
  if (decimalIsStated) {
    throw new InputError(
      `${field} ${quote(text)} is no number with a decimal ${decimal}.`,
      advice`Correct it, or leave out ${option('decimal')}.`,
    );
  }
  const [first, second = first] = [plain.point, plain.comma].filter((value) => value !== null);
  if (first === second || (pointIsPresumed && text.includes('.'))) return first;
  throw new InputError(
    `${field} ${quote(text)} is ambiguous.`,
    advice`Add ${option('decimal', 'point')} to read it as ${first}, or ${option('decimal', 'comma')} for ${second}.`,
  );
}

function checkCurrency(text: string, { currency }: WrittenNumber, notation: NotatedColumn): void {
  const subject = `${notation.field} ${quote(text)}`;
  if (notation.column.unit !== 'amount') {
    throw new InputError(`${subject} is an amount of money.`, 'Give it without a currency.');
  }
  if (currency !== notation.currency) {
    throw new InputError(
      `${subject} is not in ${notation.currency?.toUpperCase()}, as the amounts above it are.`,
      'Convert the column to one currency.',
    );
  }
}

function writtenIn(cell: Cell | undefined): WrittenNumber | null {
  return typeof cell === 'string' ? readWrittenNumber(cell.trim()) : null;
}

/** The smaller reading of a number that has no unit of its own; otherwise 0. */
function bareValue(cell: Cell | undefined): number {
  if (typeof cell === 'number') return cell;
  const written = writtenIn(cell);
  if (!written || written.suffix) return 0;
  return Math.min(...Object.values(written.plain).map((plain) => Number(plain ?? Infinity)));
}
