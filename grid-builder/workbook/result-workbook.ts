/** Tables of results as a workbook. */
import type { Worksheet } from 'exceljs';
import type { FrontPage } from '../../src/report/front-page';
import {
  amountsOf,
  asText,
  type CellFormat,
  holdsFigures,
  moneyPlaces,
  type ResultTable,
} from '../../src/report/result-table';
import { A4, addFrontSheet } from './front-sheet';
import { LOOK } from './style';
import { clearZipDates, UNDATED } from './zip-dates';

/** In characters. Longer text wraps, and sooner where it has many columns beside it. */
const [WIDEST, WIDEST_OF_MANY, MANY_COLUMNS] = [110, 50, 8];
/** A heading over figures wraps rather than widen its column beyond this. */
const WIDEST_HEADING = 16;
const LINE_HEIGHT = 15;

/** The page on which a workbook opens, and the name of the table that has its warnings in full. */
export interface Opening {
  readonly front: FrontPage;
  readonly warningsOn: string;
}

/** A sheet for each table. Text is stored as text, so none can run as a formula. */
export async function writeResultWorkbook(
  tables: readonly ResultTable[],
  path: string,
  opening?: Opening,
): Promise<void> {
  const { default: exceljs } = await import('exceljs');
  const workbook = Object.assign(new exceljs.Workbook(), UNDATED);
  if (opening) addFrontSheet(workbook, opening.front, `on the sheet ${opening.warningsOn}`);
  const facts = (opening?.front.facts ?? []).map(([label, text]) => `${label}: ${text}`);
  for (const table of tables) {
    const sheet = workbook.addWorksheet(table.name, {
      views: [{ state: 'frozen', ySplit: 1, showGridLines: false }],
      pageSetup: {
        paperSize: A4,
        orientation: 'landscape',
        fitToPage: true,
        fitToHeight: 0,
        printTitlesRow: '1:1',
      },
      headerFooter: {
        oddHeader: `&L${facts.join('  ·  ').replaceAll('&', '&&')}`,
        oddFooter: '&L&A&RPage &P of &N',
      },
    });
    fillSheet(sheet, table);
  }
  await workbook.xlsx.writeFile(path);
  clearZipDates(path);
}

function fillSheet(sheet: Worksheet, table: ResultTable): void {
  const texts = asText(table);
  const formats: Record<CellFormat, string> = {
    money: moneyPlaces(amountsOf(table)) ? '#,##0.00' : '#,##0',
    percent: '0.00%',
    share: '0.0%',
    years: '0.00',
    ratio: '0.00',
    multiple: '"×"0.00',
  };
  const figures = holdsFigures(table);
  const widest = figures.length < MANY_COLUMNS ? WIDEST : WIDEST_OF_MANY;
  const widths = figures.map((isFigure, c) =>
    texts.reduce((most, row, r) => {
      const limit = r === 0 && isFigure ? WIDEST_HEADING : widest;
      return Math.max(most, Math.min(limit, (row[c] ?? '').length + 4));
    }, 0),
  );
  sheet.columns = widths.map((width) => ({ width }));
  table.rows.forEach((cells, r) => {
    const [text, figure] = r === 0 ? [LOOK.heading, LOOK.numberHeading] : [LOOK.text, LOOK.number];
    cells.forEach((content, c) => {
      const look = figures[c] ? figure : text;
      const isFormatted = typeof content === 'object';
      Object.assign(sheet.getCell(r + 1, c + 1), {
        value: isFormatted ? content.value : content,
        style: isFormatted ? { ...look, numFmt: formats[content.as] } : look,
      });
    });
    // A saved row does not grow to fit its wrapped text in every reader.
    sheet.getRow(r + 1).height = Math.max(...texts[r].map((each, c) => heightOf(each, widths[c])));
  });
  if (table.note === undefined) return;
  const row = table.rows.length + 2;
  const style = { font: LOOK.note.font, alignment: LOOK.note.alignment };
  Object.assign(sheet.getCell(row, 1), { value: table.note, style });
  sheet.mergeCells(row, 1, row, widths.length);
  sheet.getRow(row).height = heightOf(
    table.note,
    widths.reduce((sum, width) => sum + width),
  );
}

/** In points, of which Excel allows a row 409. */
function heightOf(text: string, width: number): number {
  const linesOf = (line: string): number => Math.max(1, Math.ceil(line.length / (width - 3)));
  const lines = text.split('\n').reduce((sum, line) => sum + linesOf(line), 0);
  return Math.min(409, 3 + lines * LINE_HEIGHT);
}
