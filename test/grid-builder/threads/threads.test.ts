import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../../support/cli';
import { request } from '../../support/engine';

test('bad input that a worker thread finds is still an InputError', () => {
  const positions = ['B', 'BB'].map((rating) => ({
    notional: 1,
    deal: 'x',
    request: request(rating, 5, 0, 0.1),
  }));
  const script = `require(${JSON.stringify(join(ROOT, 'dist/grid-builder/threads/threads.js'))})
    .mapOnThreads('portfolioVar', [${JSON.stringify(positions)}], 'Test', {})
    .catch((error) => console.log(error.name, error.message));`;
  const { stdout } = spawnSync(process.execPath, ['-e', script], { encoding: 'utf8' });
  expect(stdout).toMatch(/^InputError deal "x" has holdings on different pools/);
});
