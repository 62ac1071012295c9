/** Far above any real table: a large loan tape has 2,000 rows of 100 columns, in 2 MB. */
import { InputError } from '../../credit/input-error';

export const TABLE_LIMITS = {
  fileMegabytes: 32,
  unzippedMegabytes: 64,
  rows: 100_000,
  columns: 1_000,
  /** Counting the empty cells to the left of each row's last value. */
  cells: 5_000_000,
  /** The headings must be within this many rows of the top. */
  headerRow: 100,
} as const;

export function checkLimit(what: 'rows' | 'columns' | 'cells', count: number): void {
  if (count <= TABLE_LIMITS[what]) return;
  throw new InputError(
    `the table is over the limit of ${TABLE_LIMITS[what].toLocaleString('en')} ${what}.`,
    `Delete the ${what} that are not needed, or split it.`,
  );
}
