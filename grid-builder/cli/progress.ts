import { Presets, SingleBar } from 'cli-progress';

export interface Progress {
  /** There is one more step to do. */
  readonly expect: () => void;
  readonly advance: () => void;
  readonly stop: () => void;
}

/** A bar on standard error; in a log, a line every ten seconds. */
export function startProgress(task: string): Progress {
  const bar = new SingleBar(
    {
      format: `${task} {bar} {percentage}% ({duration_formatted})`,
      stream: process.stderr,
      barsize: 30,
      noTTYOutput: true,
      notTTYSchedule: 10_000,
      linewrap: true,
    },
    Presets.shades_classic,
  );
  let steps = 0;
  return {
    expect: () => (steps++ === 0 ? bar.start(1, 0) : bar.setTotal(steps)),
    advance: () => bar.increment(),
    stop: () => bar.stop(),
  };
}
