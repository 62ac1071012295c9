/** The numbers a user can give: their units and legal ranges. */

export type Unit = 'fraction' | 'years' | 'count' | 'number' | 'bp';

export interface Quantity {
  readonly unit: Unit;
  /** Both ends are legal. */
  readonly min: number;
  readonly max: number;
}

export function inRange(value: unknown, { unit, min, max }: Quantity): value is number {
  if (typeof value !== 'number') return false;
  return value >= min && value <= max && (unit !== 'count' || Number.isInteger(value));
}

/** As a user would type it: 14%, 5.5, 110. */
export function formatQuantity(value: number, unit: Unit): string {
  const tidy = (figure: number): string => String(Number(figure.toPrecision(12)));
  return unit === 'fraction' ? `${tidy(value * 100)}%` : tidy(value);
}

/** For messages and help: "a whole number from 1 to 5000". */
export function describeRange({ unit, min, max }: Quantity): string {
  const span = `from ${formatQuantity(min, unit)} to ${formatQuantity(max, unit)}`;
  if (unit === 'years' || unit === 'bp') return `a number ${span} ${unit}`;
  return `${{ fraction: 'a value', count: 'a whole number', number: 'a number' }[unit]} ${span}`;
}
