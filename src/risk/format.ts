/** Outputs as text, for readers of English. */
import type { Figure } from '../credit/figure';
import { formatQuantity } from '../credit/quantity';
import type { Tranche } from '../credit/tranche';

function fixed(value: number, places: number): string {
  // Without the round trip, a tiny negative shows as -0.00.
  return Number(value.toFixed(places)).toFixed(places);
}

export function percent(fraction: number, places = 2): string {
  return `${fixed(100 * fraction, places)}%`;
}

export function formatOutput(value: number | string | null, unit: Figure['unit']): string {
  if (typeof value !== 'number') return value ?? 'n/a';
  if (unit === 'count') return String(value);
  if (unit === 'bp') return `${fixed(value, 2)} bp`;
  return unit === 'years' ? `${fixed(value, 4)} years` : percent(value);
}

/** "14–18%" */
export function formatSlice({ attach, detach }: Omit<Tranche, 'maturity'>): string {
  return `${formatQuantity(attach, 'fraction').slice(0, -1)}–${formatQuantity(detach, 'fraction')}`;
}
