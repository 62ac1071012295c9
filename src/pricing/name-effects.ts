/**
 * What each loan alone does to an expected payoff, for all loans at about ten times one price.
 *
 * Given the factors, the payoff is linear in a loan's PD, with the slope that its default adds to
 * the other loans' loss. Halving the pool again and again gives every "all but one" distribution.
 */
import { Counts } from '../maths/counts';
import type { PoolLoss } from './pool-loss';
import { type LoanKind, pdBy } from './pricing-pool';

/** By variant, then kind: the change in the payoff's mean when one loan has that variant's PD. */
export function nameEffects(
  poolLoss: PoolLoss,
  date: number,
  payoff: Float64Array,
  variants: readonly ((kind: LoanKind) => number)[],
): number[][] {
  const { pool, states, sectors, adder, lattice } = poolLoss;
  const thresholds = poolLoss.thresholds((kind) => pdBy(kind, date));
  const changed = variants.map((variant) => poolLoss.thresholds(variant));
  const effects = variants.map(() => pool.kinds.map(() => 0));
  const levels = Array.from(
    { length: Math.ceil(Math.log2(pool.kinds.length)) + 1 },
    () => new Counts(lattice.top),
  );

  for (const state of states) {
    for (const sector of sectors) {
      const otherSectors = poolLoss.given(
        state,
        thresholds,
        sectors.filter((each) => each !== sector),
      );
      for (const { x, weight } of sector.nodes) {
        const visit = (members: readonly number[], depth: number): void => {
          const others = levels[depth];
          if (others.first === lattice.top) return;
          if (members.length > 1) {
            const halves = [
              members.slice(0, members.length >> 1),
              members.slice(members.length >> 1),
            ];
            for (const side of [0, 1]) {
              levels[depth + 1].setTo(others);
              poolLoss.addLoans(levels[depth + 1], halves[1 - side], thresholds, state, x);
              visit(halves[side], depth + 1);
            }
            return;
          }
          const [k] = members;
          const pd = poolLoss.conditionalPd(k, thresholds[k], state, x);
          adder.add(others, k, pd, pool.kinds[k].names.length - 1);
          const ifSurvives = others.mean(payoff);
          adder.add(others, k, 1, 1);
          const slope = state.weight * weight * (others.mean(payoff) - ifSurvives);
          changed.forEach((each, v) => {
            effects[v][k] += slope * (poolLoss.conditionalPd(k, each[k], state, x) - pd);
          });
        };
        levels[0].setTo(otherSectors);
        visit(sector.members, 0);
      }
    }
  }
  return effects;
}
