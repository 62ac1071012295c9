/** The pane's only way to change a sheet. */
import { InputError } from '../../../credit/input-error';
import { type Area, contentsOf, type Contents, inWorkbook, rangeAt } from './workbook';

export interface Writing {
  /** Every cell that will be filled, by `formulas` or by their spill. */
  readonly area: Area;
  /** From the area's top left cell, in English with commas. Never the user's bare text. */
  readonly formulas: (string | number)[][];
  /** These are not shown as percentages: a maturity of 5.5 is not 550%. */
  readonly headingRows: number;
  /** Runs just before the cells change, and throws if they no longer should. */
  readonly verify?: () => Promise<void>;
}

export type Confirm = (address: string, filledCells: number) => Promise<boolean>;

/** Gives the address written, or null if the user kept what was there. */
export async function writeCells(writing: Writing, confirm: Confirm): Promise<string | null> {
  const { area, verify } = writing;
  let agreedTo: string | null = null;
  // The sheet stays editable while the question is open, so every yes is followed by another look.
  for (;;) {
    await verify?.();
    const target = await inWorkbook((context) => contentsOf(context, area));
    if (target.hasHiddenRows) {
      // The user cannot see what would change, and a filter may shift which row gets which value.
      throw new InputError(
        `${target.address} has hidden rows.`,
        'Clear the filter or unhide them first.',
      );
    }
    const filled = countFilled(target);
    const seen = JSON.stringify(target.formulas);
    if (filled === 0 || seen === agreedTo) {
      await replace(writing);
      return target.address;
    }
    if (!(await confirm(target.address, filled))) return null;
    agreedTo = seen;
  }
}

/** A spilled cell has a value but no formula; a formula that gives "" has no value. */
function countFilled({ values, formulas }: Contents): number {
  const flatFormulas = formulas.flat();
  return values.flat().filter((value, index) => value !== '' || flatFormulas[index] !== '').length;
}

function replace({ area, formulas, headingRows }: Writing): Promise<void> {
  const eachCell = <T>(cell: (row: number, column: number) => T): T[][] =>
    Array.from({ length: area.height }, (_, row) =>
      Array.from({ length: area.width }, (_, column) => cell(row, column)),
    );
  return inWorkbook((context) => {
    const range = rangeAt(context, area);
    // First, since a cell formatted as text would keep a formula as text.
    range.numberFormat = eachCell((row) => (row < headingRows ? 'General' : '0.00%'));
    // "" empties a cell, which makes room for a spill.
    range.formulas = eachCell((row, column) => formulas[row]?.[column] ?? '');
    return context.sync();
  });
}
