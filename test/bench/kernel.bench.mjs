// The kernel that adds a loan's loss to a distribution: WebAssembly SIMD against its TypeScript twin.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import asc from 'assemblyscript/asc';
import { chromium } from 'playwright-core';
import { Counts } from '../../dist/src/maths/counts.js';
import { findChromium } from '../e2e/support/find-chromium.js';
import { once, report } from './measure.mjs';

const bytes = JSON.parse(
  readFileSync(join(import.meta.dirname, '../../src/maths/blend.wasm.json')),
);

/** Nanoseconds a point, on 360 points. Runs in Node or in the page. */
function timeBoth([bytes, twinSource]) {
  const { blend, memory } = new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(bytes)))
    .exports;
  const twin = new Function(`return ${twinSource}`)();
  const mass = new Float64Array(memory.buffer, 0, 400).fill(1);
  const time = (add) => {
    const start = performance.now();
    for (let round = 0; round < 1e6; round++) add(4 + (round & 31));
    return (performance.now() - start) / 360;
  };
  return [
    time((shift) => twin(mass, 40, 399, shift, 0.5, 0.25, 0.25)),
    time((shift) => blend(40, 399, shift, 0.5, 0.25, 0.25)),
  ];
}

/** GFLOP/s of 128-bit multiplies and adds on registers alone, in twelve independent chains. */
async function peakOfOneCore() {
  const chains = [...'abcdefghijkl'];
  const source = `export function spin(rounds: i32, x: f64): f64 {
    const step = f64x2.splat(x);
    ${chains.map((name, k) => `let ${name} = f64x2.splat(x + ${k});`).join('')}
    while (rounds--) { ${chains.map((name) => `${name} = f64x2.add(f64x2.mul(${name}, step), step);`).join('')} }
    return ${chains.map((name) => `f64x2.extract_lane(${name}, 0)`).join(' + ')};
  }`;
  const { binary } = await asc.compileString(source, {
    enable: ['simd'],
    optimizeLevel: 3,
    runtime: 'stub',
  });
  const { spin } = new WebAssembly.Instance(new WebAssembly.Module(binary)).exports;
  const fastest = Math.min(
    ...Array.from({ length: 8 }, () => once(() => spin(5e7, 0.5)).milliseconds),
  );
  return (4 * chains.length * 50) / fastest;
}

export default async function () {
  report('One core, in WebAssembly, with no memory access', await peakOfOneCore(), 'GFLOP/s');
  const input = [bytes, String(new Counts(0).blend)];
  const browser = await chromium.launch({ executablePath: findChromium() });
  const inChromium = await (
    await browser.newPage()
  )
    .evaluate(timeBoth, input)
    .finally(() => browser.close());
  for (const [host, [twin, simd]] of Object.entries({
    Node: timeBoth(input),
    Chromium: inChromium,
  })) {
    report(`${host}: TypeScript`, twin, 'ns a point');
    report(`${host}: SIMD`, simd, 'ns a point');
    report('  at five operations a point', 5 / simd, 'GFLOP/s');
  }
}
