/** Shares that a table writes without a percent sign. */
import { type Advice, advice, option } from '../../credit/advice';
import { optionsOf, type TableSource } from '../../input/table/source';

/** A cell as the table reader gives it: a number if it is bare, and text if it has a unit. */
export type Written = string | number | null;

export const isBare = (cell: Written): cell is number => typeof cell === 'number';

/** No fraction exceeds 1, so a bare number that does is in percent, and so are its fellows. */
export const provesPercent = (cells: readonly Written[]): boolean =>
  cells.some((cell) => isBare(cell) && Math.abs(cell) > 1);

export const inPercent = (cell: Written): Written => (isBare(cell) ? `${cell}%` : cell);

export const percentRemark = (what: string): Advice =>
  advice`${what} have no percent signs and some exceed 1, so they are read as percent: 3 is 3%. To stop that, add ${option('keep', 'numbers')}.`;

/** Whether the user has turned that guess off. */
export function keepsNumbers(source: TableSource): boolean {
  const typed: TableSource['typed'] = (name) => (name === 'keep' ? source.typed(name) : []);
  const { keep = [] } = optionsOf({ ...source, typed }, { columns: {}, guesses: ['numbers'] });
  return keep.includes('numbers');
}
