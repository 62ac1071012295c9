/** Which of a workbook's sheets holds the table. */
import { advice, option } from '../../credit/advice';
import { InputError } from '../../credit/input-error';
import { listOf, quote } from '../typed-value';
import { searchHeader } from './find-header';
import type { Layout, TableOptions } from './schema';
import type { Sheet } from './sheet';

/** If none fits, the nearest, so that its header can be told what it lacks. */
export function chooseSheet(
  sheets: readonly Sheet[],
  layout: Layout,
  options: TableOptions,
): Sheet {
  if (options.sheet !== undefined) return sheetNamed(options.sheet, sheets);
  if (sheets.length === 1) return sheets[0];

  const searches = sheets.map(({ rows }) => searchHeader(rows, layout, options));
  const matches = searches.map((search) => search.matches);
  // A report's cover sheet may name a field or two.
  const fewest = layout.report ? Math.max(...matches) / 2 : 0;
  const fitting = sheets.filter(
    (_, at) => searches[at].missing.length === 0 && matches[at] >= fewest,
  );
  if (fitting.length > 1) {
    throw new InputError(
      `the table could be on sheet ${namesOf(fitting)}.`,
      advice`Choose one with ${option('sheet', 'NAME')}.`,
    );
  }
  return fitting[0] ?? sheets[matches.indexOf(Math.max(...matches))];
}

function sheetNamed(typed: string, sheets: readonly Sheet[]): Sheet {
  const sheet = sheets.find(
    ({ name }) => name?.trim().toLowerCase() === typed.trim().toLowerCase(),
  );
  if (sheet) return sheet;
  throw sheets[0].name === undefined
    ? new InputError('only a workbook has sheets.', advice`Leave out ${option('sheet')}.`)
    : new InputError(
        `there is no sheet ${quote(typed)}.`,
        advice`Give ${option('sheet', namesOf(sheets))}.`,
      );
}

function namesOf(sheets: readonly Sheet[]): string {
  return listOf(sheets.map(({ name }) => quote(name)));
}
