/** A curve typed on one line: "1Y=4%, 5Y=4.5%". */
import { InputError } from '../../credit/input-error';
import type { Quantity } from '../../credit/quantity';
import { MATURITY } from '../../credit/tranche';
import { parseQuantity } from '../../input/numbers';
import { quote } from '../../input/typed-value';

export interface Point {
  readonly label: string;
  readonly at: number;
  readonly value: number;
}

export const isCurve = (typed: unknown): boolean =>
  typeof typed === 'string' && typed.includes('=');

/** "6M", "5Y" or "5", in years. */
export function parseTenor(typed: string): number {
  const months = /^\s*(\d+) ?m(?:o|onths?)?\s*$/i.exec(typed);
  return parseQuantity('tenor', months ? Number(months[1]) / 12 : typed, MATURITY);
}

/** In rising order. A space must follow a separating comma, since a bare one may be a decimal comma. */
export function parsePoints(
  name: string,
  typed: unknown,
  quantity: Quantity,
  parseKey: (key: string) => number = parseTenor,
): Point[] {
  const entries = String(typed)
    .trim()
    .replace(/\s*=\s*/g, '=')
    .split(/[,;]\s+|;|(?<=%),|,(?=\d+[ym]=)/i);
  const points = entries.map((entry) => {
    const [label, value, ...rest] = entry.split('=');
    if (!value || rest.length > 0) {
      throw new InputError(
        `${name} cannot have ${quote(entry)}.`,
        'Write each point as WHERE=VALUE, with a comma and a space between points.',
      );
    }
    return {
      label,
      at: parseKey(label),
      value: parseQuantity(`${name} at ${label}`, value, quantity),
    };
  });
  points.sort((a, b) => a.at - b.at);
  const repeated = points.find((point, k) => k > 0 && point.at === points[k - 1].at);
  if (repeated) throw new InputError(`${name} gives ${repeated.label} twice.`, 'Keep one.');
  return points;
}
