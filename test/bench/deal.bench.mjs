import { join } from 'node:path';
import { report, timedCli } from './measure.mjs';

const CLO = join(import.meta.dirname, '../../assets/examples/deals/clo.yaml');

export default function () {
  const run = (...flags) => timedCli('deal', CLO, '--json', ...flags);
  const usual = run('--no-var');
  report('100,000 paths of a 200-loan, 10-year quarterly CLO', usual.seconds, 's', 'under 10');
  report('The same with its one-year VaRs', run().seconds, 's');
  report('Peak memory without them', usual.megabytes, 'MB');
  report('  at 1,000,000 paths', run('--no-var', '--paths', '1000000').megabytes, 'MB', 'flat');
}
