// Compiles the WebAssembly kernel into a list of bytes that tsc and webpack can both import.
import { readFileSync, statSync, writeFileSync } from 'node:fs';

const [SOURCE, OUTPUT] = ['kernels/blend.ts', 'src/maths/blend.wasm.json'];
const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (modified(OUTPUT) <= modified(SOURCE)) {
  const { default: asc } = await import('assemblyscript/asc');
  const options = { enable: ['simd'], optimizeLevel: 3, runtime: 'stub', initialMemory: 1 };
  const { binary, error, stderr } = await asc.compileString(readFileSync(SOURCE, 'utf8'), options);
  if (error) throw new Error(stderr.toString());
  writeFileSync(OUTPUT, JSON.stringify([...binary]));
}
