import { type Html, html } from './html';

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
  const highest = Math.max(1e-4, ...series.flatMap(({ values }) => values));
  const decade = 10 ** Math.floor(Math.log10(highest / 5));
  const tick = [1, 2, 5, 10].map((k) => k * decade).find((each) => highest / each <= 5) as number;
  const ticks = Array.from({ length: Math.ceil(highest / tick) + 1 }, (_, index) => index * tick);
  const x = (index: number): string =>
    (LEFT + ((index + 0.5) * (RIGHT - LEFT)) / labels.length).toFixed(1);
  const y = (value: number): string =>
    (BOTTOM - (value * (BOTTOM - TOP)) / ticks[ticks.length - 1]).toFixed(1);

  const grid = ticks.map(
    (value) =>
      html`<line x1="${LEFT}" x2="${RIGHT}" y1="${y(value)}" y2="${y(value)}" stroke="#dde1e6" /><text x="${LEFT - 6}" y="${y(value)}" dy="4" text-anchor="end">${Number((100 * value).toPrecision(3))}%</text>`,
  );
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
  return html`<figure><figcaption>${title}</figcaption><svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${title}" font-size="11">${grid}${names}${lines}<text x="${(LEFT + RIGHT) / 2}" y="${HEIGHT - 4}" text-anchor="middle" fill="#57606a">${axis}</text></svg><div class="legend">${legend}</div></figure>`;
}
