/** The report's 4×9 table under each model. Each cell's steps are in a folded row below it. */
import type { Worksheet } from 'exceljs';
import type { Model } from '../../../src/credit/models';
import {
  SUMMARY_BUCKETS,
  SUMMARY_MATURITIES,
  SUMMARY_SLICES,
  SUMMARY_TRANCHES,
} from '../../../src/grid/summary-table';
import { formatSlice } from '../../../src/risk/format';
import { fieldCells, FIELDS } from '../fields';
import { firstAndLater } from '../first-release';
import { lookUp, type Position } from '../look-up';
import { NONE, RATING_REMINDER } from '../messages';
import { writeBuildNotice } from '../notes';
import { type Cell, columnLetter, computed, type Contents, Page } from '../page';
import { STEP_WIDTHS, StepsAcross } from '../steps-across';
import { formatted, LOOK, TINT } from '../style';
import type { Table } from '../table';

const COLUMNS = 2 + SUMMARY_TRANCHES.length;
const BLOCK_HEIGHT = SUMMARY_BUCKETS.length + 4;
/** Centred under the headings; each ? pads a missing digit, so the decimal points line up. */
const PERCENT = { ...formatted(LOOK.percent, '??0.0%'), alignment: LOOK.centredHeading.alignment };
const NOTE = `${RATING_REMINDER} Amber: the loss VaR is final (the fallback). Red: confirm it with the add-in or the command line. The working is folded: press + in the margin.`;

export function writeSimplifiedTable(sheet: Worksheet, { table, facts }: Contents): void {
  // The working shares the table's columns, which must be even.
  const widths = [14, 26, 12, 12, 12, ...STEP_WIDTHS].map((width, index) =>
    index >= 2 && index < COLUMNS ? 14 : width,
  );
  const page = new Page(sheet, 'Final VaR by rating, tranche and maturity', widths, facts);
  writeBuildNotice(page, facts, COLUMNS);
  const groups = firstAndLater(table.models).filter((models) => models.length > 0);
  let top = 4;
  for (const models of groups) {
    const noteRow = top + models.length * BLOCK_HEIGHT;
    const lastRow = writeTables(page, table, models, top, noteRow + 4);
    const isLast = models === groups.at(-1);
    page.row(noteRow, [[NOTE, { ...LOOK.note, border: {} }]], 28);
    page.merge(noteRow, 1, COLUMNS);
    page.fold(isLast ? noteRow + 1 : noteRow, lastRow);
    if (isLast) page.printUpTo(noteRow, COLUMNS);
    top = lastRow + 1;
  }
}

/** The tables from the row `top`, and their working under `headingRow`. Returns its last row. */
function writeTables(
  page: Page,
  table: Table,
  models: readonly Model[],
  top: number,
  headingRow: number,
): number {
  page.section(headingRow - 1, 'Working: the steps of Lookup_Helper, for each cell above', COLUMNS);
  page.row(
    headingRow,
    FIELDS.map(({ name }) => [name, LOOK.numberHeading]),
    34,
  );
  const steps = new StepsAcross(page, headingRow, FIELDS.length + 1);
  let workingRow = headingRow;

  const writeCell = (row: number, column: number, position: Position): void => {
    const working = lookUp(table, position);
    page.row(
      ++workingRow,
      FIELDS.map(({ name }) => [position[name], LOOK.number]),
    );
    const inputs = fieldCells((index) => columnLetter(index + 1) + workingRow);
    const { problem, final_var, source, status } = steps.write(workingRow, inputs, working);
    const formula = `IF(${problem}="",${final_var},"${NONE}")`;
    page.put(row, column, [[computed(formula, working.final_var ?? NONE), PERCENT]]);
    // Excess spread moves a slice off the nodes, so a cell may be interpolated.
    page.tint(columnLetter(column) + row, [
      [`LEFT(${status},6)="Check:"`, TINT.bad],
      [`${source}="tranche_loss"`, TINT.doubtful],
    ]);
  };

  models.forEach((model, block) => {
    const titleRow = top + block * BLOCK_HEIGHT;
    writeHeadings(page, titleRow, `Model: ${model}`);
    SUMMARY_BUCKETS.forEach(({ label, covers, rating }, index) => {
      const row = titleRow + 3 + index;
      page.row(row, [
        [label, LOOK.text],
        [covers, LOOK.note],
      ]);
      SUMMARY_TRANCHES.forEach((tranche, k) =>
        writeCell(row, 3 + k, { rating, model, ...tranche }),
      );
    });
  });
  return workingRow;
}

function writeHeadings(page: Page, top: number, title: string): void {
  page.section(top, title, COLUMNS);
  page.row(top + 1, [
    [null, LOOK.heading],
    [null, LOOK.heading],
  ]);
  SUMMARY_SLICES.forEach((slice, index) => {
    const first = 3 + index * SUMMARY_MATURITIES.length;
    page.put(top + 1, first, [[formatSlice(slice), LOOK.centredHeading]]);
    page.merge(top + 1, first, first + SUMMARY_MATURITIES.length - 1);
  });
  page.row(top + 2, [
    ['Pool rating', LOOK.heading],
    ['Stands for', LOOK.heading],
    ...SUMMARY_TRANCHES.map(({ maturity }): Cell => [`${maturity} years`, LOOK.centredHeading]),
  ]);
}
