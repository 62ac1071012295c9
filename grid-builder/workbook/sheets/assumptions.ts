import type { Worksheet } from 'exceljs';
import { ASSUMPTION_FIELDS, assumptionRows } from '../facts';
import { OK } from '../messages';
import { type Cell, computed, type Contents, Page } from '../page';
import { LOOK } from '../style';
import { FIRST_ROW } from '../table';

const HEADING_ROW = 4;
/** Room for the named pools of a later build. */
const SPARE_ROWS = 100;
const LOOKS = {
  name: LOOK.text,
  value: LOOK.text,
  meaning: LOOK.note,
  source: LOOK.note,
};

export function writeAssumptions(sheet: Worksheet, { table, facts }: Contents): void {
  const page = new Page(sheet, 'Assumptions that built the table', [26, 44, 62, 40], facts);
  const headings = ['Assumption', 'Value', 'Meaning', 'Source'];
  page.row(
    HEADING_ROW,
    headings.map((heading) => [heading, LOOK.heading]),
  );
  const rows = assumptionRows(table.grid);
  for (let index = 0; index < rows.length + SPARE_ROWS; index++) {
    const cells = ASSUMPTION_FIELDS.map((field): Cell => {
      const text = `INDEX(Raw_assumption_${field},${FIRST_ROW + index})&""`;
      return [
        computed(`IF(Table_check="${OK}",${text},"")`, rows.at(index)?.[field]),
        LOOKS[field],
      ];
    });
    page.row(HEADING_ROW + 1 + index, cells, 32);
  }
}
