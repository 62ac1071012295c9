/** Reading a surface's figures at any spot: cubic on all three axes, with an error estimate. */
import type { Tranche } from '../credit/tranche';
import { cubicStencil, type Stencil } from '../maths/stencil';
import { cellIndex, type Cells, type FigureName, type Surface } from './grid';

export interface Estimate {
  readonly value: number;
  readonly error: number;
}

/** The estimate is this many times the sum, over the axes, of |cubic − quadratic|. */
const SAFETY = 2;

const strikeAxes = new WeakMap<Surface, number[]>();

/** A tranche's place on a surface. Its maturity is within the grid's. */
export class Spot {
  readonly onNode: boolean;
  private readonly maturity: Stencil;
  private readonly attach: Stencil;
  private readonly detach: Stencil;
  /** The cells of the stencil, by maturity, then attach, then detach. */
  private readonly cells: number[] = [];
  private readonly corners: number[] = [];

  constructor(
    private readonly surface: Surface,
    maturities: readonly number[],
    horizon: number,
    tranche: Tranche,
  ) {
    const kink = Math.max(0, maturities.indexOf(horizon));
    this.maturity =
      tranche.maturity < horizon
        ? cubicStencil(maturities, tranche.maturity, 0, kink)
        : cubicStencil(maturities, tranche.maturity, kink);

    const position = (strike: number): number => Math.log(strike + surface.strike_offset);
    const axis = strikeAxes.get(surface) ?? surface.strikes.map(position);
    strikeAxes.set(surface, axis);
    this.attach = cubicStencil(axis, position(tranche.attach));
    this.detach = cubicStencil(axis, position(tranche.detach));

    // A tranche is symmetric in its two strikes, so a stencil may cross the diagonal.
    for (const [list, key] of [
      [this.cells, 'nodes'],
      [this.corners, 'enclosing'],
    ] as const) {
      for (const m of this.maturity[key]) {
        for (const a of this.attach[key]) {
          for (const d of this.detach[key]) list.push(cellIndex(maturities.length, m, a, d));
        }
      }
    }
    this.onNode = this.cells.length === 1;
  }

  /** Null if the surface lacks it, or a cell that it needs is empty. `transform` applies to the cells first. */
  figure(name: FigureName, transform?: (value: number) => number): Estimate | null {
    const stored = this.surface.cells[name];
    if (!stored) return null;
    const { cells } = this;
    for (let i = 0; i < cells.length; i++) {
      const value = stored[cells[i]];
      if (value === null) return null;
      values[i] = transform ? transform(value) : value;
    }
    errors.fill(0);
    let count = cells.length;
    count = collapse(count, this.detach);
    count = collapse(count, this.attach);
    collapse(count, this.maturity);
    return { value: values[0], error: SAFETY * this.surface.error_scale * errors[0] };
  }

  /** The values on the corners of the box around the spot. */
  cornerValues(stored: Cells): number[] {
    return this.corners.flatMap((cell) => stored[cell] ?? []);
  }

  byMaturity(series: readonly number[]): Estimate {
    this.maturity.nodes.forEach((node, k) => (values[k] = series[node]));
    errors.fill(0);
    collapse(this.maturity.nodes.length, this.maturity);
    return { value: values[0], error: SAFETY * this.surface.error_scale * errors[0] };
  }
}

const values = new Float64Array(64);
const errors = new Float64Array(64);

/**
 * Interpolates along the innermost axis of `values`, in place, and returns how many are left.
 * Errors add in absolute value, so that those of neighbouring lines cannot cancel.
 */
function collapse(count: number, { weights, errorWeights }: Stencil): number {
  const width = weights.length;
  for (let line = 0; line * width < count; line++) {
    let value = 0;
    let inherited = 0;
    let difference = 0;
    for (let k = 0, i = line * width; k < width; k++, i++) {
      value += weights[k] * values[i];
      inherited += Math.abs(weights[k]) * errors[i];
      difference += errorWeights[k] * values[i];
    }
    values[line] = value;
    errors[line] = inherited + Math.abs(difference);
  }
  return count / width;
}
