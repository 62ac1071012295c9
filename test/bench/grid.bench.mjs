import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { report, timedCli } from './measure.mjs';

export default function (folder) {
  const { seconds, megabytes } = timedCli('build', '--out', folder, '--threads', '2');
  report('Default build', seconds, 's', 'under 120');
  report('Its peak memory', megabytes, 'MB', 'under 1000');
  const gzipped = gzipSync(readFileSync(join(folder, 'grid.json')));
  report('grid.json, gzipped', gzipped.length / 1e6, 'MB', 'under 3');
  const alone = timedCli('build', '--out', folder, '--threads', '1');
  report('Two threads against one', alone.seconds / seconds, '×', '1.7');
}
