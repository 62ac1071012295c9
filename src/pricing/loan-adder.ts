import { Counts } from '../maths/counts';
import type { LossLattice } from './loss-lattice';
import type { LoanKind } from './pricing-pool';

/** From this many like loans, one binomial is quicker than adding each. */
const MANY = 8;

/** Adds independent loans to a loss distribution, in place and by the quickest route. */
export class LoanAdder {
  private readonly losses: readonly (number | Counts)[];
  private readonly top: number;
  private readonly term: Counts;
  private readonly sum: Counts;

  constructor(kinds: readonly LoanKind[], lattice: LossLattice) {
    this.losses = kinds.map((kind) => lattice.lossOf(kind));
    this.top = lattice.top;
    this.term = new Counts(Math.max(lattice.top, ...kinds.map(({ names }) => names.length)));
    this.sum = new Counts(lattice.top);
  }

  /** `count` loans of the pool's kind number `kind`. */
  add(total: Counts, kind: number, pd: number, count: number): void {
    const { term, top } = this;
    const loss = this.losses[kind];
    if (pd === 0) return;
    if (typeof loss !== 'number') {
      term.clear();
      term.addSplit(0, 1 - pd);
      term.addScaled(loss, pd);
      for (let loan = 0; loan < count; loan++) this.addTerm(total);
    } else if (loss === 1 && count >= MANY) {
      term.setBinomial(count, pd);
      this.addTerm(total);
    } else {
      for (let loan = 0; loan < count; loan++) total.addLoss(pd, loss, top);
    }
  }

  private addTerm(total: Counts): void {
    this.sum.setSum(this.term, total, this.top);
    total.setTo(this.sum);
  }
}
