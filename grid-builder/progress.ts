import { Presets, SingleBar } from 'cli-progress';

export interface Progress {
  readonly advance: (steps?: number) => void;
  readonly stop: () => void;
}

/** A bar on standard error; in a log, a line every ten seconds. */
export function startProgress(task: string, steps: number): Progress {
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
  bar.start(steps, 0);
  return { advance: (done = 1) => bar.increment(done), stop: () => bar.stop() };
}
