/** TRANCHETABLE([ratings], [maturities], [slices], [options]) */
import { InputError } from '../../credit/input-error';
import { SUMMARY_BUCKETS, SUMMARY_MATURITIES, SUMMARY_SLICES } from '../../grid/summary-table';
import { parseSlice } from '../../input/query';
import { isBlank } from '../../input/typed-value';
import { formatSlice } from '../../risk/format';
import { andThen } from '../runtime/eventually';
import { attempt } from '../runtime/outcome';
import { checkCells } from './arguments';
import { cellCount, checkCell, describeShape, type Range } from './ranges';
import type { ResultCell } from './result';
import { trancheOutput } from './tranche-functions';
import type { WorksheetFunction } from './worksheet-function';

const trancheVar = trancheOutput('final_var_97_1y');

/** Two rows of headings, slices over maturities, and then a row for each rating. */
export const trancheTable: WorksheetFunction = (calculator, args, signal) => {
  const [ratings, maturities, slices, options] = args;
  const rows =
    readAxis('ratings', ratings)?.map((rating) => ({ label: rating, rating })) ?? SUMMARY_BUCKETS;
  const years = readAxis('maturities', maturities) ?? SUMMARY_MATURITIES;
  const columns = (readSlices(slices) ?? SUMMARY_SLICES).flatMap((slice) =>
    years.map((maturity) => ({ maturity, ...slice })),
  );

  const down = rows.map(({ rating }) => [rating]);
  const across = (['maturity', 'attach', 'detach'] as const).map((name) => [
    columns.map((column) => column[name]),
  ]);
  return andThen(trancheVar(calculator, [down, ...across, options], signal), (values) => [
    [
      'Tranche',
      ...columns.map((column) => attempt(() => formatSlice(parseSlice(checkCells(column))))),
    ],
    ['Pool rating / years', ...columns.map(({ maturity }) => heading('maturity', maturity))],
    ...rows.map(({ label }, row) => [heading('rating', label), ...values[row]]),
  ]);
};

const isLeftOut = (range: Range): boolean => cellCount(range) === 1 && isBlank(range[0][0]);

function readAxis(name: string, range: Range): unknown[] | null {
  if (isLeftOut(range)) return null;
  if (range.length === 1 || range[0].length === 1) return range.flat();
  throw new InputError(
    `${name} is ${describeShape(range)} (rows×columns).`,
    'Give one row or one column.',
  );
}

function readSlices(range: Range): { attach: unknown; detach: unknown }[] | null {
  if (isLeftOut(range)) return null;
  if (range[0].length === 2) return range.map(([attach, detach]) => ({ attach, detach }));
  throw new InputError(
    `slices is ${describeShape(range)} (rows×columns).`,
    'Give two columns: attach and detach.',
  );
}

function heading(name: string, cell: unknown): ResultCell {
  if (typeof cell === 'number') return cell;
  return attempt(() => `${(checkCell(name, cell) as string | null) ?? ''}`);
}
