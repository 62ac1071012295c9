/** How much of a change in a VaR is due to each assumption. */
import { type AssumptionName, changedAssumptions } from '../credit/assumptions';
import { usesAssumption } from '../credit/assumptions-in-force';
import { poolKey } from '../credit/pool';
import type { RiskRequest } from '../risk/request';

/** `pool` is a change in a named pool's loans. */
export type Cause = AssumptionName | 'pool';

export interface AttributionPlan {
  /** The same tranche with some causes applied and others not. */
  readonly requests: readonly RiskRequest[];
  /** From their final VaRs. The effects sum to the VaR with all causes less that with none. */
  effects(vars: readonly number[]): Partial<Record<Cause, number>>;
}

/** Beyond this many causes, every order would take too many runs. */
const MOST_FOR_ALL_ORDERS = 5;

/**
 * Applies the causes one at a time, and averages each one's effect over the orders of doing so.
 * Over all orders that is the Shapley value; with many causes, one order and its reverse are used.
 * An assumption that the model does not use is no cause, and costs no run.
 */
export function planAttribution(before: RiskRequest, after: RiskRequest): AttributionPlan {
  const causes: Cause[] = changedAssumptions(before.assumptions, after.assumptions).filter(
    (name) => actsIn(before, name) || actsIn(after, name),
  );
  if (poolKey(before.pool) !== poolKey(after.pool)) causes.push('pool');
  const orders =
    causes.length <= MOST_FOR_ALL_ORDERS ? permutations(causes) : [causes, causes.toReversed()];

  const requests: RiskRequest[] = [];
  const indices = new Map<string, number>();
  const indexOf = (applied: readonly Cause[]): number => {
    const modelled = applied.includes('model') ? after : before;
    const key = applied
      .filter((cause) => actsIn(modelled, cause))
      .sort()
      .join();
    if (!indices.has(key)) indices.set(key, requests.push(withCauses(before, after, applied)) - 1);
    return indices.get(key) as number;
  };
  const steps = orders.flatMap((order) =>
    order.map((cause, k) => ({
      cause,
      from: indexOf(order.slice(0, k)),
      to: indexOf(order.slice(0, k + 1)),
    })),
  );
  return {
    requests,
    effects(vars) {
      const effects = Object.fromEntries(causes.map((cause) => [cause, 0]));
      for (const { cause, from, to } of steps)
        effects[cause] += (vars[to] - vars[from]) / orders.length;
      return effects;
    },
  };
}

function actsIn({ assumptions }: RiskRequest, cause: Cause): boolean {
  return cause === 'pool' || usesAssumption(assumptions.model, cause);
}

function withCauses(
  before: RiskRequest,
  after: RiskRequest,
  applied: readonly Cause[],
): RiskRequest {
  const changes = applied.flatMap((cause) =>
    cause === 'pool' ? [] : [[cause, after.assumptions[cause]] as const],
  );
  return {
    pool: applied.includes('pool') ? after.pool : before.pool,
    tranche: before.tranche,
    assumptions: { ...before.assumptions, ...Object.fromEntries(changes) },
  };
}

function permutations<Item>(items: readonly Item[]): Item[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((item, index) =>
    permutations(items.toSpliced(index, 1)).map((rest) => [item, ...rest]),
  );
}
