/** The report's pages of charts. */
import { scaleLinear } from 'd3-scale';
import { bullets, footnote, heading, resultTable, section } from '../../report/board-report';
import { COLOUR } from '../../report/charts/axes';
import { bar } from '../../report/charts/bar';
import { bubbleChart } from '../../report/charts/bubble-chart';
import { histogram, type Marker } from '../../report/charts/histogram';
import { clippedName } from '../../report/clipped-text';
import { roundMoney } from '../../report/figure-text';
import { tailOf } from '../../report/front-page';
import { type Html, html } from '../../report/html';
import { asText } from '../../report/result-table';
import { percent } from '../../risk/format';
import type { BookResult } from '../book-result';
import { byContribution, inCurrency, shareOfVar } from './cells';
import {
  folded,
  type Group,
  groupsOf,
  groupTable,
  type RatingGroup,
  ratingGroupOf,
  totalOf,
} from './contributions';
import { describeReverseStress, stressMapTable, stressTable } from './stress-tables';

/** From cool to warm as seniority falls. */
const RATING_COLOURS: Readonly<Record<RatingGroup, string>> = {
  AAA: '#17365d',
  AA: '#3a78b5',
  A: '#6fb7c9',
  BBB: '#5c9e62',
  BB: '#e0a526',
  B: '#d9692b',
  CCC: '#b4232f',
  'CC or lower': '#5e1219',
  Unrated: '#8b939c',
  Equity: '#7b4fa0',
};
const MOST_MARKED = 5;
const MOST_GROUPS = { Rating: Infinity, Deal: 14, Currency: 6 };

export function outcomesSection(result: BookResult): Html {
  const { portfolio, return_distribution: distribution } = result;
  const marker = (label: string, amount: number, sign: number): Marker => ({
    label: `${label} ${roundMoney(amount)}`,
    at: sign * amount,
  });
  const notes = byContribution(result);
  const bubbles = notes.map((holding, at) => ({
    name: holding.name,
    x: holding.var / holding.value,
    y: holding.expected_return / holding.value,
    size: holding.value,
    group: ratingGroupOf(holding),
    mark: at < MOST_MARKED ? String(at + 1) : undefined,
  }));
  const key = notes
    .slice(0, MOST_MARKED)
    .map(({ name }, at) => `(${at + 1})\u00A0${clippedName(name, 50)}`);
  return section(
    'Risk and return',
    `The first chart shows how likely each return is. The red bars are the worst ${tailOf(result)}: they start at the VaR, and their average is the expected shortfall.`,
    histogram('The chance of each return', inCurrency('Return over cash', result), distribution, [
      marker('Expected shortfall', portfolio.expected_shortfall, -1),
      marker('VaR', portfolio.portfolio_var, -1),
      marker('Expected return', portfolio.expected_return, 1),
    ]),
    footnote(
      `Returns worse than those drawn have a chance of ${percent(distribution.below, 1)}, and better ones ${percent(distribution.above, 1)}.`,
    ),
    bubbleChart(
      'Risk against expected return, note by note',
      [
        "The note's own VaR, as a share of its value",
        'Expected return over cash, as a share of value',
      ],
      bubbles,
      RATING_COLOURS,
    ),
    footnote(
      `Each circle is a note, and its area shows its value. The higher and the further left it lies, the better it pays for its risk. The largest contributors to the VaR are numbered: ${key.join('; ')}.`,
    ),
  );
}

export function contributionsSection(result: BookResult): Html {
  const groups = groupsOf(result);
  const swatch = (colour: string, label: string): Html =>
    html`<span><i style="background: ${colour}"></i>${label}</span> `;
  return section(
    'Contributions to the VaR',
    'Where the dark bar is the longer, a group holds more of the risk than of the value.',
    html`<p class="legend">${swatch(COLOUR.soft, 'Share of the value')}${swatch(COLOUR.main, 'Share of the VaR')}</p>`,
    (['Rating', 'Deal', 'Currency'] as const).map((by) =>
      groupBars(by, folded(groups[by], MOST_GROUPS[by]), result),
    ),
  );
}

function groupBars(by: string, groups: readonly Group[], result: BookResult): Html {
  const shares = groups.map((group) => [
    totalOf(group, 'value') / result.portfolio.value,
    shareOfVar(totalOf(group, 'contribution'), result) ?? 0,
  ]);
  const longest = Math.max(...shares.flat());
  const table = groupTable(by, groups, result);
  const rows = table.rows.map((row, at) => [...row, at === 0 ? 'Shares' : '']);
  const drawn = resultTable({ ...table, rows }, (text, row, column) => {
    if (column < table.rows[0].length) return column === 0 ? clippedName(text, 44) : text;
    return [bar(shares[row][0], longest, COLOUR.soft), bar(shares[row][1], longest, COLOUR.main)];
  });
  return html`<div class="bars">${heading(table.name)}${drawn}</div>`;
}

export function stressSection(result: BookResult): Html {
  const amount = (loss: number): string => `${result.currency ?? ''} ${roundMoney(loss)}`.trim();
  const [question, ...answers] = describeReverseStress(result, amount);
  return section(
    'Stresses',
    'A stress is one year, set by two things: the share of B-rated loans that default, and the multiple by which spreads move. It shows what that year would cost, and not how likely it is.',
    heading('Each loss, and its terms'),
    html`<div class="compact">${resultTable(stressTable(result))}</div>`,
    stressMap(result),
    heading('The reverse stress'),
    html`<p>${question}</p>`,
    bullets(answers),
  );
}

function stressMap(result: BookResult): Html {
  const losses = result.stress_map.cells.map((row) => row.map((stress) => -stress.return));
  const worst = Math.max(...losses.flat());
  // The deepest shade still leaves dark text legible.
  const shade = scaleLinear([0, worst], ['#fdf6f0', '#e2876f']);
  const [head, ...rows] = asText(stressMapTable(result, 'share'));
  const cell = (text: string, loss: number): Html =>
    html`<td class="${loss > result.portfolio.portfolio_var && 'beyond'}" style="background: ${loss > 0 ? shade(loss) : '#e3f1ee'}">${text}</td>`;
  const body = rows.map(
    ([rate, ...texts], r) =>
      html`<tr><th scope="row">${rate}</th>${texts.map((text, c) => cell(text, losses[r][c]))}</tr>`,
  );
  return html`<div class="map">${heading('The loss at each default rate and level of spreads')}<table><thead><tr>${head.map((text) => html`<th scope="col">${text}</th>`)}</tr></thead><tbody>${body}</tbody></table>${footnote("Losses are shares of the book's value. Those beyond the VaR are in bold, and a negative one is a gain.")}</div>`;
}
