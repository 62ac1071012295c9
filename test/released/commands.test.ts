import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { csvTable, departures, tableDepartures } from './departures';
import { inputFolder, readJson, RECORDS, runIn } from './records';

const folder = inputFolder();

test.each(readdirSync(join(RECORDS, 'commands')))('%s is as released', (name) => {
  const { args, output, warnings, files = {} } = readJson(RECORDS, 'commands', name);
  const run = runIn(folder, args);
  const written = Object.keys(files).map((path) => [path, readJson(folder, path)]);

  expect([
    ...(args.includes('--csv')
      ? tableDepartures(csvTable(output), csvTable(run.stdout))
      : departures(output, JSON.parse(run.stdout))),
    ...departures(
      { warnings, files },
      { warnings: run.warnings, files: Object.fromEntries(written) },
    ),
  ]).toEqual([]);
});
