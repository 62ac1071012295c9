/** The engine on worker threads. Its results do not depend on their number. */
import { isUnequal } from '../../src/credit/pool';
import type { Answer } from '../../src/grid/answer';
import type { LiveEngine } from '../../src/grid/answer-all';
import { answerLive, liveAnswer } from '../../src/grid/live';
import { chunks, groupBy } from '../../src/maths/arrays';
import { computeOnce, rerunsOf } from '../../src/risk/engine';
import { movedSlice } from '../../src/risk/excess-spread';
import { modelKey, modelSpec } from '../../src/risk/model-spec';
import type { RiskOutputs } from '../../src/risk/outputs';
import type { RiskRequest } from '../../src/risk/request';
import { joinParts, splitIntoParts } from '../../src/risk/unequal-loans/parts';
import type { Flags } from '../cli/flags';
import { type RunTask, threadCount, withThreads } from './threads';

/** For this many tranches on equal loans, starting threads costs more than it saves. */
const FEW = 16;
const REQUESTS_PER_TASK = 64;
/** Tranches times scenarios. Parts hold every date's losses at once, which takes up to 200 bytes each. */
const MOST_IN_PARTS = 500_000;

export function onThreads(flags: Flags): LiveEngine {
  return (requests, gridId) => answerLiveOnThreads(requests, gridId, flags);
}

export async function answerLiveOnThreads(
  requests: readonly RiskRequest[],
  gridId: string | null,
  flags: Flags,
): Promise<Answer[]> {
  const threads = threadCount(flags);
  const isHeavy = requests.length > FEW || requests.some(({ pool }) => isUnequal(pool));
  if (!isHeavy) return answerLive(requests, gridId);
  return withThreads(threads, 'Computing', (run) => answerWith(run, threads, requests, gridId));
}

export async function answerWith(
  run: RunTask,
  threads: number,
  requests: readonly RiskRequest[],
  gridId: string | null,
): Promise<Answer[]> {
  /** Requests on one pool stay together, to share its scenarios. */
  async function byPool(
    some: readonly RiskRequest[],
    compute: typeof onOnePool,
  ): Promise<RiskOutputs[]> {
    const groups = [...groupBy(some.keys(), (index) => modelKey(some[index])).values()];
    const results = new Array<RiskOutputs>(some.length);
    await Promise.all(
      groups
        .flatMap((group) => chunks(group, REQUESTS_PER_TASK))
        .map(async (indices) => {
          const computed = await compute(indices.map((index) => some[index]));
          indices.forEach((index, k) => (results[index] = computed[k]));
        }),
    );
    return results;
  }

  async function onOnePool(some: readonly RiskRequest[]): Promise<RiskOutputs[]> {
    const spec = modelSpec(some[0]);
    if (spec.method !== 'sampling') return run('computeRisk', some);
    const { paths, scenariosPerPath } = spec.detail;
    if (some.length * paths * scenariosPerPath > MOST_IN_PARTS) return run('computeRisk', some);
    const tasks = splitIntoParts(
      spec,
      some.map(({ tranche, assumptions }) => movedSlice(tranche, assumptions)),
      threads,
    );
    const parts = await Promise.all(tasks.map((task) => run('computePart', task)));
    return computeOnce(some, () => joinParts(spec, parts));
  }

  async function toTarget(some: readonly RiskRequest[]): Promise<RiskOutputs[]> {
    const results = await onOnePool(some);
    for (let reruns; (reruns = rerunsOf(some, results)).length > 0;) {
      const again = await byPool(reruns, onOnePool);
      reruns.forEach(({ index }, k) => (results[index] = again[k]));
    }
    return results;
  }

  return (await byPool(requests, toTarget)).map((outputs, index) =>
    liveAnswer(requests[index], outputs, gridId),
  );
}
