/** examples.xlsx: the add-in's analytic formulas, ready to edit. They have no values until Excel runs them. */
import { type CellValue, Workbook, type Worksheet } from 'exceljs';
import { unzipSync, zipSync } from 'fflate';
import { UNDATED } from '../workbook/zip-dates';
import { EXAMPLE_SHEETS, type ExampleSheet } from './example-sheets';

/** A zip's dates are in local time, so this one is written alike in every time zone. */
const ZIPPED = new Date(2000, 0, 1);
const FIRST_ROW = 4;
const RESULT_COLUMN = 7;
const ADVICE =
  'Open the add-in before this file. If a result shows #NAME?, clear all its cells and type its formula again.';
/** A font given without a name is not the workbook's own. */
const FONT = { name: 'Calibri', size: 11 };

export async function exampleWorkbook(namespace?: string): Promise<Uint8Array> {
  const workbook = Object.assign(new Workbook(), UNDATED);
  workbook.calcProperties.fullCalcOnLoad = true;
  for (const each of EXAMPLE_SHEETS) {
    const sheet = workbook.addWorksheet(each.name, {
      views: [{ showGridLines: false }],
      pageSetup: { orientation: 'landscape', fitToPage: true },
    });
    sheet.columns = [18, 14, 14, 14, 4, 4, 30, 20, 24, 18, 40].map((width) => ({ width }));
    Object.assign(sheet.getCell('A1'), {
      value: each.intro,
      font: { ...FONT, bold: true, size: 12 },
    });
    sheet.getCell('A2').value = ADVICE;
    writeInputs(sheet, each);
    writeExamples(sheet, each, namespace === undefined ? '' : `${namespace.toUpperCase()}.`);
  }
  // Zipped again with one date, so that a site's bytes do not depend on when it was written.
  return zipSync(unzipSync(new Uint8Array(await workbook.xlsx.writeBuffer())), { mtime: ZIPPED });
}

function writeInputs(sheet: Worksheet, { inputs }: ExampleSheet): void {
  inputs.forEach((cells, row) =>
    cells.forEach((value, column) => {
      const cell = sheet.getCell(FIRST_ROW + row, column + 1);
      const isPercent = /^[\d.]+%$/.test(String(value));
      cell.value = isPercent ? Number(`${parseFloat(String(value))}e-2`) : value;
      if (isPercent) cell.numFmt = '0.0##%';
      cell.alignment = { horizontal: 'left' };
      if (row === 0 || cells.length === 1) cell.font = { ...FONT, bold: true };
      else if (column > 0 || isPercent) cell.font = { ...FONT, color: { argb: 'FF0B57D0' } };
    }),
  );
}

function writeExamples(sheet: Worksheet, { examples }: ExampleSheet, prefix: string): void {
  let row = FIRST_ROW;
  for (const {
    title,
    name,
    arguments: args,
    shape: [rows, columns] = [1, 1],
    format,
  } of examples) {
    const formula = `${prefix}${name}(${args})`;
    Object.assign(sheet.getCell(row, RESULT_COLUMN), {
      value: title,
      font: { ...FONT, bold: true },
    });
    Object.assign(sheet.getCell(row++, RESULT_COLUMN + 1), {
      value: `=${formula}`,
      font: { ...FONT, color: { argb: 'FF616161' } },
    });
    for (let k = 0; format && k < rows * columns; k++) {
      sheet.getCell(row + Math.floor(k / columns), RESULT_COLUMN + (k % columns)).numFmt = format;
    }
    const [first, last] = [
      sheet.getCell(row, RESULT_COLUMN),
      sheet.getCell(row + rows - 1, RESULT_COLUMN + columns - 1),
    ];
    // An array formula: Excel would read a plain one from a file as giving a single cell.
    first.value = {
      formula,
      shareType: 'array',
      ref: `${first.address}:${last.address}`,
    } as CellValue;
    row += rows + 1;
  }
}
