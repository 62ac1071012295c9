/** A distribution in WebAssembly's memory, where kernels/blend.ts adds losses with SIMD. */
import bytes from './blend.wasm.json';
import { Counts } from './counts';

/** One page of that memory. */
const CAPACITY = 8191;

/** The little of WebAssembly that is used here; Node's types do not declare it. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => {
    exports: { memory: { buffer: ArrayBuffer }; blend: (...args: number[]) => void };
  };
};

/** Null where WebAssembly or its SIMD is missing or forbidden. */
export function simdCounts(): Counts | null {
  try {
    const { memory, blend } = new WebAssembly.Instance(
      new WebAssembly.Module(Uint8Array.from(bytes)),
    ).exports;
    return new Counts(
      CAPACITY,
      new Float64Array(memory.buffer, 0, CAPACITY + 1),
      (_, low, high, shift, stay, near, far) => blend(low, high, shift, stay, near, far),
    );
  } catch {
    return null;
  }
}

let shared: Counts | undefined;

/** One for the thread: copy in, add losses, and copy out. The results are the same either way. */
export function workbench(): Counts {
  return (shared ??= simdCounts() ?? new Counts(CAPACITY));
}
