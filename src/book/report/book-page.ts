/** A book's report as one web page. It depends on nothing but its arguments. */
import { boardReport, bullets, heading, resultTable, section } from '../../report/board-report';
import { bridgeChart, type Step } from '../../report/charts/bridge-chart';
import { printable } from '../../report/clipped-text';
import { longDate } from '../../report/figure-text';
import { type Html, html } from '../../report/html';
import { moneyFormatter } from '../../report/result-table';
import type { BookResult } from '../book-result';
import { type BookChange, type Bridge, CAUSE_LABELS, CAUSES } from '../change/change-result';
import type { WhatIf } from '../what-if/what-if-result';
import {
  assumedTermsTable,
  assumptionsTable,
  type BookRun,
  describeEngine,
  filesTable,
  methodLines,
  readingLines,
} from './basis-tables';
import { byContribution, inCurrency } from './cells';
import { bridgeTable, changedNotesTable, tradesTable, whatIfTable } from './change-tables';
import { bookFrontPage } from './front-page';
import {
  NAME,
  type NoteColumn,
  noteTable,
  RISK_NOTE,
  riskColumns,
  TERM_COLUMNS,
  TERMS_NOTE,
} from './note-tables';
import { contributionsSection, outcomesSection, stressSection } from './risk-sections';

export function bookPage(result: BookResult, run: BookRun = {}): string {
  const { change, what_if } = result;
  return boardReport(bookFrontPage(result, run.title), [
    outcomesSection(result),
    contributionsSection(result),
    stressSection(result),
    change && changeSection(change, result),
    what_if && whatIfSection(what_if, result),
    notesSection(result),
    assumedSection(result),
    reproductionSection(result, run),
  ]);
}

function changeSection(change: BookChange, result: BookResult): Html {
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
    html`<div class="totalled">${heading('The figures')}${resultTable(bridgeTable(change, result))}</div>`,
    notes.rows.length > 1 &&
      html`<div class="dense">${heading('The notes that changed')}${resultTable(notes)}</div>`,
  );
}

function whatIfSection(whatIf: WhatIf, result: BookResult): Html {
  return section(
    'What if',
    'The book before and after the proposed trades. The other pages describe it before them.',
    resultTable(whatIfTable(whatIf, result)),
    html`<div class="dense">${heading('The proposed trades')}${resultTable(tradesTable(whatIf, result))}</div>`,
  );
}

function notesSection(result: BookResult): Html {
  const marked = result.assumed.notes > 0 ? ' A term marked * was assumed.' : '';
  return section(
    'The notes',
    null,
    heading('Risk and return, from the largest contribution'),
    html`<p class="note">${RISK_NOTE}</p><div class="dense totalled">${notesHtml(riskColumns(result), result)}</div>`,
    heading('Terms'),
    html`<p class="note">${TERMS_NOTE}${marked}</p><div class="dense">${notesHtml(TERM_COLUMNS, result)}</div>`,
  );
}

/** Each note's identifier stands under its name. */
function notesHtml(figures: readonly NoteColumn[], result: BookResult): Html {
  const columns = [NAME, ...figures];
  const holdings = byContribution(result);
  return resultTable(noteTable('Notes', columns, result), (text, row, column) => {
    const [holding, { term }] = [holdings.at(row), columns[column]];
    if (holding && column === 0) {
      return html`${printable(text)}<span class="id">${holding.id ?? `Row ${holding.row}`}</span>`;
    }
    return term && holding?.assumed.includes(term)
      ? html`<span class="assumed">${text}*</span>`
      : text;
  });
}

function assumedSection(result: BookResult): Html {
  return section(
    'What was assumed',
    null,
    heading('Terms that were not given'),
    result.assumed.notes > 0
      ? resultTable(assumedTermsTable(result))
      : html`<p>None: every note has its own terms.</p>`,
    heading('The method'),
    bullets(methodLines(result, moneyFormatter([result.portfolio.value]))),
    html`<div class="dense settings">${heading(`The settings of the ${result.model} model`)}${resultTable(assumptionsTable(result))}</div>`,
  );
}

function reproductionSection(result: BookResult, run: BookRun): Html {
  const [files, reading] = [filesTable(run), readingLines(result)];
  return section(
    'How to reproduce this report',
    `${describeEngine(result)} The same version and inputs give the same figures.`,
    run.command !== undefined && [
      heading('The command'),
      html`<p>Run it in a folder that holds the input files.</p><code class="command">${run.command}</code>`,
    ],
    files.rows.length > 1 &&
      html`<div class="files">${heading('The input files')}${resultTable(files, (text, _, column) => (column === 2 ? html`<code>${text}</code>` : text))}</div>`,
    reading.length > 0 && [heading('How the list was read'), bullets(reading)],
  );
}
