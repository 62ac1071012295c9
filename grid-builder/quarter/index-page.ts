/** index.html: a quarter's figures and checks on one page, with a link to each of its files. */
import { footnote, opening } from '../../src/report/board-report';
import { BOARD_STYLE } from '../../src/report/board-style';
import { printable } from '../../src/report/clipped-text';
import { longDate } from '../../src/report/figure-text';
import { type Content, documentOf, Html, html } from '../../src/report/html';
import { CHECKSUMS } from '../io/checksums';
import type { Input } from './inputs';
import { type QuarterRecord, RECORD, type StepRecord, titleOf } from './record';

export const INDEX = 'index.html';

const STYLE = new Html(`${BOARD_STYLE.markup}
  section > h2 { font-size: 12.5pt; margin: 14pt 0 2pt; border: 0; }
  a { color: #0f4c81; }
  th, td { vertical-align: baseline; }
  tbody th { white-space: nowrap; }
  .links { width: 28%; }
  .links a { display: inline-block; margin-right: 5pt; padding-block: 1pt; }
  .hash code { font-size: 6.5pt; white-space: nowrap; }
  td ul { margin: 2pt 0 0; font-size: 7.5pt; color: #7a4b00; white-space: pre-line; }
  .left_out { color: #57606a; }`);

export function indexPage(record: QuarterRecord, inputs: readonly Input[]): string {
  const { label, as_of, steps, engine_version } = record;
  const title = `Quarter ${label}`;
  const leading = steps.find((step) => step.headline);
  const headline = leading?.headline;
  // Those that bear on the figures stand above them, and the rest with their steps.
  const warnings = [...new Set([...(leading?.warnings ?? []), ...record.warnings])];
  const front = {
    title,
    facts: headline?.facts ?? [['As of', longDate(as_of)] as const],
    warnings,
    rest: null,
    currency: headline?.currency ?? null,
    headlines: headline?.figures ?? [],
    remarks: headline?.remarks ?? [],
  };
  const isSigned = steps.some(({ step, outcome }) => step === 'sign' && outcome === 'passed');
  const body = html`<section>
    ${opening(front)}
    <h2>Steps and reports</h2>
    ${table(
      ['Step', 'Result', 'Files'],
      steps.map((step) => stepRow(step, warnings)),
    )}
    <h2>Inputs</h2>
    ${table(['Role', 'File', 'SHA-256'], inputs.map(inputRow))}
    ${footnote('Each link opens the copy that this folder keeps.')}
    <h2>To check this folder</h2>
    <p>${link(CHECKSUMS)} has the SHA-256 hash of every input and output, and ${link(RECORD)} has this page as data. This command checks each file, and recomputes a sample of the grid:</p>
    <code class="command">tranchevar verify FOLDER${isSigned && ' --public-key PUBLIC-KEY'}</code>
    ${footnote(`Made by tranchevar ${engine_version}.`)}
  </section>`;
  return documentOf(title, STYLE, body);
}

function table(headings: readonly string[], rows: Content): Html {
  const head = headings.map((text) => html`<th scope="col">${text}</th>`);
  return html`<table><thead><tr>${head}</tr></thead><tbody>${rows}</tbody></table>`;
}

function stepRow(step: StepRecord, said: readonly string[]): Html {
  const warnings = step.warnings.filter((warning) => !said.includes(warning));
  const verdict = `${step.outcome === 'left_out' ? 'Left out. ' : ''}${printable(step.verdict)}`;
  // A folder, such as the site, is shown by its manifest.
  const shown = step.files.filter((path) => !path.includes('/') || path.endsWith('.xml'));
  const pagesFirst = shown.toSorted((a, b) => Number(!isPage(a)) - Number(!isPage(b)));
  return html`<tr class="${step.outcome}"><th scope="row">${titleOf(step)}</th><td class="text">${verdict}${warnings.length > 0 && html`<ul>${warnings.map(item)}</ul>`}</td><td class="links">${pagesFirst.map((path) => link(path))}</td></tr>\n`;
}

const item = (warning: string): Html =>
  html`<li>${warning.split('\n').map(printable).join('\n')}</li>`;

const isPage = (path: string): boolean => path.endsWith('.html');

function inputRow({ role, path, copy, sha256 }: Input): Html {
  return html`<tr><th scope="row">${printable(role)}</th><td class="text">${link(copy, path)}</td><td class="hash"><code>${sha256}</code></td></tr>\n`;
}

function link(path: string, text = path): Html {
  return html`<a href="${path.split('/').map(encodeURIComponent).join('/')}">${printable(text)}</a>`;
}
