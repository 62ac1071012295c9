/** The report's page of stresses. */
import { scaleLinear } from 'd3-scale';
import { bullets, footnote, heading, resultTable, section } from '../../report/board-report';
import { COLOUR } from '../../report/charts/axes';
import { type Stack, stackedBars } from '../../report/charts/stacked-bars';
import { roundMoney } from '../../report/figure-text';
import { type Html, html } from '../../report/html';
import { asText } from '../../report/result-table';
import { DECOMPOSITION_LABELS } from '../../risk/outputs';
import type { BookResult } from '../book-result';
import { inCurrency } from './cells';
import {
  describeReverseStress,
  LOSS_TERMS,
  stressLabel,
  stressMapTable,
  stressTable,
  worstFirst,
} from './stress-tables';

const TERM_COLOURS = {
  realised_loss: COLOUR.loss,
  endogenous_mtm: '#e0a526',
  spread_mtm: COLOUR.soft,
  carry: COLOUR.gain,
};
/** A chart cannot be split between pages. */
const MOST_DRAWN = 12;

export function stressSection(result: BookResult): Html {
  const amount = (loss: number): string => `${result.currency ?? ''} ${roundMoney(loss)}`.trim();
  const [question, ...answers] = describeReverseStress(result, amount);
  return section(
    'Stresses',
    'A stress is one year, set by two things: the share of B-rated loans that default, and the multiple by which spreads move. It shows what that year would cost, and not how likely it is.',
    termsChart(result),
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

function termsChart(result: BookResult): Html {
  const stacks = worstFirst(result)
    .slice(0, MOST_DRAWN)
    .map(([name, stress]): Stack => [
      stressLabel(name, stress),
      LOSS_TERMS.map((term) => -stress[term]),
    ]);
  const parts = LOSS_TERMS.map((term) => [DECOMPOSITION_LABELS[term], TERM_COLOURS[term]] as const);
  return stackedBars(inCurrency('Each loss and its terms', result), stacks, parts, 'Loss');
}
