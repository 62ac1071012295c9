/** Driving the pane, and the fake workbook behind it. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import type { Page } from 'playwright-core';
import { cliJson } from '../../support/cli';
import { defaultGridPath } from '../../support/default-grid';

type Constant = string | number;
type Sheet = Record<string, Constant | { value?: Constant; formula?: Constant; format?: string }>;

export interface FakeWorkbook {
  sheets: Record<string, Sheet>;
  /** On the sheet named Book. */
  selection: string;
  isProtected: boolean;
  isEditing: boolean;
  isFiltered: boolean;
}

export const EXAMPLE = '--rating B --maturity 5.5 --attach 14% --detach 18%';

export function cliAnswer(flags: string) {
  return cliJson('var', ...flags.split(' '), '--grid', defaultGridPath());
}

export const asPercent = (fraction: number) => `${(100 * fraction).toFixed(2)}%`;

/** Gives the page a workbook, and reloads it so that the pane finds one. */
export async function addWorkbook(page: Page, state: Partial<FakeWorkbook> = {}) {
  const fake = readFileSync(join(__dirname, 'fake-workbook.js'), 'utf8');
  await page.addInitScript(`${fake}installFakeWorkbook();`);
  await page.reload();
  await changeWorkbook(page, state);
  await textOf(page, 'Result', /Method|Recalculate|pinned/);
}

export function changeWorkbook(page: Page, state: Partial<FakeWorkbook>) {
  return page.evaluate(`Object.assign(workbook, ${JSON.stringify(state)})`);
}

/** The formula or constant of each filled cell of the sheet named Book. */
export async function formulasOf(page: Page) {
  const cells = Object.entries(await page.evaluate<Sheet>('workbook.sheets.Book'));
  return Object.fromEntries(
    cells
      .map(([name, cell]) => [name, typeof cell === 'object' ? cell.formula : cell])
      .filter(([, formula]) => formula !== ''),
  );
}

/** Rows of cells, from A1 down. Null leaves a cell blank. */
export function sheetOf(rows: (Constant | null)[][]): Sheet {
  return Object.fromEntries(
    rows.flatMap((cells, row) =>
      cells.flatMap((cell, column) =>
        cell === null ? [] : [[`${'ABCDEF'[column]}${row + 1}`, cell]],
      ),
    ),
  );
}

/** Waits until the region holds `once`. */
export function textOf(page: Page, region: string, once: string | RegExp) {
  return page.getByRole('region', { name: region }).filter({ hasText: once }).innerText();
}

export function press(page: Page, name: string) {
  return page.getByRole('button', { name, exact: true }).press('Enter');
}

export async function expectAccessibleAndNarrow(page: Page) {
  // Colours are judged once they have faded in.
  await page.waitForFunction(() =>
    document.getAnimations().every((a) => a.playState !== 'running'),
  );
  await page.evaluate(axe.source);
  const seen = await page.evaluate(async () => ({
    width: document.documentElement.scrollWidth,
    violations: (await (window as unknown as { axe: typeof axe }).axe.run()).violations.flatMap(
      ({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.replace(/class="[^"]*"/g, '')}`),
    ),
  }));
  expect(seen).toEqual({ width: 320, violations: [] });
}
