/** The helper fields: Raw_Import's facts by name, and the proof that it is whole. */
import type { Worksheet } from 'exceljs';
import type { Fact, Facts } from '../facts';
import { LAYOUTS } from '../first-release';
import { OK } from '../messages';
import { type Cell, computed, type Contents, Page } from '../page';
import { checksum, CHECKSUM_CYCLE, type RawColumn } from '../raw-columns';
import { formatted, LOOK, type Look } from '../style';
import { FIRST_ROW } from '../table';

const CHECK_ROW = 4;
const FIRST_FACT_ROW = 7;
const BROKEN = 'Clear Raw_Import, then paste all of Raw_Import from a new tranchevar.xlsx at A1';
const OTHER_RELEASE = "Raw_Import is from another release: use that build's own workbook";
const CHECKSUM = formatted(LOOK.number, '#,##0.00000');

/** Facts from the price on are newer than release 0.1.0, so they go below the columns' checks. */
function layOut({ facts, data }: Contents): {
  factRows: number[];
  checksRow: number;
  laterRow: number;
} {
  const names = Object.keys(facts);
  const above = names.indexOf('price');
  const checksRow = FIRST_FACT_ROW + above + 1;
  const laterRow = checksRow + data.length + 3;
  const factRows = names.map((_, k) => (k < above ? FIRST_FACT_ROW + k : laterRow + 1 + k - above));
  return { factRows, checksRow, laterRow };
}

export function modelDataNames(contents: Contents): [string, string][] {
  const { factRows } = layOut(contents);
  const upTo = (column: string, count: string): string =>
    `INDEX(${column},${FIRST_ROW}):INDEX(${column},${count}+1)`;
  return [
    ['Table_check', `Model_Data!$B$${CHECK_ROW}`],
    ...Object.keys(contents.facts).map((name, index): [string, string] => [
      `Table_${name}`,
      `Model_Data!$B$${factRows[index]}`,
    ]),
    ['Entry_names', upTo('Raw_entry_name', 'Table_entries')],
    ['Entry_models', upTo('Raw_entry_model', 'Table_entries')],
    [
      'Pool_names',
      upTo('Raw_entry_name', `COUNTIF(Raw_entry_model,INDEX(Raw_entry_model,${FIRST_ROW}))`),
    ],
  ];
}

/** Shows a fact on another sheet. */
export function factCell(facts: Facts, name: keyof Facts, look: Look): Cell {
  const { value, format } = facts[name];
  return [computed(`IF(Table_check="${OK}",Table_${name},"")`, value), formatted(look, format)];
}

export function writeModelData(sheet: Worksheet, contents: Contents): void {
  const { facts, data } = contents;
  const { factRows, checksRow, laterRow } = layOut(contents);
  const page = new Page(sheet, 'Model data', [31, 36, 14, 20, 20, 12], facts);
  page.section(FIRST_FACT_ROW - 1, 'Facts, read from Raw_Import', 6);
  page.section(laterRow, 'Further facts', 6);
  Object.entries<Fact>(facts).forEach(([name, { label, value, format }], index) => {
    const formula = `IFERROR(INDEX(Raw_fact_value,MATCH("${name}",Raw_fact_name,0)),"")`;
    page.row(factRows[index], [
      [label, LOOK.text],
      [computed(formula, value), formatted(LOOK.number, format)],
      [`Table_${name}`, LOOK.subtitle],
    ]);
  });

  let row = checksRow;
  page.section(row, "Each column of Raw_Import against the build's seal", 6);
  const headings = ['Cells found', 'Sealed', 'Checksum found', 'Sealed', 'Status'];
  page.row(++row, [
    ['Column', LOOK.heading],
    ...headings.map((heading): Cell => [heading, LOOK.numberHeading]),
  ]);
  const first = row + 1;
  data.forEach((column, index) => page.row(++row, columnCheck(column, index, row)));
  const statuses = `F${first}:F${row}`;
  page.tintStatus(statuses);

  const whole = [
    `Table_grid_id=INDEX(Raw_seal_grid_id,${FIRST_ROW})`,
    `COUNTIF(${statuses},"${OK}")=${data.length}`,
  ];
  const layouts = Object.values(LAYOUTS).map((layout) => `Table_layout="${layout}"`);
  // Release 0.1.0's table does not give its price.
  const readable = `IF(AND(OR(${layouts.join()}),ISNUMBER(Table_price)),"${OK}","${OTHER_RELEASE}")`;
  page.row(CHECK_ROW, [
    ['Is Raw_Import whole?', LOOK.text],
    [computed(`IF(IFERROR(AND(${whole.join()}),FALSE),${readable},"${BROKEN}")`, OK), LOOK.text],
  ]);
  page.merge(CHECK_ROW, 2, 6);
  page.tintStatus(`B${CHECK_ROW}`);
}

function columnCheck(column: RawColumn, index: number, row: number): Cell[] {
  const name = `Raw_${column.heading}`;
  const filled = `INDEX(${name},1):INDEX(${name},B${row}+1)`;
  const [count, sum] = [column.values.length, checksum(column)];
  const figure = (formula: string, value: number, look: Look): Cell => [
    computed(`IFERROR(${formula},"")`, value),
    look,
  ];
  // The tolerance allows for programs that add in another order.
  const agrees = `AND(INDEX(${name},1)=A${row},B${row}=C${row},ABS(D${row}-E${row})<=0.000001+ABS(E${row})/10^10)`;
  return [
    [column.heading, LOOK.text],
    figure(`COUNTA(${name})-1`, count, LOOK.money),
    figure(`INDEX(Raw_seal_count,${FIRST_ROW + index})`, count, LOOK.money),
    figure(`SUMPRODUCT(${filled},1+MOD(ROW(${filled}),${CHECKSUM_CYCLE}))`, sum, CHECKSUM),
    figure(`INDEX(Raw_seal_checksum,${FIRST_ROW + index})`, sum, CHECKSUM),
    [computed(`IF(IFERROR(${agrees},FALSE),"${OK}","Differs")`, OK), LOOK.number],
  ];
}
