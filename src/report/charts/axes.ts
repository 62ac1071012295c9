/** What the charts share: colours, axes with round ticks, and the frame with its caption. */
import { extent } from 'd3-array';
import { type ScaleLinear, scaleLinear } from 'd3-scale';
import { type Content, type Html, html } from '../html';

export const COLOUR = {
  main: '#17365d',
  soft: '#a9bbd1',
  loss: '#b4432f',
  gain: '#2a7f76',
  rule: '#dde1e6',
  muted: '#57606a',
};

export type Scale = ScaleLinear<number, number>;
export type Format = (value: number) => string;

const TICKS = 5;

/** Spans the values and zero, out to round ends. */
export function scaleOver(values: readonly number[], range: readonly [number, number]): Scale {
  const [low = 0, high = 0] = extent([0, ...values]);
  return scaleLinear([low, high > low ? high : low + 0.01], range).nice(TICKS);
}

export const percentTick: Format = (value) => `${Number((100 * value).toPrecision(6))}%`;

/** A coordinate, short and the same on every machine. */
export const px = (value: number): string => value.toFixed(1);

/** Rules from `left` to `right`, with their labels on the left. */
export function leftAxis(y: Scale, [left, right]: readonly number[], format: Format): Html[] {
  return y.ticks(TICKS).map((tick) => {
    const at = px(y(tick));
    const stroke = tick === 0 ? COLOUR.muted : COLOUR.rule;
    return html`<line x1="${left}" x2="${right}" y1="${at}" y2="${at}" stroke="${stroke}" /><text x="${left - 6}" y="${at}" dy="4" text-anchor="end" fill="${COLOUR.muted}">${format(tick)}</text>`;
  });
}

/** Ticks that hang from the height `bottom`, with their labels. */
export function bottomAxis(x: Scale, bottom: number, format: Format): Html[] {
  return x.ticks(TICKS + 2).map((tick) => {
    const at = px(x(tick));
    return html`<line x1="${at}" x2="${at}" y1="${bottom}" y2="${bottom + 4}" stroke="${COLOUR.muted}" /><text x="${at}" y="${bottom + 16}" text-anchor="middle" fill="${COLOUR.muted}">${format(tick)}</text>`;
  });
}

export function axisTitle(text: string, x: number, y: number, anchor = 'middle'): Html {
  return html`<text x="${x}" y="${y}" text-anchor="${anchor}" fill="${COLOUR.muted}">${text}</text>`;
}

export function chart(
  title: string,
  [width, height]: readonly number[],
  marks: Content,
  legend: Content = null,
): Html {
  return html`<figure><figcaption>${title}</figcaption><svg viewBox="0 0 ${width} ${height}" role="img" aria-label="${title}" font-size="11">${marks}</svg>${legend !== null && html`<div class="legend">${legend}</div>`}</figure>`;
}

/** An entry of a legend. */
export function swatch(label: string, colour: string): Html {
  return html`<span><i style="background: ${colour}"></i>${label}</span> `;
}
