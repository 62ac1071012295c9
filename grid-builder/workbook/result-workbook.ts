/** Tables of results as a workbook. */
import type { Worksheet } from 'exceljs';
import {
  amountsOf,
  asText,
  moneyPlaces,
  NOT_AVAILABLE,
  type ResultTable,
} from '../../src/report/result-table';

/** In characters. Longer text wraps. */
const WIDEST = 110;
const LINE_HEIGHT = 15;
const FONT = { name: 'Calibri', size: 11 };

/** A sheet for each table. Text is stored as text, so none can run as a formula. */
export async function writeResultWorkbook(
  tables: readonly ResultTable[],
  path: string,
): Promise<void> {
  const { default: exceljs } = await import('exceljs');
  const workbook = new exceljs.Workbook();
  for (const table of tables) {
    const sheet = workbook.addWorksheet(table.name, {
      views: [{ state: 'frozen', ySplit: 1 }],
      pageSetup: {
        orientation: 'landscape',
        fitToPage: true,
        fitToHeight: 0,
        printTitlesRow: '1:1',
      },
      headerFooter: { oddFooter: '&L&A&RPage &P of &N' },
    });
    fillSheet(sheet, table);
  }
  await workbook.xlsx.writeFile(path);
}

function fillSheet(sheet: Worksheet, table: ResultTable): void {
  const texts = asText(table);
  const formats = {
    money: moneyPlaces(amountsOf(table)) ? '#,##0.00' : '#,##0',
    percent: '0.00%',
    years: '0.00',
  };
  const holdsFigures = table.rows[0].map((_, c) =>
    table.rows.some((row) => typeof row[c] !== 'string' || row[c] === NOT_AVAILABLE),
  );
  table.rows.forEach((cells, r) => {
    cells.forEach((content, c) => {
      const cell = sheet.getCell(r + 1, c + 1);
      cell.value = typeof content === 'object' ? content.value : content;
      if (typeof content === 'object') cell.numFmt = formats[content.as];
      cell.font = { ...FONT, bold: r === 0 };
      if (r === 0) cell.border = { bottom: { style: 'thin' } };
      cell.alignment = holdsFigures[c]
        ? { horizontal: 'right', vertical: 'top' }
        : { horizontal: 'left', vertical: 'top', indent: c > 0 ? 1 : 0, wrapText: true };
      const column = sheet.getColumn(c + 1);
      column.width = Math.min(WIDEST, Math.max(column.width ?? 0, texts[r][c].length + 4));
    });
    // A saved row does not grow to fit its wrapped text in every reader.
    const lines = Math.max(...texts[r].map(linesOf));
    if (lines > 1) sheet.getRow(r + 1).height = lines * LINE_HEIGHT;
  });
}

function linesOf(text: string): number {
  return text.split('\n').reduce((sum, line) => sum + Math.ceil(line.length / WIDEST), 0);
}
