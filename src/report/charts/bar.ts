import { type Html, html } from '../html';
import { px } from './axes';

/** For a table's cell, beside the figure that it draws. `full` fills the cell; a negative is empty. */
export function bar(value: number, full: number, colour: string): Html {
  const length = value > 0 ? Math.min(1, value / full) : 0;
  return html`<span class="bar" style="width: ${px(100 * length)}%; background: ${colour}"></span>`;
}
