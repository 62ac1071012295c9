import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sizeTranches } from '../../src/library/sizing';
import { cliJson, scratchFolder } from '../support/cli';

const folder = scratchFolder();
const file = (name, content) => (writeFileSync(join(folder, name), content), join(folder, name));
const FUND = { cumulative_pd: '11.61%', maturity: 10 };

test('sizing on a rating scale is what the command prints', async () => {
  const data = 'Class,pd,spread\nAAA,0.12%,77\nBBB,3.42%,197\nCCC,48.22%,923\n';
  const sized = await sizeTranches(FUND, {
    loans: 50,
    scale: { data, column: ['rating=Class'] },
    target_rating: 'AAA',
    pool_spread: 287,
  });
  const flags =
    '--cumulative-pd 11.61% --maturity 10 --loans 50 --target-rating AAA --pool-spread 287';
  const scale = ['--scale', file('scale.csv', data), '--scale-column', 'rating=Class'];
  expect(sized).toStrictEqual(cliJson('size', ...flags.split(' '), ...scale));
  expect(sized.tranches.at(-1).rating).toBe('AAA');
});

test('sizing from a migration matrix is what the command prints', async () => {
  const migration = { Good: [0.9, 0.09, 0.01], Poor: [0.1, 0.8, 0.1] };
  const sized = await sizeTranches({ maturity: 2 }, { migration, grade: 'poor', target_pd: '1%' });
  const flags = '--maturity 2 --grade poor --target-pd 1% --migration'.split(' ');
  expect(sized).toStrictEqual(
    cliJson('size', ...flags, file('m.json', JSON.stringify({ migration }))),
  );
  expect(sized.pool_pd).toBeCloseTo(0.1 + 0.1 * 0.01 + 0.8 * 0.1, 9);
});

test('a target that cannot be met is a result, and no error', async () => {
  expect(await sizeTranches(FUND, { target_el: '0.01%', max_attach: '1%' })).toMatchObject({
    feasible: false,
    warnings: [expect.stringMatching('Infeasible')],
  });
});

test.each([
  [{}, 'Give one of target_el, target_pd'],
  [{ target_rating: 'AAA' }, 'target_rating needs scale'],
  [{ target_el: 0.01, grade: 'B' }, 'grade needs migration'],
])('%j is refused', async (options, message) => {
  await expect(sizeTranches(FUND, options)).rejects.toThrow(message);
});
