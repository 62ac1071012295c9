/** A thin layer over an exceljs worksheet, for sheets that people read. */
import type { CellValue, DataValidation, Worksheet } from 'exceljs';
import { type Facts, NOT_GIVEN } from './facts';
import type { Value } from './look-up';
import { OK, PROBLEMS } from './messages';
import type { RawColumn } from './raw-columns';
import { LOOK, type Look, TINT } from './style';
import type { Table } from './table';

/** What every sheet is written from. */
export interface Contents {
  readonly table: Table;
  readonly facts: Facts;
  readonly data: readonly RawColumn[];
}

/** Text is always written as text, even "=1+1"; only `computed` makes a formula. */
export type Cell = readonly [content: CellValue, look: Look];

/** exceljs calculates nothing, so a formula comes with its result. */
export function computed(formula: string, result: Value = ''): CellValue {
  return { formula, result };
}

/** 1 is A, and 27 is AA. */
export function columnLetter(column: number): string {
  const before = Math.floor((column - 1) / 26);
  return (before ? columnLetter(before) : '') + String.fromCharCode(65 + ((column - 1) % 26));
}

/** The grid's id, then its label and date if it has them. */
function buildLine(facts: Facts): CellValue {
  let formula = '"Grid "&Table_grid_id';
  let text = `Grid ${facts.grid_id.value}`;
  for (const name of ['label', 'as_of'] as const) {
    const { label, value } = facts[name];
    formula += `&IF(Table_${name}="${NOT_GIVEN}","","  ·  ${label} "&Table_${name})`;
    if (value !== NOT_GIVEN) text += `  ·  ${label} ${value}`;
  }
  return computed(`IF(Table_check="${OK}",${formula},"${PROBLEMS.table}")`, text);
}

export class Page {
  /** Rows 1 and 2 name the sheet and the build. */
  constructor(
    readonly sheet: Worksheet,
    title: string,
    widths: readonly number[],
    facts: Facts,
  ) {
    sheet.columns = widths.map((width) => ({ width }));
    this.row(1, [[title, LOOK.title]], 34);
    this.row(2, [[buildLine(facts), LOOK.subtitle]]);
    this.tint('A2:C2', [[`$A$2="${PROBLEMS.table}"`, TINT.bad]]);
  }

  /** `height` is in points. */
  row(row: number, cells: readonly Cell[], height = 20): void {
    this.sheet.getRow(row).height = height;
    this.put(row, 1, cells);
  }

  put(row: number, column: number, cells: readonly Cell[]): void {
    cells.forEach(([value, style], index) => {
      Object.assign(this.sheet.getCell(row, column + index), { value, style });
    });
  }

  /** Lets a cell run on to the column `last`. */
  merge(row: number, first: number, last: number): void {
    this.sheet.mergeCells(row, first, row, last);
  }

  section(row: number, title: string, columns: number): void {
    this.row(row, [[title, LOOK.section]], 22);
    this.merge(row, 1, columns);
  }

  /** Hides rows behind a + in the margin. exceljs writes an empty row only if it has a height. */
  fold(first: number, last: number): void {
    for (let row = first; row <= last; row++) {
      const folded = this.sheet.getRow(row);
      Object.assign(folded, { hidden: true, outlineLevel: 1, height: folded.height || 20 });
    }
  }

  foldColumns(first: number, last: number): void {
    for (let column = first; column <= last; column++) {
      Object.assign(this.sheet.getColumn(column), { hidden: true, outlineLevel: 1 });
    }
  }

  /** Prints from A1 to this cell only. exceljs anchors the columns, but not the rows. */
  printUpTo(row: number, column: number): void {
    this.sheet.pageSetup.printArea = `A$1:${columnLetter(column)}$${row}`;
  }

  /** One rule for the whole range: exceljs's rules by cell overlap. */
  validate(range: string, rule: DataValidation): void {
    const { dataValidations } = this.sheet as unknown as {
      dataValidations: { add(range: string, rule: DataValidation): void };
    };
    dataValidations.add(range, rule);
  }

  /** Green for OK, amber for a flag, red for a problem. */
  tintStatus(range: string): void {
    const [first] = range.split(':');
    this.tint(range, [
      [`${first}="${OK}"`, TINT.good],
      [`LEFT(${first},6)="Check:"`, TINT.doubtful],
      [`${first}<>""`, TINT.bad],
    ]);
  }

  /** The first condition that holds wins. */
  tint(ref: string, rules: readonly [condition: string, style: Look][]): void {
    this.sheet.addConditionalFormatting({
      ref,
      rules: rules.map(([condition, style]) => ({
        type: 'expression',
        formulae: [condition],
        style,
        priority: ++this.ruleCount,
      })),
    });
  }

  private ruleCount = 0;
}
