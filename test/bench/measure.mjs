import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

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
  console.log(`  ${what.padEnd(58)}${figure.padEnd(16)}${target && `target: ${target}`}`);
}
