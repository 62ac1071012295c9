import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { Bench } from 'tinybench';

const CLI = join(import.meta.dirname, '../../dist/grid-builder/main.js');
const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error("maxRSS",process.resourceUsage().maxRSS))';

/** Runs Node afresh, and gives its output, wall time and peak memory. */
export function timedNode(...args) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', REPORT_MEMORY, ...args],
    {
      encoding: 'utf8',
      maxBuffer: 1 << 28,
      // Extra certificates would slow an empty process too, and flatter the start-up ratio.
      env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
    },
  );
  if (status !== 0) throw new Error(stderr);
  const kilobytes = Number([...stderr.matchAll(/maxRSS (\d+)/g)].at(-1)[1]);
  return { stdout, seconds: (performance.now() - start) / 1000, megabytes: kilobytes / 1024 };
}

export const timedCli = (...args) => timedNode(CLI, ...args);

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function report(what, value, unit, target = '') {
  const figure = `${Number(value.toPrecision(3))} ${unit}`;
  console.log(`  ${what.padEnd(58)}${figure.padEnd(20)}${target && `target: ${target}`}`);
}

export function once(work) {
  const start = performance.now();
  const result = work();
  return { result, milliseconds: performance.now() - start };
}

/** After a warm-up, so that the code is compiled. */
export function medianMilliseconds(work) {
  const bench = new Bench({
    time: 1500,
    iterations: 7,
    warmupTime: 700,
    warmupIterations: 2,
    throws: true,
  });
  return bench.add('work', work, { async: false }).runSync()[0].result.latency.p50;
}
