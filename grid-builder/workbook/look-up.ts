/**
 * The workbook's calculation in TypeScript: the twin of steps.ts, step for step. It supplies every
 * cached result, and measures the table's error.
 */
import { MIN_THICKNESS, type Tranche, trancheLoss } from '../../src/credit/tranche';
import { cellIndex } from '../../src/grid/grid';
import { ERROR_LIMIT } from '../../src/grid/query';
import { ALMOST_EQUITY } from '../../src/grid/warnings';
import { cappedAtPrice, fallbackAnnuity } from '../../src/risk/figures';
import { FLAGS, NONE, OK, PROBLEMS } from './messages';
import { ANNUITY_ROUNDING, CORNERS, HIGHEST_ATTACH, type StepName } from './steps';
import { type Entry, type Figure, FIRST_ROW, type Table, tidy } from './table';

export type Value = string | number;

/** What the input cells hold; '' for a blank. */
export type Position = Readonly<Record<'rating' | 'model' | keyof Tranche, Value>>;

/** The result of every step. One that is absent shows as a blank. */
export type Working = Partial<Record<StepName, Value>>;

export function lookUp(table: Table, position: Position): Working {
  const model = plain(position.model).toLowerCase() || table.grid.assumptions.model;
  const index = table.entries.findIndex(
    (entry) => entry.model === model && plain(entry.name) === plain(position.rating),
  );
  const found = { model_used: model, entry: index < 0 ? 0 : FIRST_ROW + index };
  const refuse = (problem: string): Working => ({ ...found, problem, status: problem });

  if (!table.models.some((known) => known === model)) return refuse(PROBLEMS.model);
  if (index < 0) return refuse(PROBLEMS.pool);
  const typed = [position.maturity, position.attach, position.detach];
  if (!typed.every((value) => typeof value === 'number')) return refuse(PROBLEMS.numbers);
  const [maturity, attach, detach] = typed.map(tidy);
  if (Math.min(attach, detach) < 0 || Math.max(attach, detach) > 1) return refuse(PROBLEMS.range);
  if (tidy(detach - attach) < MIN_THICKNESS) return refuse(PROBLEMS.order);
  if (maturity < table.maturities[0] || maturity > Math.max(...table.maturities))
    return refuse(PROBLEMS.maturity);

  const shift = attach > 0 ? table.grid.assumptions.excess_spread * maturity : 0;
  const moved = {
    maturity,
    attach: tidy(attach + shift),
    detach: Math.min(1, tidy(detach + shift)),
  };
  if (moved.attach > HIGHEST_ATTACH) return refuse(PROBLEMS.pastTop);
  const working = { ...found, ...interpolate(table, table.entries[index], moved) };
  const almostEquity = shift > 0 && attach < ALMOST_EQUITY;
  return almostEquity && working.status === OK
    ? { ...working, status: FLAGS.almostEquity }
    : working;
}

/** As UPPER(TRIM(…)). */
function plain(text: Value): string {
  return String(text).split(' ').filter(Boolean).join(' ').toUpperCase();
}

interface Bracket {
  readonly low: number;
  readonly share: number;
  readonly nodes: readonly [number, number];
  readonly weights: readonly [number, number];
}

function bracket(axis: readonly number[], x: number): Bracket {
  const low = axis.findLastIndex((node) => node <= x);
  const share = axis[low] === x ? 0 : (x - axis[low]) / (axis[low + 1] - axis[low]);
  return { low, share, nodes: [low, share > 0 ? low + 1 : low], weights: [1 - share, share] };
}

function interpolate(table: Table, entry: Entry, tranche: Tranche): Working {
  const { nodes, maturities, grid } = table;
  const strikes = table.strikes.slice(entry.strikeRow - FIRST_ROW).slice(0, entry.strikeCount);
  const t = bracket(maturities, tranche.maturity);
  const a = bracket(strikes, tranche.attach);
  const d = bracket(strikes, tranche.detach);
  const reach = 4 * Math.max(...[t, a, d].map(({ share }) => share * (1 - share)));

  const corners = CORNERS.map(({ sides: [i, j, k], ...names }) => ({
    ...names,
    row: entry.nodeRow + cellIndex(maturities.length, t.nodes[i], a.nodes[j], d.nodes[k]),
    weight: t.weights[i] * a.weights[j] * d.weights[k],
  }));
  const at = (column: readonly number[], row: number): number => column[row - FIRST_ROW];
  const read = (figure: Figure): [value: number, error: number] => [
    corners.reduce((sum, { row, weight }) => sum + weight * at(nodes[figure], row), 0),
    reach * at(nodes[`${figure}_error`], corners[0].row),
  ];
  const [quantile, quantileError] = read('quantile');
  const [annuity, annuityCurve] = read('annuity');
  const [meanReturn, meanReturnError] = read('expected_return');
  const annuityError = annuityCurve + ANNUITY_ROUNDING * annuity;
  const [lossBefore, lossAfter] = t.nodes.map((k) => at(table.poolLoss, entry.poolLossRow + k));
  const poolLoss = t.weights[0] * lossBefore + t.weights[1] * lossAfter;
  const poolLossError =
    4 * t.share * (1 - t.share) * at(table.poolLossError, entry.poolLossRow + t.low);

  const theta = fallbackAnnuity(tranche.maturity, { ...grid.assumptions, model: entry.model });
  const capped = (loss: number): number => cappedAtPrice(loss, grid.assumptions);
  const returnVar = capped(-quantile);
  const lossVar = capped(trancheLoss(tranche, poolLoss));
  const fallsBack = Number.isNaN(quantile) || annuity < theta;
  const finalVar = fallsBack ? lossVar : returnVar;

  const furthest = (values: number[]): number =>
    Math.max(...values.map((value) => Math.abs(value - finalVar)));
  const returnMiss = furthest(
    Number.isNaN(quantile)
      ? [0, grid.assumptions.price]
      : [quantileError, -quantileError].map((error) => capped(error - quantile)),
  );
  const lossMiss = furthest(
    [poolLossError, -poolLossError].map((error) => capped(trancheLoss(tranche, poolLoss + error))),
  );
  const error = Math.max(
    annuity + annuityError >= theta ? returnMiss : 0,
    annuity - annuityError < theta ? lossMiss : 0,
  );
  const flag = Math.abs(annuity - theta) <= annuityError ? FLAGS.nearTheta : FLAGS.poor;
  const orNone = (value: number): Value => (Number.isNaN(value) ? NONE : value);

  return {
    years: tranche.maturity,
    lower: tranche.attach,
    upper: tranche.detach,
    strike_row: entry.strikeRow,
    last_strike_row: entry.strikeRow + entry.strikeCount - 1,
    maturity_node: t.low,
    maturity_share: t.share,
    attach_node: a.low,
    attach_share: a.share,
    detach_node: d.low,
    detach_share: d.share,
    method: reach === 0 ? 'exact' : 'interpolated',
    ...Object.fromEntries(corners.map(({ rowStep, row }) => [rowStep, row])),
    ...Object.fromEntries(corners.map(({ weightStep, weight }) => [weightStep, weight])),
    quantile: orNone(quantile),
    annuity,
    pool_loss_row: entry.poolLossRow + t.low,
    pool_loss: poolLoss,
    theta,
    return_var: orNone(returnVar),
    loss_var: lossVar,
    source: fallsBack ? 'tranche_loss' : 'return',
    final_var: finalVar,
    expected_return: fallsBack ? NONE : orNone(meanReturn),
    reach,
    quantile_error: quantileError,
    annuity_error: annuityError,
    pool_loss_error: poolLossError,
    return_miss: returnMiss,
    loss_miss: lossMiss,
    error,
    expected_return_error: fallsBack || Number.isNaN(meanReturn) ? NONE : meanReturnError,
    standard_error: Math.max(...corners.map(({ row }) => at(nodes.standard_error, row))),
    status: tidy(error) > ERROR_LIMIT ? flag : OK,
  };
}
