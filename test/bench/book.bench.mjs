import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import seedrandom from 'seedrandom';
import { report, timedCli } from './measure.mjs';

/** Rating, shortest life, margin in bp and price. */
const CLASSES = [
  ['AAA', 3, 135, 100],
  ['AA', 5, 195, 100],
  ['A', 6, 240, 99.5],
  ['BBB-', 6, 360, 99],
  ['BB-', 6.5, 630, 95],
  ['B-', 7, 870, 90],
];

/** Made-up notes, each with a life and a deal of its own, so that no two share a slice. */
export function writeNotes(folder, length) {
  const random = seedrandom('notes');
  const rows = Array.from({ length }, (_, index) => {
    const [rating, life, margin, price] = CLASSES[index % CLASSES.length];
    return [`CLO ${index}`, rating, 1e6, life + 2.5 * random(), margin, price - random()].join();
  });
  const path = join(folder, `notes-${length}.csv`);
  writeFileSync(path, ['Name,Rating,Par,WAL,Margin (bp),Price', ...rows].join('\n'));
  return path;
}

export default function (folder) {
  const [few, many] = [500, 5000].map((length) =>
    timedCli('book', writeNotes(folder, length), '--currency', 'EUR', '--threads', '2', '--json'),
  );
  report('book on 500 notes, with three models and the stresses', few.seconds, 's', 'under 15');
  report('Its peak memory', few.megabytes, 'MB', 'under 500');
  report('5,000 notes against 500: time', many.seconds / few.seconds, '×', 'at most 12');
  report('  memory', many.megabytes / few.megabytes, '×', 'at most 12');
}
