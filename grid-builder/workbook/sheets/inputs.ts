import type { Worksheet } from 'exceljs';
import { fieldCells, fieldRule, FIELDS } from '../fields';
import { lookUp, type Position } from '../look-up';
import { writeBuildNotice, writeModelSummaries } from '../notes';
import { computed, type Contents, Page } from '../page';
import { LOOK } from '../style';
import type { Table } from '../table';

const FIRST_FIELD_ROW = 5;
export const INPUT_CELLS = fieldCells((index) => `Inputs!$B$${FIRST_FIELD_ROW + index}`);

/** The tranche that a new workbook opens on. */
export function firstPosition({ grid }: Table): Position {
  return { rating: 'B', maturity: 5.5, attach: 0.14, detach: 0.18, model: grid.assumptions.model };
}

export function writeInputs(sheet: Worksheet, { table, facts }: Contents): void {
  const page = new Page(sheet, 'Inputs', [22, 20, 80], facts);
  writeBuildNotice(page, facts, 3);
  const position = firstPosition(table);
  page.section(FIRST_FIELD_ROW - 1, 'The tranche: fill in the yellow cells', 3);
  FIELDS.forEach((field, index) => {
    const { name, label, help, look } = field;
    const row = FIRST_FIELD_ROW + index;
    page.row(row, [[label, LOOK.text]], 26);
    page.put(row, 2, [
      [position[name], look],
      [help, LOOK.note],
    ]);
    page.validate(`B${row}`, fieldRule(field, table.models));
  });

  const { final_var, status } = lookUp(table, position);
  const row = FIRST_FIELD_ROW + FIELDS.length + 1;
  page.section(row, 'The answer: Outputs has the rest', 3);
  page.row(row + 1, [['Final VaR', LOOK.text]], 40);
  page.put(row + 1, 2, [
    [computed('Answer_final_var', final_var), LOOK.headline],
    [computed('Answer_status', status), LOOK.text],
  ]);
  page.tintStatus(`C${row + 1}`);
  writeModelSummaries(page, row + 3, table.models, 3);
}
