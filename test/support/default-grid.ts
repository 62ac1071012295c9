import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { cliJson, ROOT } from './cli';

const CACHE = join(ROOT, 'node_modules/.cache/tranchevar');
const ENGINE = ['maths', 'credit', 'risk', 'grid'].map((layer) => join(ROOT, 'dist/src', layer));

function engineFingerprint() {
  const hash = createHash('sha256');
  for (const folder of ENGINE) {
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
    for (const file of files.filter((name) => name.endsWith('.js'))) {
      hash.update(readFileSync(join(folder, file)));
    }
  }
  return hash.digest('hex').slice(0, 16);
}

/** The default build's grid.json, built once for each state of the compiled engine. */
export function defaultGridPath() {
  if (process.env.TRANCHEVAR_TEST_GRID) return process.env.TRANCHEVAR_TEST_GRID;
  const folder = join(CACHE, engineFingerprint());
  const grid = join(folder, 'grid.json');
  if (!existsSync(grid)) {
    rmSync(CACHE, { recursive: true, force: true });
    mkdirSync(CACHE, { recursive: true });
    cliJson('build', '--out', folder);
  }
  return grid;
}
