/** The selection's VaRs from the engine, beside the grid's. */
import { InputError } from '../../../credit/input-error';
import type { Answer } from '../../../grid/answer';
import type { Grid } from '../../../grid/grid';
import { lookUp } from '../../../grid/look-up';
import type { Query } from '../../../grid/query';
import { chunks } from '../../../maths/arrays';
import { readQuery, readSettings } from '../../functions/arguments';
import type { Calculator } from '../../runtime/calculator';
import { attempt, type Outcome } from '../../runtime/outcome';
import { type Inputs, optionText } from '../inputs';
import { readSelection, selectedArea, type Selection } from './selection';
import type { Area } from './workbook';
import type { Writing } from './write-cells';

/** The engine serves requests in order, so cells and the pane get their turn between these. */
const ROWS_AT_ONCE = 32;

export interface CheckedRow {
  /** As Excel numbers it. */
  readonly sheetRow: number;
  /** Null where the grid has no answer. */
  readonly gridVar: number | null;
  readonly live: Outcome<Answer>;
}

export interface Recalculation {
  readonly area: Area;
  readonly selection: Selection;
  /** The pane's options, which rows of inputs were given. */
  readonly paneOptions: string;
  readonly rows: readonly CheckedRow[];
  readonly gridId: string;
}

export interface Progress {
  readonly done: number;
  readonly total: number;
}

export async function recalculateSelection(
  calculator: Calculator,
  inputs: Inputs,
  onProgress: (progress: Progress) => void,
  signal: AbortSignal,
): Promise<Recalculation> {
  const area = await selectedArea();
  const selection = await readSelection(area);
  const grid = await calculator.grid();
  const paneOptions = area.width === 1 ? '' : optionText(inputs);
  const paneSettings = readSettings([[paneOptions]], grid.assumptions);

  const positions = selection.rows.flatMap((position, index) =>
    position ? { position, sheetRow: area.row + index + 1 } : [],
  );
  let done = 0;

  async function check({ position, sheetRow }: (typeof positions)[number]): Promise<CheckedRow> {
    const query = attempt(() => {
      if (position instanceof Error) throw position;
      const { cells, options } = position;
      const settings = options ? readSettings(options, grid.assumptions) : paneSettings;
      return readQuery(cells, { ...settings, mode: 'live' }, grid.pools);
    });
    const [live] = await calculator.answerFrom(grid, [query], signal);
    onProgress({ done: ++done, total: positions.length });
    return { sheetRow, gridVar: query instanceof Error ? null : gridVarOf(query, grid), live };
  }

  onProgress({ done, total: positions.length });
  const rows: CheckedRow[] = [];
  for (const chunk of chunks(positions, ROWS_AT_ONCE)) {
    signal.throwIfAborted();
    rows.push(...(await Promise.all(chunk.map(check))));
  }
  return { area, selection, paneOptions, rows, gridId: grid.grid_id };
}

function gridVarOf(query: Query, grid: Grid): number | null {
  const answer = attempt(() => lookUp({ ...query, mode: 'grid' }, grid));
  return answer instanceof Error ? null : (answer?.final_var_97_1y ?? null);
}

/** The grid's and the live values, in the two columns to the right of the selection. */
export function besideSelection({ area, selection, rows }: Recalculation): Writing {
  // An error, not a blank, so that a sum over the column cannot quietly leave a position out.
  const missing = '=NA()';
  const formulas: Writing['formulas'] = selection.rows.map(() => ['', '']);
  if (selection.hasHeadings) formulas[0] = ['Grid VaR', 'Live VaR'];
  for (const { sheetRow, gridVar, live } of rows) {
    const liveVar = live instanceof Error ? missing : live.final_var_97_1y;
    formulas[sheetRow - 1 - area.row] = [gridVar ?? missing, liveVar];
  }

  // After an edit or a sort, the values would sit beside other tranches.
  async function verify(): Promise<void> {
    const now = await readSelection(area);
    if (JSON.stringify(now.rows) === JSON.stringify(selection.rows)) return;
    throw new InputError(
      `The inputs of ${selection.address} have changed since this calculation.`,
      'Recalculate first.',
    );
  }
  const beside = { ...area, column: area.column + area.width, width: 2 };
  return { area: beside, formulas, headingRows: Number(selection.hasHeadings), verify };
}
