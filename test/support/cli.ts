import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const ROOT = join(__dirname, '../..');
export const CLI = join(ROOT, 'dist/grid-builder/main.js');

/** Runs the compiled command line. */
export function cli(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  return { status, stdout, stderr };
}

export function cliJson(...args: string[]) {
  const { status, stdout, stderr } = cli(...args, '--json');
  if (status !== 0) throw new Error(`tranchevar ${args.join(' ')} failed: ${stderr}`);
  return JSON.parse(stdout);
}

/** A folder that lasts until the calling suite ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'tranchevar-test-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
