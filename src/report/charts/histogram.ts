import { scaleLinear } from 'd3-scale';
import { clamp } from '../../maths/arrays';
import type { ReturnDistribution } from '../../risk/return-distribution';
import { compactMoney } from '../figure-text';
import { type Html, html } from '../html';
import { axisTitle, bottomAxis, chart, COLOUR, leftAxis, percentTick, px, scaleOver } from './axes';

/** A return to point out. */
export interface Marker {
  readonly label: string;
  readonly at: number;
}

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [680, 280, 44, 664, 62, 240];
/** Each marker's label has a line of its own, so that none can cover another. */
const LINE = 15;

/** Of returns in money. The losses beyond the VaR stand out. */
export function histogram(
  title: string,
  axis: string,
  { bins, quantile }: ReturnDistribution,
  markers: readonly Marker[],
): Html {
  const ends = [bins[0].from, bins[bins.length - 1].to, ...markers.map(({ at }) => at)];
  const x = scaleLinear([Math.min(...ends), Math.max(...ends)], [LEFT + 8, RIGHT]);
  const y = scaleOver(
    bins.map(({ probability }) => probability),
    [BOTTOM, TOP],
  );
  const bars = bins.map(({ from, to, probability }) => {
    const [left, right] = [x(from), x(from + 0.9 * (to - from))];
    const split = clamp(x(Math.min(0, quantile)), left, right);
    const piece = (start: number, end: number, fill: string): Html | false =>
      end > start &&
      html`<rect x="${px(start)}" width="${px(end - start)}" y="${px(y(probability))}" height="${px(Math.max(0, BOTTOM - y(probability)))}" fill="${fill}" />`;
    return [piece(left, split, COLOUR.loss), piece(split, right, COLOUR.soft)];
  });
  const flags = markers
    .toSorted((a, b) => a.at - b.at)
    .map(({ label, at }, rank) => {
      const onLeft = x(at) > WIDTH - 170;
      const top = 4 + LINE * rank;
      return { label, at: px(x(at)), onLeft, top };
    });
  const poles = flags.map(
    ({ at, top }) =>
      html`<line x1="${at}" x2="${at}" y1="${top}" y2="${BOTTOM}" stroke="${COLOUR.main}" stroke-dasharray="3 2" />`,
  );
  const labels = flags.map(
    ({ label, at, onLeft, top }) =>
      html`<text x="${at}" dx="${onLeft ? -5 : 5}" y="${top + 9}" text-anchor="${onLeft ? 'end' : 'start'}" class="halo" font-weight="600" fill="${COLOUR.main}">${label}</text>`,
  );
  return chart(
    title,
    [WIDTH, HEIGHT],
    [
      leftAxis(y, [LEFT, RIGHT], percentTick),
      bars,
      bottomAxis(x, BOTTOM, (tick) => compactMoney(tick, 6)),
      poles,
      labels,
      axisTitle(axis, (LEFT + RIGHT) / 2, HEIGHT - 6),
    ],
  );
}
