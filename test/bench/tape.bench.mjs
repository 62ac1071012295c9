import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import seedrandom from 'seedrandom';
import { median, report, timedCli } from './measure.mjs';

const RATINGS = ['BB', 'BB-', 'B+', 'B', 'B', 'B-', 'B-', 'CCC+'];

/** Made-up loans, the largest ten times the smallest. */
export function writeTape(folder, length) {
  const random = seedrandom('tape');
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const rows = Array.from({ length }, (_, loan) =>
    [
      `Loan ${loan}`,
      Math.round(1e6 * 10 ** random()),
      pick(RATINGS),
      pick([0.4, 0.5, 0.65]),
    ].join(),
  );
  const path = join(folder, `tape-${length}.csv`);
  writeFileSync(path, ['name,notional,rating,recovery', ...rows].join('\n'));
  return path;
}

export default function (folder) {
  const tranche = ['--maturity', '5.5', '--attach', '14%', '--detach', '18%', '--json'];
  const [small, large] = [200, 2000].map((loans) =>
    timedCli('var', '--pool', writeTape(folder, loans), ...tranche),
  );
  report('var on 200 unequal loans, all three models', small.seconds, 's', 'under 3');
  report(
    'Its standard error',
    100 * JSON.parse(small.stdout).standard_error,
    'points',
    'at most 0.5',
  );
  const tranches = join(folder, 'tranche.csv');
  writeFileSync(tranches, 'maturity,attach,detach\n5.5,14%,18%');
  const [correlated, market] = ['correlated', 'market'].map((model) => {
    const run = () =>
      timedCli(
        'batch',
        tranches,
        '--pool',
        writeTape(folder, 200),
        '--model',
        model,
        '--threads',
        '1',
      );
    return median([run(), run(), run()].map(({ seconds }) => seconds));
  });
  report('The market model alone on it, against correlated', market / correlated, '×', 'at most 2');
  report('2,000 loans against 200', large.seconds / small.seconds, '×', 'at most 12');
  report('Its peak memory', large.megabytes, 'MB', 'under 1000');
  report('  against that of 200', large.megabytes / small.megabytes, '×', 'at most 12');
  for (const paths of ['1024', '32768']) {
    const [one, two] = ['1', '2'].map((threads) =>
      timedCli(
        'var',
        '--pool',
        writeTape(folder, 200),
        ...tranche,
        '--paths',
        paths,
        '--threads',
        threads,
      ),
    );
    report(
      `Two threads against one, 200 loans, ${paths} paths`,
      one.seconds / two.seconds,
      '×',
      '1.7',
    );
  }
}
