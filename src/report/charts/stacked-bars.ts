import { sum } from '../../maths/arrays';
import { clippedName } from '../clipped-text';
import { compactMoney } from '../figure-text';
import { type Html, html } from '../html';
import { bottomAxis, chart, COLOUR, px, scaleOver, swatch } from './axes';

/** An amount of money for each of the chart's parts. */
export type Stack = readonly [label: string, amounts: readonly number[]];

const [WIDTH, LEFT, RIGHT, ROW, THICKNESS] = [680, 190, 660, 22, 14];
const LONGEST_LABEL = 30;

/** Negative parts stack to the left of zero. A diamond marks each sum. */
export function stackedBars(
  title: string,
  stacks: readonly Stack[],
  parts: readonly (readonly [label: string, colour: string])[],
  sumLabel: string,
): Html {
  const reach = (amounts: readonly number[], side: number): number =>
    sum(amounts.filter((amount) => Math.sign(amount) === side));
  const ends = stacks.flatMap(([, amounts]) => [reach(amounts, -1), reach(amounts, 1)]);
  const x = scaleOver(ends, [LEFT, RIGHT]);
  const bottom = ROW * stacks.length;
  const rows = stacks.map(([label, amounts], row) => {
    const middle = ROW * (row + 0.5);
    const pieces = amounts.map((amount, part) => {
      const start = reach(amounts.slice(0, part), Math.sign(amount));
      const [from, to] = [x(start), x(start + amount)];
      return html`<rect x="${px(Math.min(from, to))}" width="${px(Math.abs(to - from))}" y="${middle - THICKNESS / 2}" height="${THICKNESS}" fill="${parts[part][1]}" />`;
    });
    return html`<text y="${middle}" dy="4">${clippedName(label, LONGEST_LABEL)}</text>${pieces}<path d="M${px(x(sum(amounts)))} ${middle - 5}l5 5l-5 5l-5 -5z" stroke="#fff" />`;
  });
  const zero = html`<line x1="${px(x(0))}" x2="${px(x(0))}" y2="${bottom}" stroke="${COLOUR.muted}" />`;
  return chart(
    title,
    [WIDTH, bottom + 22],
    [rows, zero, bottomAxis(x, bottom, (tick) => compactMoney(tick, 6))],
    [parts.map(([label, colour]) => swatch(label, colour)), html`<span>◆ ${sumLabel}</span>`],
  );
}
