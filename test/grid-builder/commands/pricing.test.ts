import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cli, cliJson, ROOT, scratchFolder } from '../../support/cli';
import { expectNear, slicesAt } from '../../support/pricing';

const folder = scratchFolder();
const words = (text) => text.split(' ');
const file = (name, content) => (writeFileSync(join(folder, name), content), join(folder, name));
const EXAMPLE = words(
  'price --loans 100 --hazard 1% --recovery 40% --correlation 0.3 --rate 5% --maturity 5 --frequency 4 --attach 3% --detach 6%',
);
const slice = ([attach, detach]) => ['--attach', `${attach}`, '--detach', `${detach}`];

test('the example, with a unit for every figure and the recovery model stated', () => {
  const { units, greeks, ...result } = cliJson(...EXAMPLE, '--greeks');
  expect(result).toMatchObject({
    fair_spread_bp: expect.closeTo(474.12, 2),
    recovery_model: 'fixed',
    recovery: 0.4,
    rate: 0.05,
    correlation: 0.3,
  });
  const echoed = words('attach detach notional maturity loans recovery correlation payments rate');
  const figures = Object.entries({ ...result, ...greeks, ...greeks.names[0] }).filter(
    ([, value]) => typeof value === 'number',
  );
  expect(figures.map(([name]) => name).filter((name) => !units[name])).toEqual(echoed);
  expect(cli(...EXAMPLE, '--recovery-concentration', '10').stdout).toMatch(
    'Beta recovery of concentration 10 and mean 40%, rate 5%',
  );
});

test.each([
  [['--rating', 'B'], 'described twice'],
  [['--copula', 'nig beta=2'], 'too large for alpha'],
  [['--copula', 'student-t nu=4'], 'Give dof once'],
  [['--zero-curve', '1Y=4%'], 'both given'],
  [['--base-correlation', '3%=0.2'], 'both given'],
  [['--cycle', 'growth'], 'only for the ratings BBB and BB'],
  [['--valuation-date', '2027-01-04'], 'maturity'],
  [['--model', 'published'], 'unknown option'],
])('price refuses %j', (flags, message) => {
  expect(cli(...EXAMPLE, ...flags)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

test('a copula is never ignored in silence by the published model', () => {
  expect(
    cli(...words('var --rating B --maturity 3 --attach 0 --detach 1 --copula nig')),
  ).toMatchObject({ status: 2, stderr: expect.stringMatching('Set model to correlated') });
});

test('an impossible CDS curve is refused by name', () => {
  const tape = file('cds.csv', 'Ticker,1Y,5Y\nSound,100,120\nOdd Co,2800,300\n');
  const { status, stderr } = cli(
    ...words('price --tenor 1Y,5Y --maturity 5 --attach 0 --detach 1 --pool'),
    tape,
  );
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching('"Odd Co": the 5Y CDS spread of 300 bp'),
  ]);
});

test('calibrate gives a curve that price takes', () => {
  const market = words('--loans 125 --cds 35 --recovery 40% --rate 3.5% --maturity 5');
  const { base_correlation_curve } = cliJson(
    'calibrate',
    join(ROOT, 'assets/examples/quotes.csv'),
    ...market,
  );
  expectNear(
    cliJson(
      'price',
      ...market,
      ...slice([0.06, 0.09]),
      '--base-correlation',
      base_correlation_curve,
    ).fair_spread_bp,
    22,
    1e-5,
  );
});

test('calibrate reads quotes as dealers lay them out', () => {
  const market = words('--loans 20 --cds 50 --recovery 40% --rate 3.5% --maturity 5');
  const calibrated = (content, ...flags) =>
    cliJson('calibrate', file('quotes.csv', content), ...market, ...flags).tranches;
  expect(
    calibrated(
      'Date,0-3,3-7\n2007-01-02,25.9,230\n2007-01-03,26,240\n',
      ...words('--quotes-for 2007-01-02 --equity-running 500'),
    ),
  ).toEqual(calibrated('attach,detach,spread,upfront\n0%,3%,500,25.9%\n3%,7%,230,\n'));
});

test('the default curves have reading flags of their own', () => {
  const flags = words(
    'rating --hazard 1% --maturity 2 --attach 10% --default-curves-column year=T',
  );
  const curves = ['--default-curves', file('headed.csv', 'T,AA\n2,3\n')];
  expect(cliJson(...flags, ...curves).ratings).toMatchObject([{ rating: 'AA', pd_limit: 0.03 }]);
  expect(cli(...flags).stderr).toMatch('applies only to the table of --default-curves');
});

test('rating takes replacement curves, and tells AA+ from AA-', () => {
  const rating = (curves) =>
    cli(
      ...words('rating --rating B --maturity 2 --attach 10% --json --default-curves'),
      file('curves.csv', curves),
    );
  const { ratings } = JSON.parse(rating('Year;AA-;AA+\n1;2;1\n3;8;2,5\n').stdout);
  expect(ratings).toMatchObject([
    { rating: 'AA+', pd_limit: 0.0175 },
    { rating: 'AA-', pd_limit: 0.05 },
  ]);
  const spelled = rating('Year,Aa1,Baa2 (bp),BB -,B1\n0,0,0,0,0\n2,1,250,4,5\n');
  expect(JSON.parse(spelled.stdout).ratings).toMatchObject([
    { rating: 'AA+', pd_limit: 0.01 },
    { rating: 'BBB', pd_limit: 0.025 },
    { rating: 'BB-', pd_limit: 0.04 },
    { rating: 'B+', pd_limit: 0.05 },
  ]);
  expect(rating('Year,AA\n0,1\n2,3\n').stderr).toMatch('above zero in year 0');
  expect(rating('Year,AA,B\n2,30,5\n').stderr).toMatch('AA allows a higher PD than B');
  expect(rating('Year,AA\n1,0.01\n3,0.05\n').stderr).toMatch('percent or fractions');
});

test("copulas shows the correlated model's VaR beside another copula's", () => {
  const { copulas } = cliJson(
    ...words('copulas --rating B --maturity 5.5 --attach 14% --detach 18% --with stochastic'),
  );
  expect(copulas).toMatchObject([
    { copula: 'gaussian', final_var_97_1y: expect.closeTo(0.377, 3) },
    { copula: 'stochastic stressed=0.5 weight=0.3' },
  ]);
});

test('copulas says where a VaR is only the loss VaR', () => {
  const { warnings } = cliJson(
    ...words(
      'copulas --rating CCC --maturity 5 --attach 0 --detach 1% --with gaussian --fallback-correlated 0.5',
    ),
  );
  expect(warnings).toEqual([expect.stringMatching('^gaussian: .*loss VaR')]);
});

const [CDX, GOLDENS] = ['CDX_NA_IG_S7_SPREADS.csv', 'financepy-tranche-goldens.csv'].map((name) =>
  join(ROOT, '../shared/data', name),
);
const hasData = existsSync(CDX) && existsSync(GOLDENS);
if (!hasData)
  console.warn(
    "Skipping the tests on FinancePy's files, which are under another licence and not here.",
  );

(hasData ? describe : describe.skip)("on FinancePy's files", () => {
  test('the CDX names at flat hazards', () => {
    slicesAt(0, 0.03, 0.06, 0.1, 1).forEach((points, k) => {
      const { fair_spread_bp } = cliJson(
        ...words('price --tenor 5Y --correlation 0.3 --rate 5% --maturity 5 --pool'),
        CDX,
        ...slice(points),
      );
      expectNear(fair_spread_bp, [1027.69, 227.08, 73.23, 1.639][k], 0, k < 3 ? 0.005 : 0.0005);
    });
  });

  test('its fourteen spreads, to 0.5%', () => {
    const rows = readFileSync(GOLDENS, 'utf8')
      .split(/\r?\n/)
      .map((line) => line.split(','))
      .filter(([, method]) => method === 'recursion');
    expect(rows).toHaveLength(14);
    // 5.02%, compounded twice a year.
    const market = words(
      `price --valuation-date 2007-03-02 --maturity 2011-12-20 --recovery 40% --rate ${2 * Math.log(1.0251)}`,
    );
    for (const [pool, , attach, detach, spread] of rows) {
      const names =
        pool === 'homogeneous'
          ? ['--loans', '125', '--cds', '3Y=12, 5Y=25, 7Y=34, 10Y=46']
          : ['--pool', CDX, '--tenor', '3Y,5Y,7Y,10Y'];
      const curve = ['--base-correlation', `${attach}=0.3, ${detach}=0.35`];
      expectNear(
        cliJson(...market, ...names, ...curve, ...slice([attach, detach])).fair_spread_bp,
        Number(spread),
        0.005,
      );
    }
  });
});
