/** Tables of results as a workbook. */
import type { Worksheet } from 'exceljs';
import { widthOf } from '../../src/report/clipped-text';
import type { FrontPage } from '../../src/report/front-page';
import {
  amountsOf,
  asText,
  type CellFormat,
  holdsFigures,
  moneyPlaces,
  type ResultTable,
} from '../../src/report/result-table';
import { linesOf, storedText } from './cell-text';
import { A4, addFrontSheet } from './front-sheet';
import { bold, LOOK } from './style';
import { clearZipDates, UNDATED } from './zip-dates';

/** In characters. Longer text wraps, and sooner where it has many columns beside it. */
const [WIDEST, WIDEST_OF_MANY, MANY_COLUMNS] = [110, 50, 8];
/** A heading over figures wraps rather than widen its column beyond this. */
const WIDEST_HEADING = 16;
/** What a cell's indent takes, and the widest table that prints upright. */
const [MARGIN, WIDEST_UPRIGHT] = [3, 100];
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

        fitToPage: true,
        fitToHeight: 0,
        printTitlesRow: '1:1',
      },
      // Excel's codes: &A is the sheet's name, &B turns bold on or off, and &8 sets the size.
      headerFooter: {
        oddHeader: `&L&B&A&B\n&8${facts.join('  ·  ').replaceAll('&', '&&')}`,
        oddFooter: '&RPage &P of &N',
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
      return Math.max(most, Math.min(limit, Math.ceil(widthOf(row[c] ?? '')) + MARGIN + 1));
    }, 0),
  );
  sheet.columns = widths.map((width) => ({ width }));
  const wholeWidth = widths.reduce((sum, width) => sum + width);
  sheet.pageSetup.orientation = wholeWidth > WIDEST_UPRIGHT ? 'landscape' : 'portrait';
  table.rows.forEach((cells, r) => {
    const isTotal = table.totalled && r === table.rows.length - 1;
    const body = [LOOK.text, LOOK.number].map((look) => (isTotal ? bold(look) : look));
    const [text, figure] = r === 0 ? [LOOK.heading, LOOK.numberHeading] : body;
    cells.forEach((content, c) => {
      const look = figures[c] ? figure : text;
      const isFormatted = typeof content === 'object';
      const value = isFormatted ? content.value : content;
      Object.assign(sheet.getCell(r + 1, c + 1), {
        value: typeof value === 'string' ? storedText(value) : value,
        style: isFormatted ? { ...look, numFmt: formats[content.as] } : look,
      });
    });

    sheet.getRow(r + 1).height = Math.max(...texts[r].map((each, c) => heightOf(each, widths[c])));
  });
  if (table.note === undefined) return;
  const row = table.rows.length + 2;
  const style = { font: LOOK.note.font, alignment: LOOK.note.alignment };
  Object.assign(sheet.getCell(row, 1), { value: table.note, style });
  sheet.mergeCells(row, 1, row, widths.length);
  sheet.getRow(row).height = heightOf(table.note, wholeWidth);
}

/** In points, of which Excel allows a row 409. */
function heightOf(text: string, width: number): number {
  return Math.min(409, 3 + linesOf(text, Math.max(1, width - MARGIN)) * LINE_HEIGHT);
}
