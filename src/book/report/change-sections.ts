/** The report's pages on what changed, and on proposed trades. */
import {
  footnote,
  heading,
  pairedBars,
  pairLegend,
  resultTable,
  section,
} from '../../report/board-report';
import { bridgeChart, type Step } from '../../report/charts/bridge-chart';
import { longDate } from '../../report/figure-text';
import { type Html, html } from '../../report/html';
import type { BookResult } from '../book-result';
import { type BookChange, type Bridge, CAUSE_LABELS, CAUSES } from '../change/change-result';
import type { WhatIf } from '../what-if/what-if-result';
import { inCurrency } from './cells';
import { bridgeTable, changedNotesTable, tradesTable, whatIfTable } from './change-tables';
import { notesHtml } from './notes-section';
import { RISK_NOTE, riskColumns } from './note-tables';

const MOST_CANDIDATES = 5;

export function changeSection(change: BookChange, result: BookResult): Html {
  const stepsOf = ({ previous, effects, current }: Bridge): Step[] => [
    [longDate(change.previous_as_of), previous],
    ...CAUSES.map((cause): Step => [CAUSE_LABELS[cause], effects[cause]]),
    [longDate(result.as_of), current],
  ];
  const notes = changedNotesTable(change, result);
  return section(
    'What changed',
    `Each bridge leads from the figure on ${longDate(change.previous_as_of)} to the present one, cause by cause. Green is a change for the better, and red for the worse.`,
    bridgeChart(inCurrency('The VaR', result), stepsOf(change.portfolio_var), 'down'),
    bridgeChart(inCurrency('The expected return', result), stepsOf(change.expected_return), 'up'),
    heading('The figures'),
    resultTable(bridgeTable(change, result)),
    notes.rows.length > 1 &&
      html`<div class="dense">${heading('The notes that changed')}${resultTable(notes)}</div>`,
  );
}

export function whatIfSection(whatIf: WhatIf, result: BookResult): Html {
  const table = whatIfTable(whatIf, result);
  // The value, which comes first, would dwarf the other figures.
  const pairs = table.rows
    .slice(1)
    .map((row, at) =>
      at === 0 ? [] : row.slice(1, 3).map((cell) => (typeof cell === 'object' ? cell.value : 0)),
    );
  return section(
    'What if',
    'The book before and after the proposed trades. The rest of the report describes it before them.',
    pairLegend('Before', 'After'),
    html`<div class="bars">${pairedBars(table, 'Size', pairs)}</div>`,
    html`<div class="dense">${heading('The proposed trades')}${resultTable(tradesTable(whatIf, result))}</div>`,
    leastRewarded(result),
  );
}

function leastRewarded(result: BookResult): Html | false {
  const holdings = result.holdings
    .filter(({ return_per_contribution }) => return_per_contribution !== null)
    .sort((a, b) => Number(a.return_per_contribution) - Number(b.return_per_contribution))
    .slice(0, MOST_CANDIDATES);
  const columns = riskColumns(result).map((column) => ({ ...column, total: undefined }));
  return (
    holdings.length > 0 &&
    html`${heading('The notes held that pay least for their risk')}${footnote(RISK_NOTE)}${notesHtml(columns, result, holdings)}`
  );
}
