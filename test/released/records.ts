/** The records of release 0.1.0, and a place to repeat its runs. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { cliIn, ROOT, scratchFolder, spawnCli } from '../support/cli';

export const RECORDS = join(ROOT, 'test/fixtures/released/0.1.0');

export const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** A scratch folder that holds the recorded inputs, unzipped. */
export function inputFolder() {
  const folder = scratchFolder();
  for (const name of readdirSync(join(RECORDS, 'inputs'))) {
    const bytes = readFileSync(join(RECORDS, 'inputs', name));
    const content = name.endsWith('.gz') ? gunzipSync(bytes) : bytes;
    writeFileSync(join(folder, name.replace(/\.gz$/, '')), content);
  }
  return folder;
}

/** Paths are relative to `folder`, so that those in the output are the same on every run. */
export function runIn(folder: string, args: string[], main?: string) {
  const { status, stdout, stderr } = main
    ? spawnCli(args, { cwd: folder, main })
    : cliIn(folder, ...args);
  if (status !== 0) throw new Error(`tranchevar ${args.join(' ')} exited ${status}: ${stderr}`);
  return { stdout, warnings: stderr.split('\n').filter((line) => line.startsWith('warning: ')) };
}
