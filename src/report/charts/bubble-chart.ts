import { max } from 'd3-array';
import { scaleSqrt } from 'd3-scale';
import { printable } from '../clipped-text';
import { type Html, html } from '../html';
import { axisTitle, bottomAxis, chart, leftAxis, percentTick, px, scaleOver, swatch } from './axes';

export interface Bubble {
  readonly name: string;
  /** Fractions, drawn as percentages. */
  readonly x: number;
  readonly y: number;
  /** Drawn as the area. */
  readonly size: number;
  readonly group: string;
  /** A character or two, to stand beside it. */
  readonly mark?: string;
}

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [680, 330, 44, 664, 30, 290];
const SMALLEST_RADIUS = 2.5;

/** `colours` are by group, in the order of the legend. */
export function bubbleChart(
  title: string,
  [xTitle, yTitle]: readonly [string, string],
  bubbles: readonly Bubble[],
  colours: Readonly<Record<string, string>>,
): Html {
  // The margin keeps the outermost bubble inside the frame.
  const x = scaleOver(
    bubbles.map((each) => 1.03 * each.x),
    [LEFT + 14, RIGHT],
  );
  const y = scaleOver(
    bubbles.map((each) => 1.03 * each.y),
    [BOTTOM, TOP],
  );
  const largest = max(bubbles, ({ size }) => size) ?? 1;
  const area = scaleSqrt([0, largest], [0, bubbles.length > 100 ? 7 : 13]);
  const radius = ({ size }: Bubble): number => Math.max(SMALLEST_RADIUS, area(size));
  const circles = bubbles
    .toSorted((a, b) => b.size - a.size)
    .map(
      (each) =>
        html`<circle cx="${px(x(each.x))}" cy="${px(y(each.y))}" r="${px(radius(each))}" fill="${colours[each.group]}" fill-opacity="0.8" stroke="#fff" stroke-width="0.7"><title>${printable(each.name)}</title></circle>`,
    );
  const marked: [number, number][] = [];
  const marks = bubbles.map((each) => {
    if (each.mark === undefined) return null;
    const spot: [number, number] = [x(each.x), y(each.y) - radius(each) - 3];
    const isTaken = (): boolean =>
      marked.some(([left, top]) => Math.abs(left - spot[0]) < 9 && Math.abs(top - spot[1]) < 11);
    while (isTaken()) spot[0] -= 3;
    marked.push(spot);
    return html`<text x="${px(spot[0])}" y="${px(spot[1])}" text-anchor="middle" class="halo" font-weight="600">${each.mark}</text>`;
  });
  const legend = Object.entries(colours)
    .filter(([group]) => bubbles.some((each) => each.group === group))
    .map(([group, colour]) => swatch(group, colour));
  const axes = [
    leftAxis(y, [LEFT, RIGHT], percentTick),
    bottomAxis(x, BOTTOM, percentTick),
    axisTitle(xTitle, (LEFT + RIGHT) / 2, HEIGHT - 6),
    axisTitle(yTitle, 0, 14, 'start'),
  ];
  return chart(title, [WIDTH, HEIGHT], [axes, circles, marks], legend);
}
