import type { Worksheet } from 'exceljs';
import type { Model } from '../../../src/credit/models';
import { otherModels } from '../../../src/grid/query';
import { lookUp, type Working } from '../look-up';
import { type Cell, computed, type Contents, Page } from '../page';
import { hideRepeatedNote, sideBySide, sideBySideColumns } from '../side-by-side';
import { firstOf, resolve, STAGES } from '../steps';
import { LOOK } from '../style';
import type { Table } from '../table';
import { firstPosition, INPUT_CELLS } from './inputs';

const HEADING_ROW = 4;

/** The stages follow the headings, each with a title row and then its steps. */
const LINES = STAGES.flatMap(({ title, steps }, index) => [`${index + 1}. ${title}`, ...steps]);
const rowOf = (line: number): number => HEADING_ROW + 1 + line;

function stepCells(prefix: string): Record<string, string> {
  return Object.fromEntries(
    LINES.flatMap((line, k) => (typeof line === 'string' ? [] : [[line.name, prefix + rowOf(k)]])),
  );
}

/** Answer for the chosen model, then Other, Other2 and so on. */
export function sideName(side: number): string {
  return ['Answer', 'Other'].at(side) ?? `Other${side}`;
}

/** Answer_final_var, Other_final_var and so on: each step under each model. */
export function stepNames({ table }: Contents): [string, string][] {
  return sideBySideColumns(table.models).byModel.flatMap((column, side) =>
    Object.entries(stepCells(`Lookup_Helper!$${column}$`)).map(([name, cell]): [string, string] => [
      `${sideName(side)}_${name}`,
      cell,
    ]),
  );
}

/** The table's models in the order of their columns. */
function chosenFirst({ models }: Table, chosen: Model): Model[] {
  return [chosen, ...otherModels(chosen).filter((model) => models.includes(model))];
}

/** Under the chosen model, then the others. */
export function firstWorkings(table: Table): Working[] {
  const position = firstPosition(table);
  return chosenFirst(table, table.grid.assumptions.model).map((model) =>
    lookUp(table, { ...position, model }),
  );
}

/** The formula for the model of a column after the first. */
function otherModelAt(table: Table, side: number): string {
  return firstOf(
    table.models.map((chosen) => [
      `${stepCells('B').model_used}="${chosen}"`,
      chosenFirst(table, chosen)[side],
    ]),
    table.models[side - 1],
  );
}

export function writeLookupHelper(sheet: Worksheet, { table, facts }: Contents): void {
  const { models } = table;
  const widths = sideBySide(
    24,
    models.map(() => 22),
    68,
  );
  const page = new Page(sheet, 'From Inputs to Outputs, step by step', widths, facts);
  hideRepeatedNote(sheet, models);
  const headings = models.map((_, side): Cell => [
    side ? 'Other model' : 'Chosen model',
    LOOK.numberHeading,
  ]);
  page.row(
    HEADING_ROW,
    sideBySide<Cell>(['Step', LOOK.heading], headings, ['Meaning', LOOK.heading]),
  );
  const sides = sideBySideColumns(models).byModel.map((column, side) => ({
    ...INPUT_CELLS,
    ...(side > 0 && { model: otherModelAt(table, side) }),
    ...stepCells(column),
  }));
  const workings = firstWorkings(table);

  LINES.forEach((line, k) => {
    if (typeof line === 'string') return page.section(rowOf(k), line, widths.length);
    const results = sides.map((cells, side): Cell => {
      const result = workings[side][line.name];
      return [computed(resolve(line.formula, cells), result), LOOK.number];
    });
    page.row(
      rowOf(k),
      sideBySide<Cell>([line.name, LOOK.text], results, [line.help, LOOK.note]),
      18,
    );
  });
}
