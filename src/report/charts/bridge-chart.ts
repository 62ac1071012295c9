import { cumsum } from 'd3-array';
import { scaleBand, scaleLinear } from 'd3-scale';
import { compactMoney } from '../figure-text';
import { type Html, html } from '../html';
import { chart, COLOUR, leftAxis, px, type Scale, scaleOver } from './axes';

export type Step = readonly [label: string, amount: number];

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [680, 180, 52, 676, 18, 143];

/** From the first step's level, by the moves between, to the last step's level. */
export function bridgeChart(title: string, steps: readonly Step[], good: 'up' | 'down'): Html {
  const last = steps.length - 1;
  const levels = [...cumsum(steps.slice(0, last), ([, amount]) => amount), steps[last][1]];
  const x = scaleBand(steps.keys(), [LEFT, RIGHT]).padding(0.3);
  const y = scaleOf(levels);
  const [floor] = y.domain();
  const bars = steps.map(([label, amount], at) => {
    const isLevel = at === 0 || at === last;
    const [left, width] = [x(at) ?? 0, x.bandwidth()];
    const ends = [y(isLevel ? Math.max(0, floor) : levels[at - 1]), y(levels[at])];
    const [top, bottom] = [Math.min(...ends), Math.max(...ends)];
    const move = amount > 0 === (good === 'up') ? COLOUR.gain : COLOUR.loss;
    const middle = px(left + width / 2);
    const figure = `${!isLevel && amount > 0 ? '+' : ''}${compactMoney(amount)}`;
    return [
      html`<rect x="${px(left)}" width="${px(width)}" y="${px(top)}" height="${px(amount === 0 ? 0 : Math.max(1, bottom - top))}" fill="${isLevel ? COLOUR.main : move}" />`,
      isLevel &&
        floor > 0 &&
        html`<path d="M${px(left - 1)} ${BOTTOM - 6}l${px(width + 2)} -7" stroke="#fff" stroke-width="3" />`,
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
  return chart(
    title,
    [WIDTH, HEIGHT],
    [axis, bars],
    floor > 0 ? 'The axis does not start at zero.' : null,
  );
}

/** Moves that are small beside the levels could not be seen from zero. */
function scaleOf(levels: readonly number[]): Scale {
  const [low, high] = [Math.min(...levels), Math.max(...levels)];
  const span = Math.max(high - low, 0.01 * high);
  if (low <= 2 * span) return scaleOver(levels, [BOTTOM, TOP]);
  return scaleLinear([low - span / 2, high], [BOTTOM, TOP]).nice(4);
}

function inTwoLines(label: string): string[] {
  const space = label.lastIndexOf(' ');
  return space < 0 ? [label] : [label.slice(0, space), label.slice(space + 1)];
}
