/** The records of release 0.1.0, and a place to repeat its runs. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { cliIn, ROOT, scratchFolder, spawnCli } from '../support/cli';
import { csvTable, departures, tableDepartures } from './departures';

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

export const without = (object: object, ...keys: string[]) =>
  Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key)));

/** How a repeat of the run in commands/`name` breaks its record. */
export function repeatCommand(folder: string, name: string): string[] {
  const { args, output, warnings, files = {} } = readJson(RECORDS, 'commands', name);
  const run = runIn(folder, args);
  const written = Object.keys(files).map((path) => [path, readJson(folder, path)]);
  return [
    ...(args.includes('--csv')
      ? tableDepartures(csvTable(output), csvTable(run.stdout))
      : departures(output, JSON.parse(run.stdout))),
    ...departures(
      { warnings, files },
      { warnings: run.warnings, files: Object.fromEntries(written) },
    ),
  ];
}
