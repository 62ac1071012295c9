import { generateKeyPairSync } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeNotes } from './book.bench.mjs';
import { report, timedCli } from './measure.mjs';

const THREADS = ['--threads', '2'];

/** Every step runs. Since last quarter, some notes' sizes and one assumption have changed. */
export default function (scratch, { small }) {
  const folder = join(scratch, 'quarter');
  mkdirSync(folder);
  const write = (name, text) => (writeFileSync(join(folder, name), text), join(folder, name));
  const count = small ? 6 : 500;
  const notes = writeNotes(folder, count);
  const resize = (from, to) => writeFileSync(notes, readFileSync(notes, 'utf8').replace(from, to));
  const { privateKey } = generateKeyPairSync('ed25519');
  write('team.key', privateKey.export({ type: 'pkcs8', format: 'pem' }));
  const shared = {
    model: 'market',
    excess_spread: '0.6%',
    ...(small && { loans: 20, pd: '3%', spread_volatility: 100, pd_shape: 1.1, validate: false }),
    sign: 'team.key',
    book: { notes, currency: 'EUR' },
    site: 'https://addin.example.com/',
  };

  const first = write(
    'first.json',
    JSON.stringify({ ...shared, label: 'Q1', as_of: '2026-12-31' }),
  );
  const last = join(folder, 'Q1');
  const build = timedCli('build', '--config', first, '--out', last, ...THREADS);
  timedCli('book', notes, '--config', first, '--currency', 'EUR', '--out', last, ...THREADS);

  resize(/(?<=,BBB-,)1000000/g, '1500000');
  const next = { label: 'Q2', as_of: '2027-03-31', last_quarter: 'Q1', market_recovery: '60%' };
  const file = write('second.json', JSON.stringify({ ...shared, ...next }));
  const run = () => timedCli('quarter', file, ...THREADS);
  const whole = run();
  const unchanged = run();
  resize(/(?<=,AA,)1000000/g, '2000000');
  const rerun = run();

  report("The grid's build", build.seconds, 's');
  report(`A quarter with ${count} notes`, whole.seconds, 's');
  report('  against the build', whole.seconds / build.seconds, '×', 'at most 3');
  report('  its peak memory', whole.megabytes, 'MB');
  report('Again, with nothing changed', unchanged.seconds, 's');
  report('Again, with only the holdings changed', rerun.seconds, 's', 'at most 30');
}
