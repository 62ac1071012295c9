import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dealRisk } from '../../src';
import { cliJson, scratchFolder } from '../support/cli';

const folder = scratchFolder();
const TAPE = 'name,notional,rating\nAsh,3,B\nBeech,1,BB\nCedar,1,B';
const DEAL = {
  format_version: 1 as const,
  maturity: 2,
  collateral: {
    factors: { global: '20%' },
    recovery: '40%',
    coupon: '6%',
    loans: [{ count: 6, rating: 'B' }],
  },
  tranches: [
    { name: 'Senior', size: '80%', coupon: '2%' },
    { name: 'Equity', size: '20%' },
  ],
};
const TAPED = { ...DEAL, collateral: { ...DEAL.collateral, tape: 'tape.csv' } };

test('dealRisk gives what the command prints', async () => {
  const path = join(folder, 'deal.json');
  writeFileSync(path, JSON.stringify(TAPED));
  writeFileSync(join(folder, 'tape.csv'), TAPE);
  const printed = cliJson('deal', path, '--paths', '1000', '--seed', '7', '--defaults', '10%, 5%');
  const report = await dealRisk(TAPED, { tape: TAPE, paths: 1000, seed: 7, defaults: [0.1, '5%'] });
  expect(report).toMatchObject({ notional: 11, scenario: { defaults: [0.1, 0.05] } });
  expect(JSON.parse(JSON.stringify(report))).toEqual(printed);
});

test('it warns of a doubtful row of the tape', async () => {
  const tape = TAPE.replace('Ash,3', 'Ash,2');
  const { warnings } = await dealRisk(DEAL, { tape, paths: 1000, var: false });
  expect(warnings[0]).toMatch(/^tape: row 2: .*could be a total/);
});

test('it skips the VaRs if asked', async () => {
  const [senior] = (await dealRisk(DEAL, { paths: 2000, var: false })).tranches;
  expect(senior).toMatchObject({ attach: expect.closeTo(0.2, 12), var_97_1y: null });
});

test.each([
  [TAPED, /Give its content as the option tape/],
  [{ ...DEAL, maturity: 'long' }, /^maturity: /],
])('a bad deal is refused, with its field', (deal, message) =>
  expect(dealRisk(deal)).rejects.toThrow(message),
);
