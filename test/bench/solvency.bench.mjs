import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import seedrandom from 'seedrandom';
import { report, timedCli } from './measure.mjs';

export function writeHoldings(folder, length) {
  const random = seedrandom('holdings');
  const rows = Array.from({ length }, (_, index) => {
    const attach = 0.3 * random();
    const rating = ['BBB', 'BB', 'BB-', 'B+', 'B', 'B-', 'CCC+'][index % 7];
    return [
      1e6,
      rating,
      1 + 9 * random(),
      attach,
      attach + 0.02 + 0.1 * random(),
      'BBB',
      0.25,
    ].join();
  });
  const path = join(folder, 'holdings.csv');
  writeFileSync(
    path,
    ['notional,rating,maturity,attach,detach,tranche rating,rate duration', ...rows].join('\n'),
  );
  return path;
}

export default function (folder) {
  const [few, many] = [50, 500].map((length) =>
    timedCli('solvency', writeHoldings(folder, length), '--out', folder),
  );
  report('solvency on 500 holdings, each its own deal', many.seconds, 's', 'under 30');
  reportScaling('500 holdings against 50', few, many);
  const batch = (length) => timedCli('batch', writeHoldings(folder, length), '--json');
  reportScaling('batch, 2,000 live cells against 200', batch(200), batch(2000));
}

function reportScaling(what, few, many) {
  report(`${what}: time`, many.seconds / few.seconds, '×', 'at most 12');
  report('  memory', many.megabytes / few.megabytes, '×', 'at most 12');
}
