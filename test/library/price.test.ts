import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tranchePrice } from '../../src/library/price';
import { cliJson, scratchFolder } from '../support/cli';

const folder = scratchFolder();
const TRANCHE = { maturity: 5, attach: '3%', detach: '6%' };
const flagsOf = (options) =>
  Object.entries(options).flatMap(([name, value]) => [
    `--${name.replaceAll('_', '-')}`,
    ...(value === true ? [] : [`${value}`]),
  ]);

test.each([
  [{ rating: 'BB' }, { loans: 30, greeks: true, defaults: 2, coupon: '5%' }],
  [{ cds: '3Y=12, 5Y=25' }, { loans: 30, base_correlation: '3%=0.2, 6%=0.3', frequency: 2 }],
])('%j with %j is what the command prints', async (pool, options) => {
  expect(await tranchePrice({ ...pool, ...TRANCHE }, options)).toStrictEqual(
    cliJson('price', ...flagsOf({ ...pool, ...TRANCHE, ...options })),
  );
});

test('a tape of several tenors is what the command prints, with how it was read', async () => {
  const [path, data] = [join(folder, 'tape'), 'Ticker,3Y,5Y\nNarrow,60,80\nWide,400,500\n'];
  writeFileSync(path, data);
  const printed = cliJson('price', ...flagsOf({ pool: path, tenor: '3Y,5Y', ...TRANCHE }));
  const price = await tranchePrice({ tape: { data, tenor: '3Y,5Y' }, ...TRANCHE });
  const warnings = printed.warnings.map((warning) =>
    warning.replace(path, 'tape').replace('--column ', 'column: '),
  );
  expect(price).toStrictEqual({ ...printed, warnings });
  expect(warnings).toContainEqual(expect.stringMatching('bootstrapped'));
});

test.each([
  [{ cds: 50 }, { corelation: 0.3 }, 'Did you mean correlation?'],
  [{ cds: 50 }, { model: 'published' }, 'Unknown option "model"'],
  [{ cds: 50 }, { rate: 0.01, zero_curve: '1Y=4%' }, 'rate and zero_curve are both given'],
  [{ cds: 50 }, { defaults: 2 }, 'defaults needs greeks'],
  [{ cds: 50, rating: 'B' }, {}, 'described twice'],
  [{}, {}, 'no pool is given'],
])('%j with %j is refused', async (pool, options, message) => {
  await expect(tranchePrice({ ...pool, ...TRANCHE }, options)).rejects.toThrow(message);
});
