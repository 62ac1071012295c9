import { gridTitle } from '../../src/grid/grid';
import { groupBy } from '../../src/maths/arrays';
import { formatSlice, percent } from '../../src/risk/format';
import { type Html, html, page, table } from '../../src/report/html';
import type { Diff } from '../../src/review/compare-grids';
import { COMPARED_SLICES, type Move } from '../../src/review/moves';
import { diffTables, modelNotes, OTHER_NOTE, points } from './diff-tables';

export function diffPage(diff: Diff): string {
  const describe = (grid: Diff['old']): string =>
    gridTitle(grid) + (grid.as_of ? `, as of ${grid.as_of}` : '');
  const largest = Math.max(0.001, ...diff.cells.map(({ change }) => Math.abs(change)));
  return page('What moved, and why', [
    html`<p class="note">From grid ${describe(diff.old)}<br />to grid ${describe(diff.new)}</p>`,
    html`<p>${modelNotes(diff).join(' ')}</p>`,
    diff.warnings.map((warning) => html`<p>Warning: ${warning}</p>`),
    diffTables(diff).map(({ title, rows, leftAligned, ifEmpty }) => [
      html`<h2>${title}</h2>`,
      rows.length > 1 ? table(rows, { leftAligned }) : html`<p>${ifEmpty}</p>`,
    ]),
    html`<p class="note">${OTHER_NOTE}</p>`,
    html`<h2>Change in the final VaR, in points</h2>`,
    html`<p class="note">
      Rows are the pool's loans; columns the tranche, in percent. Orange is more risk, blue less.
    </p>`,
    [...groupBy(diff.cells, (cell) => cell.model)].map(([model, cells]) => {
      const maps = [...groupBy(cells, (cell) => cell.maturity)].map(([maturity, some]) =>
        heatMap(`${maturity}-year maturity, ${model}`, some, largest),
      );
      return html`<div class="heat-maps">${maps}</div>`;
    }),
  ]);
}

function heatMap(title: string, cells: readonly Move[], largest: number): Html {
  const square = ({ old, new: now, change }: Move): Html => {
    // The root keeps small moves visible beside a jump of the fallback.
    const strength = (0.75 * Math.sqrt(Math.abs(change) / largest)).toFixed(2);
    const colour = `rgba(${change > 0 ? '230,97,1' : '49,130,189'},${strength})`;
    return html`<td style="background:${colour}" title="${percent(old)} to ${percent(now)}">
      ${points(change, 1)}
    </td>`;
  };
  const head = COMPARED_SLICES.map(
    (slice) => html`<th scope="col">${formatSlice(slice).slice(0, -1)}</th>`,
  );
  const rows = [...groupBy(cells, (cell) => cell.rating)].map(
    ([rating, row]) =>
      html`<tr>
        <th scope="row">${rating}</th>
        ${row.map(square)}
      </tr>`,
  );
  return html`<div>
    <h3>${title}</h3>
    <table class="heat">
      <tr>
        <th scope="col">Pool</th>
        ${head}
      </tr>
      ${rows}
    </table>
  </div>`;
}
