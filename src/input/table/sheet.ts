/** A matrix of cells, from a text file, a workbook or a range, before it has any meaning. */
import type { Encoding } from '../decode-text';

export type Cell =
  | string
  | number
  | boolean
  | null
  /** A number shown as a percentage, so that no heading may scale it again. */
  | { readonly kind: 'percent'; readonly fraction: number }
  | { readonly kind: 'date'; readonly iso: string }
  /** A cell without a value. `problem` gives the cause and the remedy. */
  | { readonly kind: 'fault'; readonly shown: string; readonly problem: string };

/** May end before the table's last column. */
export type Cells = readonly Cell[];

export interface Sheet {
  /** Empty rows included, so that positions are those that a spreadsheet shows. */
  readonly rows: readonly Cells[];
  /** In a workbook. */
  readonly name?: string;
  /** Of a text file. */
  readonly encoding?: Encoding;
  readonly delimiter?: string;
  /** What the cells do not show and the user should know, such as hidden rows. */
  readonly remarks?: readonly string[];
}

export function cellText(cell: Cell | undefined): string {
  if (cell === null || cell === undefined) return '';
  if (typeof cell !== 'object') return String(cell).trim();
  if (cell.kind === 'percent') return `${Number((cell.fraction * 100).toPrecision(15))}%`;
  return cell.kind === 'date' ? cell.iso : cell.shown;
}

export function isFilled(cell: Cell | undefined): boolean {
  return cellText(cell) !== '';
}

/** Column 0 is A, and 26 is AA. */
export function columnLetter(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetter(Math.floor(index / 26) - 1) + last;
}

/** "row 4", or "rows 2-5, 9", from ascending numbers. */
export function describeRows(numbers: readonly number[]): string {
  const starts = numbers.filter((row, at) => numbers[at - 1] !== row - 1);
  const ends = numbers.filter((row, at) => numbers[at + 1] !== row + 1);
  const runs = starts.map((start, at) => (start === ends[at] ? start : `${start}-${ends[at]}`));
  return `${numbers.length === 1 ? 'row' : 'rows'} ${runs.join(', ')}`;
}
