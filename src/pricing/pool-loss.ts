/**
 * A finite pool's loss distribution at any date. Given the factors, loans are added one by one
 * (Andersen, Sidenius and Basu, 2003); each sector is averaged over its own factor, sectors are
 * convolved, and the whole is averaged over the copula's states.
 */
import { type Copula, copulaOf } from '../credit/copulas';
import { FACTOR_REACH, resolvingStep } from '../credit/factor-model';
import {
  coarsestStep,
  defaultThreshold,
  type FactorState,
  factorStates,
  regimeNodes,
} from '../credit/factor-states';
import { groupBy } from '../maths/arrays';
import { Counts } from '../maths/counts';
import { normalNodes, type QuadratureNode } from '../maths/quadrature';
import { workbench } from '../maths/simd-counts';
import { LoanAdder } from './loan-adder';
import { type LossLattice, lossLattice } from './loss-lattice';
import { type LoanKind, meanOver, pdBy, type PricingPool } from './pricing-pool';

/** The kinds that share a sector's factor, as indices into the pool's, and that factor's nodes. */
export interface Sector {
  readonly members: readonly number[];
  readonly nodes: readonly QuadratureNode[];
}

/** Of an outcome and its state together, so an unlikely state keeps fewer outcomes. */
const NEGLIGIBLE = 1e-14;
const NO_FACTOR = [{ x: 0, weight: 1 }];

export class PoolLoss {
  readonly lattice: LossLattice;
  readonly states: readonly FactorState[];
  readonly sectors: readonly Sector[];
  readonly adder: LoanAdder;
  private readonly copula: Copula;
  private readonly buffers: Counts[];

  /** Losses beyond `reach` are not told apart. `refinement` divides quadrature's steps. */
  constructor(
    readonly pool: PricingPool,
    reach: number,
    refinement = 1,
  ) {
    const { kinds } = pool;
    const copula = (this.copula = copulaOf(pool.copula));
    const stepFor = (
      members: readonly LoanKind[],
      variance: (kind: LoanKind) => number,
    ): number => {
      const part = { ...pool, kinds: members };
      const loans = meanOver(part, () => 1) ** 2 / meanOver(part, ({ share }) => share);
      const steepest = Math.max(...members.map(variance));
      return Math.min(
        coarsestStep(copula) / Math.max(1, refinement),
        resolvingStep(steepest, loans) / refinement,
      );
    };
    const loans = kinds.reduce((sum, kind) => sum + kind.names.length, 0);
    const regimes = regimeNodes(
      copula,
      meanOver(pool, (kind) => kind.correlation),
      loans,
    );
    const step = stepFor(
      kinds,
      (kind) => copula.steepness(kind.correlation) / (1 - kind.sectorVariance),
    );
    this.states = factorStates(copula, regimes, step);

    this.sectors = [...groupBy(kinds.keys(), (k) => kinds[k].sector)].map(([number, members]) => {
      const ownStep = stepFor(
        members.map((k) => kinds[k]),
        (kind) => kind.sectorVariance / (1 - kind.correlation),
      );
      return { members, nodes: number === null ? NO_FACTOR : normalNodes(ownStep, FACTOR_REACH) };
    });
    this.lattice = lossLattice(pool, reach);
    this.adder = new LoanAdder(kinds, this.lattice);
    this.buffers = Array.from({ length: 4 }, () => new Counts(this.lattice.top));
  }

  distribution(date: number): Counts {
    const thresholds = this.thresholds((kind) => pdBy(kind, date));
    const mixture = new Counts(this.lattice.top);
    for (const state of this.states) {
      mixture.addScaled(this.given(state, thresholds, this.sectors), state.weight);
    }
    return mixture;
  }

  /** Each kind's default threshold, at these PDs. */
  thresholds(pdOf: (kind: LoanKind) => number): number[] {
    let last = { pd: NaN, correlation: NaN, threshold: NaN };
    return this.pool.kinds.map((kind) => {
      const [pd, correlation] = [pdOf(kind), kind.correlation];
      if (pd !== last.pd || correlation !== last.correlation) {
        last = {
          pd,
          correlation,
          threshold: defaultThreshold(this.copula, this.states, correlation, pd),
        };
      }
      return last.threshold;
    });
  }

  conditionalPd(k: number, threshold: number, state: FactorState, sectorFactor: number): number {
    const { correlation, sectorVariance } = this.pool.kinds[k];
    if (sectorVariance === 0) {
      return this.copula.conditionalPd(state.regime * threshold, correlation, state.factor);
    }
    const total = correlation + sectorVariance;
    const both =
      Math.sqrt(correlation / total) * state.factor +
      Math.sqrt(sectorVariance / total) * sectorFactor;
    return this.copula.conditionalPd(threshold, total, both);
  }

  /** The loss of some sectors in one state. The next call overwrites it. */
  given(state: FactorState, thresholds: readonly number[], sectors: readonly Sector[]): Counts {
    const [atNode, ofSector] = this.buffers;
    let [, , total, spare] = this.buffers;
    total.setCertain(0);
    for (const { members, nodes } of sectors) {
      if (nodes === NO_FACTOR) {
        this.addLoans(total, members, thresholds, state, 0);
        continue;
      }
      ofSector.clear();
      for (const { x, weight } of nodes) {
        atNode.setCertain(0);
        this.addLoans(atNode, members, thresholds, state, x);
        ofSector.addScaled(atNode, weight);
      }
      spare.setSum(total, ofSector, this.lattice.top);
      [total, spare] = [spare, total];
    }
    return total;
  }

  addLoans(
    loss: Counts,
    members: readonly number[],
    thresholds: readonly number[],
    state: FactorState,
    sectorFactor: number,
  ): void {
    const sum = workbench();
    sum.setTo(loss);
    sum.negligible = Math.min(1e-6, NEGLIGIBLE / state.weight);
    for (const k of members) {
      if (sum.first === this.lattice.top) break;
      const pd = this.conditionalPd(k, thresholds[k], state, sectorFactor);
      this.adder.add(sum, k, pd, this.pool.kinds[k].names.length);
    }
    loss.setTo(sum);
  }
}
