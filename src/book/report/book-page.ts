/** A book's report as one web page. It depends on nothing but its arguments. */
import { boardReport, bullets, heading, resultTable, section } from '../../report/board-report';
import { printable } from '../../report/clipped-text';
import { type Html, html } from '../../report/html';
import { moneyFormatter } from '../../report/result-table';
import type { BookResult } from '../book-result';
import {
  assumedTermsTable,
  assumptionsTable,
  type BookRun,
  describeEngine,
  filesTable,
  methodLines,
  readingLines,
} from './basis-tables';
import { changeSection, whatIfSection } from './change-sections';
import { bookFrontPage } from './front-page';
import { notesSections } from './notes-section';
import { contributionsSection, outcomesSection } from './risk-sections';
import { stressSection } from './stress-section';

export function bookPage(result: BookResult, run: BookRun = {}): string {
  const { change, what_if } = result;
  return boardReport(bookFrontPage(result, run.title), [
    outcomesSection(result),
    contributionsSection(result),
    stressSection(result),
    change && changeSection(change, result),
    what_if && whatIfSection(what_if, result),
    notesSections(result),
    assumedSection(result),
    reproductionSection(result, run),
    settingsSection(result),
  ]);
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
  );
}

function reproductionSection(result: BookResult, run: BookRun): Html {
  const [files, reading] = [filesTable(run), readingLines(result)];
  return section(
    'How to reproduce this report',
    `${describeEngine(result)} The same version and inputs give the same figures.`,
    run.command !== undefined && [
      heading('The command'),
      html`<p>Run it in a folder that holds the input files. Add <code>--out report</code> to write this report again.</p><code class="command">${printable(run.command)}</code>`,
    ],
    files.rows.length > 1 &&
      html`<div class="files">${heading('The input files')}${resultTable(files, (text, _, column) => (column === 2 ? html`<code>${text}</code>` : text))}</div>`,
    reading.length > 0 && [heading('How the list was read'), bullets(reading)],
  );
}

function settingsSection(result: BookResult): Html {
  return section(
    "The models' settings",
    null,
    html`<div class="dense settings">${resultTable(assumptionsTable(result))}</div>`,
  );
}
