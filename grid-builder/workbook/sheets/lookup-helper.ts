import type { Worksheet } from 'exceljs';
import { otherModels } from '../../../src/grid/query';
import { lookUp, type Working } from '../look-up';
import { type Cell, computed, type Contents, Page } from '../page';
import { resolve, STAGES } from '../steps';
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

/** Answer_final_var, Other_final_var and so on: each step under the chosen and the other model. */
export const STEP_NAMES = Object.entries({ Answer: 'B', Other: 'C' }).flatMap(([prefix, column]) =>
  Object.entries(stepCells(`Lookup_Helper!$${column}$`)).map(
    ([name, cell]) => [`${prefix}_${name}`, cell] as const,
  ),
);

/** Under the chosen model, then the other. */
export function firstWorkings(table: Table): [Working, Working] {
  const position = firstPosition(table);
  const model = otherModels(table.grid.assumptions.model)[0];
  return [lookUp(table, position), lookUp(table, { ...position, model })];
}

export function writeLookupHelper(sheet: Worksheet, { table, facts }: Contents): void {
  const page = new Page(sheet, 'From Inputs to Outputs, step by step', [24, 22, 22, 68], facts);
  page.row(HEADING_ROW, [
    ['Step', LOOK.heading],
    ['Chosen model', LOOK.numberHeading],
    ['Other model', LOOK.numberHeading],
    ['Meaning', LOOK.heading],
  ]);
  const chosen = { ...INPUT_CELLS, ...stepCells('B') };
  const swapped = `IF(${stepCells('B').model_used}="published","correlated","published")`;
  const other = { ...INPUT_CELLS, model: swapped, ...stepCells('C') };
  const workings = firstWorkings(table);

  LINES.forEach((line, k) => {
    if (typeof line === 'string') return page.section(rowOf(k), line, 4);
    const results = [chosen, other].map((cells, side): Cell => {
      const result = workings[side][line.name];
      return [computed(resolve(line.formula, cells), result), LOOK.number];
    });
    page.row(rowOf(k), [[line.name, LOOK.text], ...results, [line.help, LOOK.note]], 18);
  });
}
