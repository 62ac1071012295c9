/** The 4×9 table of a grid, in its default model. */
import { formatQuantity } from '../../src/credit/quantity';
import type { Tranche } from '../../src/credit/tranche';
import type { Answer } from '../../src/grid/answer';
import type { Grid } from '../../src/grid/grid';
import { lookUp } from '../../src/grid/look-up';
import { SUMMARY_BUCKETS, SUMMARY_TRANCHES } from '../../src/grid/summary-table';
import { formatSlice, percent } from '../../src/risk/format';
import { print, printTable } from '../cli/terminal';

interface SummaryCell extends Tranche {
  readonly rating: string;
  readonly final_var_97_1y: number;
}

export function summaryCells(grid: Grid): SummaryCell[] {
  const { assumptions } = grid;
  return SUMMARY_BUCKETS.flatMap(({ label, rating }) =>
    SUMMARY_TRANCHES.map((tranche) => {
      const pool = { kind: 'rating', rating } as const;
      const answer = lookUp({ pool, tranche, assumptions, mode: 'grid' }, grid) as Answer;
      return { rating: label, ...tranche, final_var_97_1y: answer.final_var_97_1y };
    }),
  );
}

export function printSummaryTable(grid: Grid): void {
  const { confidence, horizon, model } = grid.assumptions;
  const cells = summaryCells(grid);
  print(
    `${horizon}-year ${formatQuantity(confidence, 'fraction')} VaR, ${model} model, ` +
      "by the average rating of the pool's loans\n",
  );
  printTable([
    ['Tranche', ...SUMMARY_TRANCHES.map(formatSlice)],
    ['Years', ...SUMMARY_TRANCHES.map(({ maturity }) => String(maturity))],
    ...SUMMARY_BUCKETS.map(({ label }) => [
      label,
      ...cells
        .filter((cell) => cell.rating === label)
        .map((cell) => percent(cell.final_var_97_1y, 1)),
    ]),
  ]);
}
