import { type CellValue, Workbook, type Worksheet } from 'exceljs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import seedrandom from 'seedrandom';
import { readWorkbookSheets } from '../../../grid-builder/io/workbook-sheets';
import { readTable } from '../../../src/input/table/read-table';
import { noticesOf } from '../../../src/input/table/reading';
import type { TableOptions } from '../../../src/input/table/schema';
import { TAPE } from '../../input/table/loan-tape';

const SHEET_PART = 'xl/worksheets/sheet1.xml';

async function read(bytes: Uint8Array | Promise<Uint8Array>, options?: TableOptions) {
  const sheets = await readWorkbookSheets(Buffer.from(await bytes));
  const { rows, reading } = readTable('tape.xlsx', sheets, TAPE, options);
  return { loans: rows.map(({ value }) => value), notices: noticesOf(reading).join('\n') };
}

async function workbook(rows: CellValue[][], adjust?: (sheet: Worksheet) => void) {
  const book = new Workbook();
  const sheet = book.addWorksheet('Loans');
  sheet.addRows([['Par', 'Rating', 'Recovery (%)'], ...rows]);
  adjust?.(sheet);
  return Buffer.from(await book.xlsx.writeBuffer());
}

async function withSheetXml(edit: (xml: string) => string) {
  const parts = unzipSync(await workbook([[123456, 'B']]));
  return zipSync({ ...parts, [SHEET_PART]: strToU8(edit(strFromU8(parts[SHEET_PART]))) });
}

test('a percent format is a fraction already; a plain number follows its heading', async () => {
  const rows = [40, 0.4, 40, { formula: '2/5', result: 0.4 }].map((cell) => [1, 'B', cell]);
  const { loans } = await read(
    workbook(rows, (sheet) => {
      sheet.getCell('C3').numFmt = '0.0%';
      sheet.getCell('C4').numFmt = '0" %"';
      sheet.getCell('C5').numFmt = '0\\ %';
    }),
  );
  expect(loans.map(({ recovery }) => recovery)).toEqual([0.4, 0.4, 0.4, 0.4]);
});

test('reads saved results, rich text and links; a row of empty results is empty', async () => {
  const empty = { formula: '""', result: '' };
  const { loans } = await read(
    workbook([
      [{ formula: '1-1', result: 0 }, { richText: [{ text: 'BB' }, { text: '+' }] }],
      [5, { text: 'B', hyperlink: '#Loans!A1' }],
      [empty, empty],
    ]),
  );
  expect(loans).toMatchObject([
    { par: 0, rating: 'BB+' },
    { par: 5, rating: 'B' },
  ]);
});

test('reads merged cells down but not across, and hidden rows, and says so', async () => {
  const { loans, notices } = await read(
    workbook([[1, 'B'], [2], [3, 'BB']], (sheet) => {
      sheet.mergeCells('B2:C3');
      sheet.getRow(4).hidden = true;
    }),
  );
  expect(loans.map(({ rating, recovery }) => [rating, recovery])).toEqual([
    ['B', null],
    ['B', null],
    ['BB', null],
  ]);
  expect(notices).toMatch(/read hidden row 4.*\n.*filled row 3 from merged cells/);
});

test('names each cell that has no number', async () => {
  const cells: CellValue[] = [
    { formula: 'Z1' },
    { error: '#N/A' },
    { formula: '1/0', result: { error: '#DIV/0!' } },
    new Date('2031-05-01'),
  ];
  await expect(read(workbook(cells.map((cell) => [cell, 'B'])))).rejects.toThrow(
    /"Loans": 4 rows.*row 2.*no saved result.*row 3.*#N\/A.*row 4.*#DIV\/0!.*row 5.*date 2031-05-01/s,
  );
});

test('does not trust the zeros of a workbook that was never calculated', async () => {
  const bytes = workbook([[{ formula: '1+1', result: 0 }, 'B']], (sheet) => {
    sheet.workbook.calcProperties.fullCalcOnLoad = true;
  });
  await expect(read(bytes)).rejects.toThrow('no saved result');
});

test('finds the sheet that fits, and asks when several do', async () => {
  const withSheet = (rows: CellValue[][]) =>
    workbook([[1, 'B']], (sheet) => sheet.workbook.addWorksheet('Other').addRows(rows));
  expect((await read(withSheet([['Notes']]))).notices).toContain('did not read sheet "Other"');

  const two = withSheet([
    ['par', 'rating'],
    [2, 'A'],
  ]);
  await expect(read(two)).rejects.toThrow('"Loans" or "Other". Choose one with --sheet NAME');
  await expect(read(two, { sheet: 'x' })).rejects.toThrow('Give --sheet "Loans" or "Other"');
  expect((await read(two, { sheet: 'other' })).loans).toMatchObject([{ par: 2 }]);
});

test('is not held up by notes, tables or whole-sheet ranges', async () => {
  const parts = unzipSync(
    await workbook([[1, 'B']], (sheet) => {
      sheet.getCell('A2').note = 'checked';
      sheet.getCell('A2').name = 'Everything';
      sheet.getCell('A2').dataValidation = { type: 'list', formulae: ['"1,2"'] };
      sheet.addTable({ name: 'T', ref: 'F1', columns: [{ name: 'Note' }], rows: [['x']] });
    }),
  );
  const widened = Object.entries(parts).map(([name, xml]) => [
    name,
    strToU8(strFromU8(xml).replace(/(?<=sqref=")A2|\$A\$2/, '$$A$$1:$$XFD$$1048576')),
  ]);
  expect((await read(zipSync(Object.fromEntries(widened)))).loans).toMatchObject([{ par: 1 }]);
});

describe('explains', () => {
  test.each([
    ['such as .ods', zipSync({ 'content.xml': strToU8('<x/>') })],
    ['damaged or incomplete', Buffer.from('PK\x03\x04 and no more')],
  ])('%s', async (message, bytes) => {
    await expect(read(bytes)).rejects.toThrow(message);
  });

  test('a digit that changed inside the archive', async () => {
    const stored = Buffer.from(zipSync(unzipSync(await workbook([[123456, 'B']])), { level: 0 }));
    stored.write('9', stored.indexOf('123456'));
    await expect(read(stored)).rejects.toThrow('damaged');
  });

  test('each limit', async () => {
    const merge = '</sheetData><mergeCells><mergeCell ref="D1:XFD99999"/></mergeCells>';
    await expect(read(withSheetXml((xml) => xml.replace('</sheetData>', merge)))).rejects.toThrow(
      'too many merged cells',
    );
    await expect(
      read(withSheetXml((xml) => xml.replace(/(r="\w?)2"/g, '$1200000"'))),
    ).rejects.toThrow('limit of 100,000 rows');
    await expect(read(zipSync({ [SHEET_PART]: new Uint8Array(65 << 20) }))).rejects.toThrow(
      'limit of 64 MB',
    );
  });
});

test('a workbook damaged at random gives its true values or a clear error', async () => {
  const random = seedrandom('workbooks');
  const whole = await workbook([[123456, 'B']]);
  for (let trial = 0; trial < 150; trial++) {
    const bytes = Buffer.from(whole);
    bytes[Math.floor(random() * bytes.length)] = Math.floor(random() * 256);
    await read(bytes).then(
      ({ loans }) => expect(loans).toMatchObject([{ par: 123456, rating: 'B' }]),
      (error) => expect(error).toMatchObject({ name: 'InputError' }),
    );
  }
});
