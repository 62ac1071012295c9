/**
 * A range as a sheet for the table reader. Excel hides two things that a file shows: the desktop
 * passes a blank cell as 0, and 60% arrives as 0.6. Where either could change a result, this refuses.
 */
import { InputError } from '../../credit/input-error';
import { type Binding, type Header, readHeader } from '../../input/table/header';
import { describeColumn } from '../../input/table/heading';
import { checkLimit } from '../../input/table/limits';
import { sortRows } from '../../input/table/row-kinds';
import type { Layout, TableOptions } from '../../input/table/schema';
import { type Cell, type Cells, describeRows, isFilled, type Sheet } from '../../input/table/sheet';
import { mayBeBlank } from './arguments';
import type { Range } from './ranges';

/** What a 0 stands for in a column of numbers. */
export const ZERO_READINGS = ['blank', 'zero'] as const;

interface RangeOptions extends TableOptions {
  readonly zeros: (typeof ZERO_READINGS)[number] | null;
}

const CELL_IN_ERROR: Cell = {
  kind: 'fault',
  shown: '#ERROR!',
  problem: 'is a cell with an error. Correct that cell.',
};

export function rangeToSheet(range: Range, layout: Layout, options: RangeOptions): Sheet {
  const filled = range.slice(0, range.findLastIndex((row) => !row.every(mayBeBlank)) + 1);
  checkLimit('rows', filled.length);
  const rows = filled.map((row) => row.map(toCell));
  const header = readHeader(rows, layout, options);
  if (options.zeros !== 'blank') refuseLoneZeros(range, header);
  const dataRows = sortRows(rows, header, layout, options).data.map(({ row }) => row - 1);

  const remarks: string[] = [];
  for (const binding of header.bindings) {
    const { index } = binding.heading;
    const doubtful = dataRows.filter(
      (at) => filled[at][index] === 0 && couldBeZero(binding, rows[at], header),
    );
    if (doubtful.length > 0) {
      const reading = readingOfZeros(binding, doubtful[0] + 1, options);
      if (reading === 'zero') for (const at of doubtful) rows[at][index] = 0;
      else if (options.zeros === 'zero') remarks.push(takenAsBlank(binding, doubtful));
    }
    checkPercentHeading(
      binding,
      dataRows.map((at) => rows[at][index]),
    );
  }
  return { rows, remarks };
}

/** Every 0 starts as a blank. */
function toCell(cell: unknown): Cell {
  if (mayBeBlank(cell)) return null;
  return typeof cell === 'object' ? CELL_IN_ERROR : (cell as Cell);
}

/** No name or rating is 0, and neither is a PD on a row that gives its risk in another column. */
function couldBeZero({ field, column }: Binding, cells: Cells, { bindings }: Header): boolean {
  if (!column.unit || field === 'rating') return false;
  const standsIn = (other: Binding): boolean =>
    other.column.alternative === true && isFilled(cells[other.heading.index]);
  return !(column.alternative && bindings.some(standsIn));
}

/** With nothing else on its row, a PD of 0 would pass for an empty row, and its loan be lost. */
function refuseLoneZeros(range: Range, { bindings }: Header): void {
  const [{ field, heading }, ...others] = bindings;
  if (field !== 'pd' || others.length > 0) return;
  if (!range.some((row) => row[heading.index] === 0 && row.every(mayBeBlank))) return;
  throw new InputError(
    'a PD of 0 cannot be told from an empty row.',
    'Add an obligor column, or the option zeros=blank.',
  );
}

const TRUE_ZERO = "For a true zero, type '0 with the apostrophe.";

function readingOfZeros(
  { column: { zeroInRange }, heading }: Binding,
  row: number,
  { zeros }: RangeOptions,
): (typeof ZERO_READINGS)[number] {
  if (zeroInRange === 'zero') return 'zero';
  if (zeros !== null) return zeroInRange ?? zeros;
  throw new InputError(
    `row ${row}, column ${describeColumn(heading)} is blank or 0, and Excel may pass both as 0.`,
    zeroInRange
      ? `Fill it in, or add the option zeros=blank. ${TRUE_ZERO}`
      : 'Fill it in, or add the option zeros=blank or zeros=zero.',
  );
}

function takenAsBlank({ heading }: Binding, rowIndexes: readonly number[]): string {
  const rows = describeRows(rowIndexes.map((at) => at + 1));
  return `column ${describeColumn(heading)} is read as blank in ${rows}, in spite of zeros=zero. ${TRUE_ZERO}`;
}

function checkPercentHeading({ column, heading }: Binding, cells: Cells): void {
  const numbers = cells.filter((cell) => typeof cell === 'number').filter((value) => value > 0);
  if (!column.unit || column.scaleFree || heading.unit !== '%') return;
  if (numbers.length === 0 || numbers.some((value) => value > 1)) return;
  throw new InputError(
    `column ${describeColumn(heading)} is in percent, but a formula cannot tell 0.5 from 50%.`,
    'Hold the values as percentages, such as 0.5% or 50%, and take the unit out of the heading.',
  );
}
