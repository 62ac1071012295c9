import { median, report, timedCli, timedNode } from './measure.mjs';

const seconds = (run) => median(Array.from({ length: 15 }, () => run().seconds));

export default function () {
  const empty = seconds(() => timedNode('-e', '0'));
  report('An empty Node process', 1000 * empty, 'ms');
  report(
    'Start-up, as far as var --help',
    seconds(() => timedCli('var', '--help')) / empty,
    '×',
    'at most 3',
  );
  const price = 'price --hazard 1% --maturity 5 --attach 3% --detach 6%'.split(' ');
  report('A whole price command, with its engine', seconds(() => timedCli(...price)) / empty, '×');
}
