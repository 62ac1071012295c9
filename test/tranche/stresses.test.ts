import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bookRisk, trancheVar } from '../../src';
import { cli, scratchFolder } from '../support/cli';
import { expectWithin } from '../support/engine';

const TRANCHE = { rating: 'B', maturity: 4, attach: '12%', detach: '16%' };
const TERMS = { loans: 40, excess_spread: '0.6%' };
const folder = scratchFolder();

test("a stress is the market model's whichever is chosen, and is a book's for that note", async () => {
  const stress = ['2008', { name: 'Mine', defaults: '8%', spreads: 2 }];
  const [published, market] = await Promise.all(
    ['published', 'market'].map((model) =>
      trancheVar(TRANCHE, { ...TERMS, coupon: '6%', price: '95%', model, stress }),
    ),
  );
  expect(published.stress_model).toBe('market');
  expect(published.stresses).toEqual(market.stresses);

  const list = 'Name,Rating,Par,WAL,Attach,Detach,Margin,Price\nElm E,BB,100,4,12%,16%,6%,95';
  const { stresses } = await bookRisk(list, { ...TERMS, currency: 'EUR', stress });
  for (const name of ['2008', 'Mine']) {
    expectWithin(100 * market.stresses[name].return, stresses[name].return, 1e-9);
  }
});

test('a tranche with no fair spread has no stress return', async () => {
  const doomed = { rating: '99%', maturity: 5, attach: 0, detach: '0.1%' };
  const { stresses } = await trancheVar(doomed, { stress: '2008' });
  expect(stresses['2008']).toMatchObject({ default_rate: 0.0409, return: null, carry: null });
});

test.each([
  [{ config: 'upper-bound' }, ['stress: defaults=9.14%']],
  [{ config: 'crisis-2008', pd: { B: '5%' } }, ['stress: 2008']],
  [{ config: 'report' }, []],
  [{ pd: { B: '4.09%' } }, []],
])('with %j, the warnings point to %j', async (options, pointers) => {
  const { warnings } = await trancheVar(TRANCHE, { ...TERMS, ...options });
  expect(warnings.flatMap((warning) => warning.match(/stress: .*(?=\.$)/) ?? [])).toEqual(pointers);
});

test("var prints a configuration's stresses and the flags', with their terms", () => {
  const config = join(folder, 'crisis.yaml');
  writeFileSync(
    config,
    'extends: crisis-2008\nloans: 40\nstresses:\n  Slump: defaults=8%\n  Panic: { spreads: 4 }\n',
  );
  const flags = Object.entries(TRANCHE).flatMap(([name, value]) => [`--${name}`, `${value}`]);
  const own = ['--stress', '2020', '--stress', 'name=Panic; spreads=5'];
  const { stdout, stderr } = cli('var', ...flags, '--config', config, ...own);
  expect(stdout).toContain('Stresses, valued in the market model');
  for (const year of ['2020 +3.55% +×2.17', 'Slump +8.00% +×1.00', 'Panic +2.87% +×5.00']) {
    expect(stdout).toMatch(new RegExp(`^${year}( +-?[\\d.]+%){5}$`, 'm'));
  }
  expect(stderr).toMatch(/crisis-2008 .* is not a loss.*--stress 2008/);
});
