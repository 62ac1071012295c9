/** Shares that a table writes without a percent sign. */

/** A cell as the table reader gives it: a number if it is bare, and text if it has a unit. */
export type Written = string | number | null;

export const isBare = (cell: Written): cell is number => typeof cell === 'number';

/** No fraction exceeds 1, so a bare number that does is in percent, and so are its fellows. */
export const provesPercent = (cells: readonly Written[]): boolean =>
  cells.some((cell) => isBare(cell) && Math.abs(cell) > 1);

export const inPercent = (cell: Written): Written => (isBare(cell) ? `${cell}%` : cell);

export const percentRemark = (what: string): string =>
  `${what} have no percent signs and some exceed 1, so they are read as percent: 3 is 3%.`;
