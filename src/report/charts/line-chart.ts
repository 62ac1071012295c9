import { type Html, html } from '../html';
import { axisTitle, chart, leftAxis, percentTick, px, scaleOver } from './axes';

export interface Series {
  readonly name: string;
  /** Fractions, drawn as percentages; one for each label. */
  readonly values: readonly number[];
}

/** Told apart by dashes too, for print and for colour-blind readers. */
const LINES = [
  ['#0f4c81', ''],
  ['#d95f02', '7 3'],
  ['#1b9e77', '2 3'],
  ['#7570b3', '9 3 2 3'],
  ['#555', '4 4'],
  ['#c51b7d', '1 2'],
  ['#a6761d', '12 4'],
];
const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [500, 250, 48, 490, 10, 212];

/** Labels are evenly spaced. */
export function lineChart(
  title: string,
  axis: string,
  labels: readonly string[],
  series: readonly Series[],
): Html {
  const scale = scaleOver([1e-4, ...series.flatMap(({ values }) => values)], [BOTTOM, TOP]);
  const x = (index: number): string => px(LEFT + ((index + 0.5) * (RIGHT - LEFT)) / labels.length);
  const y = (value: number): string => px(scale(value));

  const grid = leftAxis(scale, [LEFT, RIGHT], percentTick);
  const names = labels.map(
    (label, index) =>
      html`<text x="${x(index)}" y="${BOTTOM + 16}" text-anchor="middle">${label}</text>`,
  );
  const stroke = (line: number): Html =>
    html`fill="none" stroke-width="2" stroke="${LINES[line % LINES.length][0]}" stroke-dasharray="${LINES[line % LINES.length][1]}"`;
  const lines = series.map(({ values }, line) => [
    html`<polyline points="${values.map((value, index) => `${x(index)},${y(value)}`).join(' ')}" ${stroke(line)} />`,
    values.map(
      (value, index) =>
        html`<circle cx="${x(index)}" cy="${y(value)}" r="2.5" fill="${LINES[line % LINES.length][0]}" />`,
    ),
  ]);
  const legend = series.map(
    ({ name }, line) =>
      html`<span><svg width="26" height="8" aria-hidden="true"><line x2="26" y1="4" y2="4" ${stroke(line)} /></svg> ${name}</span> `,
  );
  const caption = axisTitle(axis, (LEFT + RIGHT) / 2, HEIGHT - 4);
  return chart(title, [WIDTH, HEIGHT], [grid, names, lines, caption], legend);
}
