/** A report for a board, as one file that prints to A4: a first page, then sections. */
import { percent } from '../risk/format';
import { BOARD_STYLE, runningFoot } from './board-style';
import { COLOUR, swatch } from './charts/axes';
import { bar } from './charts/bar';
import { clipped, printable } from './clipped-text';
import { roundMoney } from './figure-text';
import { fitted, type FrontPage, hasWideLabels, type Line, type LineGroup } from './front-page';
import { type Content, documentOf, type Html, html } from './html';
import {
  asText,
  holdsFigures,
  moneyFormatter,
  NOT_AVAILABLE,
  type ResultTable,
} from './result-table';

const PAIR = [COLOUR.soft, COLOUR.main];

export function boardReport(front: FrontPage, sections: Content): string {
  const first = fitted(front, 'on the next page');
  const warnings = first.rest !== null && section('Warnings', null, bullets(front.warnings));
  const foot = [
    clipped(front.title, 60),
    ...front.facts.slice(0, 2).map((fact) => fact.join(': ')),
  ];
  const style = html`${BOARD_STYLE}${runningFoot(foot.join('  ·  '))}`;
  return documentOf(printable(front.title), style, [firstPage(first), warnings, sections]);
}

/** In print it starts a page, unless it fits whole on the rest of one. */
export function section(title: string, lead: string | null, ...body: Content[]): Html {
  return html`<section><h2>${title}</h2>${lead !== null && html`<p class="lead">${lead}</p>`}${body}</section>\n`;
}

export const heading = (title: string): Html => html`<h3>${title}</h3>`;

export const footnote = (text: string): Html => html`<p class="note">${text}</p>`;

/** A table with a last column of bars, light and then dark, all to one scale. A row may have none. */
export function pairedBars(
  table: ResultTable,
  title: string,
  pairs: readonly (readonly number[])[],
): Html {
  const longest = Math.max(...pairs.flat());
  const rows = table.rows.map((row, at) => [...row, at === 0 ? title : '']);
  return resultTable({ ...table, rows }, (text, row, column) =>
    column < table.rows[0].length
      ? text
      : pairs[row].map((value, at) => bar(value, longest, PAIR[at])),
  );
}

export function pairLegend(...labels: [light: string, dark: string]): Html {
  return html`<p class="legend">${labels.map((label, at) => swatch(label, PAIR[at]))}</p>`;
}

export function bullets(lines: readonly string[]): Html {
  return html`<ul>${lines.map((line) => html`<li>${printable(line)}</li>`)}</ul>`;
}

/** Redraws a cell of the body, whose first row is 0. */
export type CellDrawer = (text: string, row: number, column: number) => Content;

export function resultTable(table: ResultTable, draw: CellDrawer = (text) => text): Html {
  const [head, ...rows] = asText(table).map((row) => row.map(printable));
  const kinds = holdsFigures(table).map((figures) => (figures ? 'figure' : 'text'));
  const headings = head.map((text, c) => html`<th scope="col" class="${kinds[c]}">${text}</th>`);
  const body = rows.map(
    (row, r) =>
      html`<tr>${row.map((text, c) => html`<td class="${kinds[c]}">${draw(text, r, c)}</td>`)}</tr>\n`,
  );
  return html`<table class="${table.totalled === true && 'totalled'}"><thead><tr>${headings}</tr></thead><tbody>${body}</tbody></table>${table.note !== undefined && footnote(table.note)}`;
}

function firstPage(front: ReturnType<typeof fitted>): Html {
  const money = moneyFormatter([front.headlines[0].amount ?? 0]);
  return html`<section class="first">
    ${opening(front)}
    ${front.groups.map((group) => groupTable(group, money))}
  </section>\n`;
}

/** The title, the facts, the warnings and the main figures. */
export function opening(front: Omit<ReturnType<typeof fitted>, 'groups'>): Html {
  const { title, facts, warnings, rest, currency, headlines, remarks } = front;
  const money = moneyFormatter([headlines.at(0)?.amount ?? 0]);
  const cautions =
    warnings.length > 0 &&
    html`<div class="warnings"><h2>Read this first</h2>${bullets(warnings)}${rest !== null && html`<p>${rest}</p>`}</div>`;
  const tile = ({ label, detail, amount, share }: Line): Html =>
    html`<div><dt>${label}</dt><dd class="amount"><small>${currency}</small> ${amount === null ? NOT_AVAILABLE : roundMoney(amount)}</dd><dd class="share">${share === null ? amount !== null && money(amount) : `${percent(share, 1)} of value`}</dd><dd>${detail}</dd></div>`;
  return html`<h1>${title}</h1>
    <dl class="facts">${facts.map(([label, text]) => html`<div><dt>${label}</dt><dd>${text}</dd></div>`)}</dl>
    ${cautions}
    ${headlines.length > 0 && html`<dl class="headlines">${headlines.map(tile)}</dl>`}
    ${remarks.length > 0 && html`<p class="remarks">${remarks.join(' ')}</p>`}`;
}

function groupTable(
  { title, headings, lines, note }: LineGroup,
  money: (amount: number) => string,
): Html {
  const longest = Math.max(...lines.map(({ share }) => share ?? 0));
  const rows = lines.map(
    ({ label, detail, amount, share }) =>
      html`<tr><th scope="row">${label}</th><td class="detail"><span>${detail}</span></td><td class="figure">${amount === null ? NOT_AVAILABLE : money(amount)}</td><td class="figure">${share !== null && percent(share, 1)}</td><td>${bar(share ?? 0, longest, COLOUR.main)}</td></tr>`,
  );
  const [label, detail, amount, share] = headings;
  return html`<div class="group"><h2>${title}</h2><p class="note">${note}</p></div>
    <table class="${hasWideLabels({ lines }) && 'wide'}"><thead><tr><th scope="col">${label}</th><th scope="col">${detail}</th><th scope="col" class="figure">${amount}</th><th scope="col" class="figure">${share}</th><td></td></tr></thead><tbody>${rows}</tbody></table>`;
}
