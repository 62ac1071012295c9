import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FULL_SIZE } from './size';
import { type Run, useWarmCli } from './warm-cli';

export const ROOT = join(__dirname, '../..');
export const CLI = join(ROOT, 'dist/grid-builder/main.js');

const runWarm = useWarmCli(CLI);

/** Runs the compiled command line in a process of its own, as a user does. */
export function spawnCli(args: string[], { cwd = process.cwd(), main = CLI } = {}): Run {
  const { status, stdout, stderr } = spawnSync(process.execPath, [main, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  return { status, stdout, stderr };
}

/** The suite's warm process has one worker thread, so a command that counts its threads is spawned. */
export function cliIn(cwd: string, ...args: string[]): Run {
  return FULL_SIZE || args.includes('--threads') ? spawnCli(args, { cwd }) : runWarm(args, cwd);
}

export const cli = (...args: string[]) => cliIn(process.cwd(), ...args);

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
