/** A table of results that keeps its numbers as numbers, to print or to save as a workbook. */
import { percent } from '../../src/risk/format';

export type ResultCell =
  string | number | { readonly value: number; readonly as: 'money' | 'percent' };

export interface ResultTable {
  readonly name: string;
  /** The first is the heading. */
  readonly rows: readonly (readonly ResultCell[])[];
}

export function formatMoney(amount: number): string {
  const places = Math.abs(amount) < 1000 ? 2 : 0;
  return amount.toLocaleString('en-GB', {
    minimumFractionDigits: places,
    maximumFractionDigits: places,
    signDisplay: 'negative',
  });
}

export function asText({ rows }: ResultTable): string[][] {
  return rows.map((row) =>
    row.map((cell) =>
      typeof cell !== 'object'
        ? String(cell)
        : cell.as === 'money'
          ? formatMoney(cell.value)
          : percent(cell.value),
    ),
  );
}

const WIDEST = 110;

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
      pageSetup: { orientation: 'landscape', fitToPage: true, fitToHeight: 0 },
    });
    const texts = asText(table);
    table.rows.forEach((cells, r) =>
      cells.forEach((content, c) => {
        const cell = sheet.getCell(r + 1, c + 1);
        cell.value = typeof content === 'object' ? content.value : content;
        if (typeof content === 'object')
          cell.numFmt = content.as === 'money' ? '#,##0.00' : '0.00%';
        if (texts[r][c].length > WIDEST) cell.alignment = { wrapText: true };
        const column = sheet.getColumn(c + 1);
        column.width = Math.min(WIDEST, Math.max(column.width ?? 0, texts[r][c].length + 5));
      }),
    );
    sheet.getRow(1).font = { bold: true };
  }
  await workbook.xlsx.writeFile(path);
}
