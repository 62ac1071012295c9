/** Arguments as Excel passes them, and how ranges of different shapes combine. */
import { InputError } from '../../credit/input-error';

/** Rows of cells. A single value is one row of one cell. */
export type Range<Cell = unknown> = readonly (readonly Cell[])[];

/** More is a whole-column reference or a slip, and would stall the runtime until Excel restarts it. */
const MOST_CELLS = 100_000;

/** An omitted argument arrives as a bare null. */
export function asRange(argument: unknown): Range {
  if (!Array.isArray(argument)) return [[argument]];
  return (argument as Range)[0]?.length ? (argument as Range) : [[null]];
}

export function cellCount(range: Range): number {
  return range.length * range[0].length;
}

export function describeShape(range: Range): string {
  return `${range.length}×${range[0].length}`;
}

/** Puts `cells`, which run row by row, into the shape of `like`. */
export function reshape<Cell>(cells: readonly Cell[], like: Range): Range<Cell> {
  const width = like[0].length;
  return like.map((_, row) => cells.slice(row * width, (row + 1) * width));
}

/** Refuses a cell that holds an Excel error, which arrives as an object. */
export function checkCell(name: string, cell: unknown): unknown {
  if (typeof cell !== 'object' || cell === null) return cell;
  throw new InputError(`${name} refers to a cell with an error.`, 'Correct that cell.');
}

/** Pairs up the ranges' cells. As in Excel's arithmetic, a single row or column repeats. */
export function broadcast<Name extends string>(
  ranges: Readonly<Record<Name, Range>>,
): Range<Record<Name, unknown>> {
  const named = Object.entries<Range>(ranges);
  const height = commonLength(named, (range) => range.length);
  const width = commonLength(named, (range) => range[0].length);
  if (height * width > MOST_CELLS) {
    throw new InputError(
      `The ranges make ${height}×${width} results, and the limit is ${MOST_CELLS}.`,
      'Refer to the filled cells only, not to whole columns.',
    );
  }
  const cellsAt = (row: number, column: number): Record<Name, unknown> =>
    Object.fromEntries(
      named.map(([name, range]) => [name, range[row % range.length][column % range[0].length]]),
    ) as Record<Name, unknown>;
  return Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, column) => cellsAt(row, column)),
  );
}

function commonLength(named: [string, Range][], lengthOf: (range: Range) => number): number {
  const [first, ...others] = named.filter(([, range]) => lengthOf(range) > 1);
  if (!first) return 1;
  const clash = others.find(([, range]) => lengthOf(range) !== lengthOf(first[1]));
  if (!clash) return lengthOf(first[1]);
  const shapes = [first, clash].map(([name, range]) => `${name} is ${describeShape(range)}`);
  throw new InputError(
    `${shapes.join(' but ')} (rows×columns).`,
    'Give ranges of the same size, or single values.',
  );
}
