/** A table of results that keeps its numbers as numbers, to print or to save as a workbook. */
import { percent } from '../risk/format';

export type ResultCell = string | number | { readonly value: number; readonly as: CellFormat };

/** A share is a percentage with one decimal, where `percent` has two. */
export type CellFormat = 'money' | 'percent' | 'share' | 'years' | 'ratio' | 'multiple';

/** Stands in a column of figures for one that could not be computed. */
export const NOT_AVAILABLE = 'n/a';

export interface ResultTable {
  readonly name: string;
  /** The first is the heading. */
  readonly rows: readonly (readonly ResultCell[])[];
  /** What its reader needs to be told of the columns. */
  readonly note?: string;
  /** An amount that counts towards the decimals of its money, so that several tables agree. */
  readonly scale?: number;
  /** Whether its last row is a total. */
  readonly totalled?: boolean;
}

/** Makes a cell of a figure that may be missing. */
export const cellAs =
  (as: CellFormat) =>
  (value: number | null | undefined): ResultCell =>
    typeof value === 'number' && Number.isFinite(value) ? { value, as } : NOT_AVAILABLE;

/** For each column, whether it is aligned right. */
export function holdsFigures({ rows }: ResultTable): boolean[] {
  return rows[0].map((_, c) =>
    rows.some((row) => typeof row[c] !== 'string' || row[c] === NOT_AVAILABLE),
  );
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

export function amountsOf({ rows, scale = 0 }: ResultTable): number[] {
  const amounts = rows
    .flat()
    .flatMap((cell) => (typeof cell === 'object' && cell.as === 'money' ? cell.value : []));
  return [scale, ...amounts];
}

export function asText(table: ResultTable): string[][] {
  const money = moneyFormatter(amountsOf(table));
  const formats: Record<CellFormat, (value: number) => string> = {
    money,
    percent,
    share: (value) => percent(value, 1),
    years: (value) => value.toFixed(2),
    ratio: (value) => Number(value.toFixed(2)).toFixed(2),
    multiple: (value) => `×${value.toFixed(2)}`,
  };
  const show = (cell: ResultCell): string =>
    typeof cell !== 'object' ? String(cell) : formats[cell.as](cell.value);
  return table.rows.map((row) => row.map(show));
}
