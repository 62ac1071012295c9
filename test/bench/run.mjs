// Runs the benchmarks named on the command line, or all, and prints each figure beside its target.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';

const all = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith('.bench.mjs'))
  .map((file) => file.replace('.bench.mjs', ''));
const { values: options, positionals: asked } = parseArgs({
  options: {
    quantlib: { type: 'string' },
    cdx: { type: 'string' },
    release: { type: 'string' },
    small: { type: 'boolean' },
  },
  allowPositionals: true,
});
const unknown = asked.filter((name) => !all.includes(name));
if (unknown.length > 0) {
  console.error(`No benchmark ${unknown.join(', ')}. Choose from ${all.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
const folder = mkdtempSync(join(tmpdir(), 'tranchevar-bench-'));
try {
  for (const name of asked.length > 0 ? asked : all) {
    console.log(`\n${name}`);
    await (await import(`./${name}.bench.mjs`)).default(folder, options);
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
