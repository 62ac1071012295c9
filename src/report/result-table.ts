/** A table of results that keeps its numbers as numbers, to print or to save as a workbook. */
import { percent } from '../risk/format';

export type ResultCell =
  string | number | { readonly value: number; readonly as: 'money' | 'percent' | 'years' };

/** Stands in a column of figures for one that could not be computed. */
export const NOT_AVAILABLE = 'n/a';

export interface ResultTable {
  readonly name: string;
  /** The first is the heading. */
  readonly rows: readonly (readonly ResultCell[])[];
}

/** Whole units if any of the amounts is large, so that one table has one number of decimals. */
export function moneyFormatter(amounts: readonly number[]): (amount: number) => string {
  const places = moneyPlaces(amounts);
  const format = new Intl.NumberFormat('en-GB', {
    minimumFractionDigits: places,
    maximumFractionDigits: places,
    signDisplay: 'negative',
  });
  return (amount) => format.format(amount);
}

export function moneyPlaces(amounts: readonly number[]): number {
  return amounts.some((amount) => Math.abs(amount) >= 100_000) ? 0 : 2;
}

export function amountsOf({ rows }: ResultTable): number[] {
  return rows
    .flat()
    .flatMap((cell) => (typeof cell === 'object' && cell.as === 'money' ? cell.value : []));
}

export function asText(table: ResultTable): string[][] {
  const money = moneyFormatter(amountsOf(table));
  const formats = { money, percent, years: (value: number): string => value.toFixed(2) };
  const show = (cell: ResultCell): string =>
    typeof cell !== 'object' ? String(cell) : formats[cell.as](cell.value);
  return table.rows.map((row) => row.map(show));
}
