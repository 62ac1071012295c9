import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compareGrids, InputError, poolRisk, trancheRisk, trancheVar } from '../../src';
import { cliJson, scratchFolder } from '../support/cli';
import { expectWithin } from '../support/engine';
import { writeTinyGrid } from '../support/tiny-grid';

const TRANCHE = { rating: 'B2', maturity: 5.5, attach: '14%', detach: 0.18 };
const ROWS = [
  ['Borrower', 'Par', 'Rating'],
  ['Alder', 3e6, 'B'],
  ['Birch', 1e6, 'BB'],
  ['Cedar', 2e6, 'CCC'],
];
const CSV = ROWS.map((row) => row.join()).join('\n');
const folder = scratchFolder();

test('the library takes what a formula takes', () => {
  expectWithin(trancheRisk(TRANCHE, { model: 'correlated' }).final_var_97_1y, 0.377198, 0.001);
  expect(() => trancheRisk({ ...TRANCHE, attach: 14 })).toThrow(InputError);
});

test('trancheVar gives what var prints', async () => {
  const flags = Object.entries(TRANCHE).flatMap(([name, value]) => [`--${name}`, `${value}`]);
  expect(await trancheVar(TRANCHE, { loans: 30 })).toEqual(
    cliJson('var', ...flags, '--loans', '30'),
  );
});

test('poolRisk gives what pool prints, from text, rows or records', async () => {
  const path = join(folder, 'tape.csv');
  writeFileSync(path, CSV);
  const printed = cliJson('pool', path, '--paths', '256');
  const records = ROWS.slice(1).map(([Borrower, Par, Rating]) => ({ Borrower, Par, Rating }));
  for (const tape of [CSV, ROWS, records]) {
    const result = await poolRisk({ tape }, { paths: 256 });
    expect({ ...result, pool: printed.pool, reading: printed.reading }).toEqual(printed);
  }
});

test('compareGrids gives what diff prints', async () => {
  const before = writeTinyGrid(join(folder, 'before'));
  const after = writeTinyGrid(join(folder, 'after'), { correlation: 0.3 });
  expect(await compareGrids(before.grid, after.grid, { top: 2 })).toEqual(
    cliJson('diff', before.path, after.path, '--top', '2'),
  );
});

test('a remedy names options as the library takes them, and works', async () => {
  const data = CSV.replace('Rating', 'Luokka');
  await expect(poolRisk({ tape: data })).rejects.toThrow('choose it with column: rating=HEADING.');
  const pool = await poolRisk({ tape: { data, column: ['rating=Luokka'] } }, { paths: 256 });
  expect(pool.by_rating.map(({ name }) => name)).toEqual(['BB', 'B', 'CCC']);
});
