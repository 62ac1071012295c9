/** The report's 4×9 table under both models. Each cell's steps are in a row below it. */
import type { Worksheet } from 'exceljs';
import { MODELS } from '../../../src/credit/models';
import {
  SUMMARY_BUCKETS,
  SUMMARY_MATURITIES,
  SUMMARY_SLICES,
  SUMMARY_TRANCHES,
} from '../../../src/grid/summary-table';
import { formatSlice } from '../../../src/risk/format';
import { fieldCells, FIELDS } from '../fields';
import { lookUp, type Position } from '../look-up';
import { NONE, RATING_REMINDER } from '../messages';
import { type Cell, columnLetter, computed, type Contents, Page } from '../page';
import { STEP_WIDTHS, StepsAcross } from '../steps-across';
import { formatted, LOOK, TINT } from '../style';

const COLUMNS = 2 + SUMMARY_TRANCHES.length;
const BLOCK_HEIGHT = SUMMARY_BUCKETS.length + 4;
const NOTE_ROW = 4 + MODELS.length * BLOCK_HEIGHT;
const WORKING_ROW = NOTE_ROW + 4;
/** Centred under the headings; each ? pads a missing digit, so the decimal points line up. */
const PERCENT = { ...formatted(LOOK.percent, '??0.0%'), alignment: LOOK.centredHeading.alignment };
const NOTE = `${RATING_REMINDER} In shaded cells, the loss VaR is final (the fallback).`;

export function writeSimplifiedTable(sheet: Worksheet, { table, facts }: Contents): void {
  // The working shares the table's columns, which must be even.
  const widths = [14, 26, 12, 12, 12, ...STEP_WIDTHS].map((width, index) =>
    index >= 2 && index < COLUMNS ? 14 : width,
  );
  const page = new Page(sheet, 'Final VaR by rating, tranche and maturity', widths, facts);
  page.row(NOTE_ROW, [[NOTE, LOOK.subtitle]]);
  page.section(
    WORKING_ROW - 1,
    'Working: the steps of Lookup_Helper, for each cell above',
    COLUMNS,
  );
  page.row(
    WORKING_ROW,
    FIELDS.map(({ name }) => [name, LOOK.numberHeading]),
    34,
  );
  const steps = new StepsAcross(page, WORKING_ROW, FIELDS.length + 1);
  let workingRow = WORKING_ROW;

  const writeCell = (row: number, column: number, position: Position): void => {
    const working = lookUp(table, position);
    page.row(
      ++workingRow,
      FIELDS.map(({ name }) => [position[name], LOOK.number]),
    );
    const inputs = fieldCells((index) => columnLetter(index + 1) + workingRow);
    const { method, final_var, source } = steps.write(workingRow, inputs, working);
    const formula = `IF(${method}="exact",${final_var},"${NONE}")`;
    const result = working.method === 'exact' ? working.final_var : NONE;
    page.put(row, column, [[computed(formula, result), PERCENT]]);
    page.tint(columnLetter(column) + row, [[`${source}="tranche_loss"`, TINT.doubtful]]);
  };

  MODELS.forEach((model, block) => {
    const top = 4 + block * BLOCK_HEIGHT;
    writeHeadings(page, top, `Model: ${model}`);
    SUMMARY_BUCKETS.forEach(({ label, covers, rating }, index) => {
      const row = top + 3 + index;
      page.row(row, [
        [label, LOOK.text],
        [covers, LOOK.note],
      ]);
      SUMMARY_TRANCHES.forEach((tranche, k) =>
        writeCell(row, 3 + k, { rating, model, ...tranche }),
      );
    });
  });
  page.printUpTo(NOTE_ROW, COLUMNS);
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
