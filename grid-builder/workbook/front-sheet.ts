/** A report's first page, as the sheet on which its workbook opens. */
import type { Workbook } from 'exceljs';
import { widthOf } from '../../src/report/clipped-text';
import { fitted, type FrontPage, type Line } from '../../src/report/front-page';
import { moneyPlaces, NOT_AVAILABLE } from '../../src/report/result-table';
import { linesOf, storedText } from './cell-text';
import type { Cell } from './page';
import { bold, formatted, LOOK, type Look, TINT } from './style';

export const A4 = 9;
/** In characters: the label, the detail, the amount and the share. */
const WIDTHS = [42, 62, 19, 12];
const WHOLE_WIDTH = WIDTHS.reduce((sum, width) => sum + width);
/** In points. */
const LINE_HEIGHT = 14;

const PLAIN: Look = { font: LOOK.text.font, alignment: LOOK.text.alignment };
const WARNING: Look = {
  ...PLAIN,
  ...TINT.doubtful,
  font: { ...PLAIN.font, ...TINT.doubtful.font },
};

/** `where` says where the workbook gives every warning in full. */
export function addFrontSheet(workbook: Workbook, front: FrontPage, where: string): void {
  const { title, facts, warnings, rest, currency, headlines, remarks, groups } = fitted(
    front,
    where,
  );
  const sheet = workbook.addWorksheet('Overview', {
    views: [{ showGridLines: false }],
    pageSetup: { paperSize: A4, fitToPage: true, fitToHeight: 1, horizontalCentered: true },
  });
  sheet.columns = WIDTHS.map((width) => ({ width }));
  const money = formatted(
    LOOK.money,
    moneyPlaces([headlines[0].amount ?? 0]) ? '#,##0.00' : '#,##0',
  );
  const share = formatted(LOOK.percent, '0.0%');

  let last = 0;

  const heightOf = (text: string, width: number): number => 5 + LINE_HEIGHT * linesOf(text, width);
  const add = (cells: readonly Cell[], height = heightOf('', 1)): void => {
    const row = Object.assign(sheet.getRow(++last), { height });
    cells.forEach(([value, style], at) =>
      Object.assign(row.getCell(at + 1), {
        value: typeof value === 'string' ? storedText(value) : value,
        style,
      }),
    );
  };
  const across = (text: string, look: Look, height = heightOf(text, WHOLE_WIDTH)): void => {
    add([[text, look]], height);
    sheet.mergeCells(last, 1, last, WIDTHS.length);
  };
  const addHeadings = (headings: readonly string[]): void =>
    add(headings.map((text, at) => [text, at < 2 ? LOOK.heading : LOOK.numberHeading]));
  const addLine = (line: Line, stress: (look: Look) => Look = (look) => look): void =>
    add(
      [
        [line.label, stress(LOOK.text)],
        [line.detail, LOOK.note],
        [line.amount ?? NOT_AVAILABLE, stress(money)],
        [line.share, stress(share)],
      ],
      Math.max(heightOf(line.label, WIDTHS[0] + 2), heightOf(line.detail, WIDTHS[1] + 4)),
    );
  const gap = (): void => add([], 10);

  across(title, { ...LOOK.title, alignment: PLAIN.alignment }, widthOf(title) > 70 ? 54 : 36);
  for (const [label, text] of facts)
    add([
      [label, LOOK.note],
      [text, bold(LOOK.text)],
    ]);
  gap();
  if (warnings.length > 0) {
    across('Read this first', bold(WARNING));
    for (const warning of warnings) across(warning, WARNING);
    if (rest !== null) across(rest, bold(WARNING));
    gap();
  }
  addHeadings(['Figure', 'What it means', currency ?? 'Amount', 'Of value']);
  for (const line of headlines) addLine(line, bold);
  for (const remark of remarks) across(remark, PLAIN);
  for (const group of groups) {
    gap();
    across(group.title, LOOK.section, 22);
    across(group.note, { ...PLAIN, font: LOOK.note.font });
    addHeadings(group.headings);
    for (const line of group.lines) addLine(line);
  }
}
