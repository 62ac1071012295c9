import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { report, timedCli, timedNode } from './measure.mjs';

export default function (folder, { release }) {
  const { seconds, megabytes } = timedCli('build', '--out', folder, '--threads', '2');
  report('Default build', seconds, 's', 'under 120');
  report('Its peak memory', megabytes, 'MB', 'under 1000');
  const gzipped = gzipSync(readFileSync(join(folder, 'grid.json')));
  report('grid.json, gzipped', gzipped.length / 1e6, 'MB', 'under 4');
  if (release) {
    const before = timedNode(
      join(release, 'dist/grid-builder/main.js'),
      'build',
      '--out',
      join(folder, 'release'),
      '--threads',
      '2',
    );
    report("Against release 0.1.0's two models", seconds / before.seconds, '×', 'at most 2');
  } else
    console.log('  Skipped the comparison with a release: give its built folder as --release.');
  const alone = timedCli('build', '--out', folder, '--threads', '1');
  report('Two threads against one', alone.seconds / seconds, '×', '1.7');
}
