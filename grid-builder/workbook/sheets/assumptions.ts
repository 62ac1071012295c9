import type { Worksheet } from 'exceljs';
import { ASSUMPTION_FIELDS, assumptionRows } from '../facts';
import { OK } from '../messages';
import { type Cell, computed, type Contents, Page } from '../page';
import { LOOK, RULED } from '../style';
import { FIRST_ROW } from '../table';

const HEADING_ROW = 4;
/** Room for the named pools of a later build. */
const SPARE_ROWS = 100;
const TEXT = { ...LOOK.text, border: {} };
const NOTE = { ...LOOK.note, border: {} };
const LOOKS = { name: TEXT, value: TEXT, meaning: NOTE, source: NOTE };

export function writeAssumptions(sheet: Worksheet, { table, facts }: Contents): void {
  const page = new Page(sheet, 'Assumptions that built the table', [26, 44, 62, 40], facts);
  const headings = ['Assumption', 'Value', 'Meaning', 'Source'];
  page.row(
    HEADING_ROW,
    headings.map((heading) => [heading, LOOK.heading]),
  );
  const rows = assumptionRows(table.grid);
  const [first, count] = [HEADING_ROW + 1, rows.length + SPARE_ROWS];
  page.tint(`A${first}:D${HEADING_ROW + count}`, [[`$A${first}<>""`, RULED]]);
  for (let index = 0; index < count; index++) {
    const cells = ASSUMPTION_FIELDS.map((field): Cell => {
      const text = `INDEX(Raw_assumption_${field},${FIRST_ROW + index})&""`;
      return [
        computed(`IF(Table_check="${OK}",${text},"")`, rows.at(index)?.[field]),
        LOOKS[field],
      ];
    });
    page.row(first + index, cells, 32);
  }
}
