import { isUnequal } from '../src/credit/pool';
import type { Answer } from '../src/grid/answer';
import { answerLive } from '../src/grid/live';
import { chunks, groupBy } from '../src/maths/arrays';
import { modelKey } from '../src/risk/model-spec';
import type { RiskRequest } from '../src/risk/request';
import type { Flags } from './flags';
import { mapOnThreads, threadCount } from './threads';

/** For this many tranches on equal loans, starting threads costs more than it saves. */
const FEW = 16;
const REQUESTS_PER_TASK = 64;

/** Requests on one pool go to a thread together, to share its scenarios. */
export async function answerLiveOnThreads(
  requests: readonly RiskRequest[],
  gridId: string | null,
  flags: Flags,
): Promise<Answer[]> {
  threadCount(flags);
  const isHeavy = requests.length > FEW || requests.some(({ pool }) => isUnequal(pool));
  if (!isHeavy) return answerLive(requests, gridId);

  const byPool = groupBy(requests.keys(), (index) => modelKey(requests[index]));
  const tasks = [...byPool.values()].flatMap((indices) => chunks(indices, REQUESTS_PER_TASK));
  const inputs = tasks.map((task) => ({ requests: task.map((index) => requests[index]), gridId }));
  const results = await mapOnThreads('answerChunk', inputs, 'Computing', flags);

  const answers = new Array<Answer>(requests.length);
  tasks.forEach((task, t) => task.forEach((index, k) => (answers[index] = results[t][k])));
  return answers;
}
