/** The report's lists of notes. */
import { footnote, resultTable, section } from '../../report/board-report';
import { printable } from '../../report/clipped-text';
import { type Html, html } from '../../report/html';
import type { BookResult } from '../book-result';
import { byContribution } from './cells';
import {
  NAME,
  type NoteColumn,
  noteTable,
  RISK_NOTE,
  riskColumns,
  TERM_COLUMNS,
  TERMS_NOTE,
} from './note-tables';

export function notesSections(result: BookResult): Html[] {
  const marked = result.assumed.notes > 0 ? ' A term marked * was assumed.' : '';
  return [
    section(
      "The notes' risk and return",
      null,
      footnote(`The largest contribution comes first. ${RISK_NOTE}`),
      notesHtml(riskColumns(result), result),
    ),
    section(
      "The notes' terms",
      null,
      footnote(TERMS_NOTE + marked),
      notesHtml(TERM_COLUMNS, result),
    ),
  ];
}

/** Each note's identifier stands under its name. */
export function notesHtml(
  figures: readonly NoteColumn[],
  result: BookResult,
  holdings = byContribution(result),
): Html {
  const columns = [NAME, ...figures];
  const table = resultTable(noteTable('Notes', columns, result, holdings), (text, row, column) => {
    const [holding, { term }] = [holdings.at(row), columns[column]];
    if (holding && column === 0) {
      return html`${text}<span class="id">${printable(holding.id ?? `Row ${holding.row}`)}</span>`;
    }
    return term && holding?.assumed.includes(term)
      ? html`<span class="assumed">${text}*</span>`
      : text;
  });
  return html`<div class="dense">${table}</div>`;
}
