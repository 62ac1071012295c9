import { cumsum } from 'd3-array';
import { scaleBand } from 'd3-scale';
import { compactMoney } from '../figure-text';
import { type Html, html } from '../html';
import { chart, COLOUR, leftAxis, px, scaleOver } from './axes';

export type Step = readonly [label: string, amount: number];

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [680, 205, 48, 676, 18, 168];

/** From the first step's level, by the moves between, to the last step's level. */
export function bridgeChart(title: string, steps: readonly Step[], good: 'up' | 'down'): Html {
  const last = steps.length - 1;
  const levels = [...cumsum(steps.slice(0, last), ([, amount]) => amount), steps[last][1]];
  const x = scaleBand(steps.keys(), [LEFT, RIGHT]).padding(0.3);
  const y = scaleOver(levels, [BOTTOM, TOP]);
  const bars = steps.map(([label, amount], at) => {
    const isLevel = at === 0 || at === last;
    const [left, width] = [x(at) ?? 0, x.bandwidth()];
    const ends = [y(isLevel ? 0 : levels[at - 1]), y(levels[at])];
    const [top, bottom] = [Math.min(...ends), Math.max(...ends)];
    const move = amount > 0 === (good === 'up') ? COLOUR.gain : COLOUR.loss;
    const middle = px(left + width / 2);
    const figure = `${!isLevel && amount > 0 ? '+' : ''}${compactMoney(amount)}`;
    return [
      html`<rect x="${px(left)}" width="${px(width)}" y="${px(top)}" height="${px(amount === 0 ? 0 : Math.max(1, bottom - top))}" fill="${isLevel ? COLOUR.main : move}" />`,
      at < last &&
        html`<line x1="${px(left)}" x2="${px(left + x.step())}" y1="${px(ends[1])}" y2="${px(ends[1])}" stroke="${COLOUR.muted}" stroke-width="0.6" />`,
      html`<text x="${middle}" y="${px(top - 5)}" text-anchor="middle" class="halo" font-weight="600">${figure}</text>`,
      inTwoLines(label).map(
        (line, row) =>
          html`<text x="${middle}" y="${BOTTOM + 16 + 13 * row}" text-anchor="middle">${line}</text>`,
      ),
    ];
  });
  const axis = leftAxis(y, [LEFT, RIGHT], (tick) => compactMoney(tick, 6));
  return chart(title, [WIDTH, HEIGHT], [axis, bars]);
}

function inTwoLines(label: string): string[] {
  const space = label.lastIndexOf(' ');
  return space < 0 ? [label] : [label.slice(0, space), label.slice(space + 1)];
}
