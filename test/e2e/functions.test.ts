import { readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import type { Route } from 'playwright-core';
import { defaultGridPath } from '../support/default-grid';
import { cliJson, scratchFolder } from '../support/cli';
import { badValue, cellError, column, nearly } from './support/cells';
import { SITE_URL, useChromium } from './support/host';

const site = scratchFolder();
const open = useChromium(site);
beforeAll(
  () => void cliJson('site', '--url', SITE_URL, '--out', site, '--grid', defaultGridPath()),
);

type Tranche = readonly [rating: string | number, maturity: number, attach: number, detach: number];
const ON_NODE: Tranche = ['B', 5.5, 0.14, 0.18];
const OFF_NODE: Tranche = ['BBB', 5.3, 0.41, 0.77];
const OFF_GRID: Tranche = ['B', 15, 0.14, 0.18];

function cliAnswer(tranche: Tranche, options = '') {
  const flags = ['rating', 'maturity', 'attach', 'detach'].map(
    (name, i) => `--${name}=${tranche[i]}`,
  );
  const optionFlags = options
    .split('; ')
    .filter(Boolean)
    .map((option) => `--${option}`);
  return cliJson('var', ...flags, ...optionFlags, '--grid', defaultGridPath());
}
const cliVar = (tranche: Tranche, options?: string): number =>
  cliAnswer(tranche, options).final_var_97_1y;

describe('answers', () => {
  test.each<[string, Tranche, string]>([
    ['exact', ON_NODE, ''],
    ['exact', ON_NODE, 'model=correlated'],
    ['exact', ON_NODE, 'model=market'],
    ['interpolated', OFF_NODE, ''],
    ['interpolated', ['B', 5.5, 0.38, 1], 'model=market; excess-spread=0.6%'],
    ['live', ON_NODE, 'model=market; coupon=4%; price=95%'],
    ['interpolated', ['B', 5.3, 0.143, 0.187], 'mode=grid'],
    ['live', OFF_GRID, ''],
    ['live', ON_NODE, 'mode=live'],
    ['live', ON_NODE, 'model=correlated; correlation=30%'],
    ['live', [0.025, 5.5, 0.14, 0.18], ''],
  ])("%s for %j with '%s' equals the command line's", async (method, tranche, options) => {
    const expected = cliAnswer(tranche, options);
    expect(expected.method).toBe(method);

    const host = await open();
    await host.cell(...ON_NODE);
    expect(await host.enter(...tranche, options)).toEqual({
      busy: method === 'live',
      cells: [[nearly(expected.final_var_97_1y)]],
    });
  });

  test('a range mixes routes, with errors only in the wrong rows', async () => {
    const rows = [
      OFF_GRID,
      ['X', 5, 0, 1],
      ON_NODE,
      ['B', { error: '#DIV/0!' }, 0, 1],
      ['BB', 15, 0, 0.1],
    ];
    const { cells } = await (
      await open()
    ).enter(...[0, 1, 2, 3].map((i) => rows.map((row) => [row[i]])));
    expect(cells).toEqual(
      column(
        nearly(cliVar(OFF_GRID)),
        badValue('^rating "X" is unknown'),
        cliVar(ON_NODE),
        badValue('^maturity refers to a cell with an error'),
        nearly(cliVar(['BB', 15, 0, 0.1])),
      ),
    );
  });

  test('a column of ratings and a row of maturities spill into a table', async () => {
    const [ratings, maturities] = [
      ['BBB', 'B'],
      [2.5, 5.5, 9],
    ] as const;
    const { cells } = await (await open()).enter(column(...ratings), [maturities], 0, 0.1);
    expect(cells).toEqual(
      ratings.map((rating) => maturities.map((years) => cliVar([rating, years, 0, 0.1]))),
    );
  });
});

describe.each(['desktop', 'web'] as const)('blanks on the %s', (platform) => {
  test('omitted or blank options are no options', async () => {
    const { cell } = await open({ platform });
    const values = [
      await cell(...ON_NODE),
      await cell(...ON_NODE, null),
      await cell(...ON_NODE, ''),
    ];
    expect(values).toEqual(Array(3).fill(cliVar(ON_NODE)));
  });

  test('an options range may have blank rows, but no blank value', async () => {
    const { cell } = await open({ platform });
    expect(
      await cell(...ON_NODE, [
        [null, null],
        ['model', 'correlated'],
      ]),
    ).toBe(cliVar(ON_NODE, 'model=correlated'));
    expect(await cell(...ON_NODE, [['recovery', null]])).toEqual(badValue('^recovery is blank'));
  });

  test('a blank rating, maturity or detachment is an error that names it', async () => {
    const { cell } = await open({ platform });
    for (const blank of [null, '']) {
      expect(await cell(blank, 5.5, 0.14, 0.18)).toEqual(badValue('^rating is blank'));
      expect(await cell('B', blank, 0.14, 0.18)).toEqual(badValue('^maturity'));
      expect(await cell('B', 5.5, 0.14, blank)).toEqual(badValue('detach'));
    }
  });

  test('a blank attachment is an error, except where Excel passes it as 0', async () => {
    const { cell } = await open({ platform });
    expect(await cell('B', 5.5, null, 0.1)).toEqual(
      platform === 'web' ? badValue('^attach is blank') : cliVar(['B', 5.5, 0, 0.1]),
    );
  });
});

test('bad input names the argument and the remedy', async () => {
  const { cell } = await open();
  const cases: [unknown[], RegExp][] = [
    [['BX', 5.5, 0.14, 0.18], /^rating "BX" is unknown\. Give/],
    [['B', 0, 0.14, 0.18], /^maturity 0 is out of range\. Give/],
    [['B', 'long', 0.14, 0.18], /^maturity cannot be "long"\. Give/],
    [['B', true, 0.14, 0.18], /^maturity cannot be true\. Give/],
    [['B', 5.5, 14, 18], /^attach 14 .* type 14%/],
    [['B', 5.5, 0.18, 0.14], /^attach 18% is not below detach 14%\. Give/],
    [['B', 5.5, 0.14, 1.2], /^detach 1\.2 is out of range\. Give/],
    [[...ON_NODE, 'correlation=1.5'], /^correlation 1\.5 is out of range\. Give/],
    [[...ON_NODE, 'corelation=0.3'], /Did you mean correlation\?/],
    [[...OFF_GRID, 'mode=grid'], /grid.*(auto|live)/],
    [[column('A', 'B'), column(1, 2, 3), 0, 1], /^rating is 2×1 but maturity is 3×1.* Give/],
  ];
  for (const [args, message] of cases) expect(await cell(...args)).toEqual(badValue(message));
});

describe('live work', () => {
  /** Minutes of work, since no two rows share a pool. */
  const LONG_CALL = [Array.from({ length: 5000 }, (_, row) => [0.02 + row / 1e6]), 15, 0.1, 0.2];

  test('cancelling settles the cell, and frees the worker for the next', async () => {
    const { page, cell } = await open();
    const [started, expected] = [page.waitForEvent('worker'), cliVar(OFF_GRID)];
    const call = await page.evaluateHandle((args) => enterFormula('TRANCHEVAR', args), LONG_CALL);
    await started;
    // A lookup does not wait behind live work.
    expect(await cell(...ON_NODE)).toBe(cliVar(ON_NODE));

    const cells = await call.evaluate(({ cancel, cells }) => (cancel(), cells));
    expect(cells.at(-1)).toEqual([cellError('#N/A', 'cancelled')]);
    expect(await cell(...OFF_GRID)).toEqual(nearly(expected));
  });

  test('a worker that does not load gives an error, and the next call tries again', async () => {
    const { cell, faults } = await open({
      faults: [[/^engine\./, (route) => route.fulfill({ status: 404 })]],
    });
    expect(await cell(...OFF_GRID)).toEqual(cellError('#N/A', 'live engine stopped'));
    faults.length = 0;
    expect(await cell(...OFF_GRID)).toEqual(nearly(cliVar(OFF_GRID)));
  });

  test('a worker that dies without a word gives an error at once', async () => {
    const { page, cell } = await open({ faults: [[/^pane\./, (route) => route.abort()]] });
    const started = page.waitForEvent('worker');
    await cell(...OFF_GRID);
    const worker = await started;
    await worker.evaluate(() => addEventListener('message', () => close(), { capture: true }));
    await worker.evaluate(() => void (self.postMessage = () => {}));
    expect(await cell('BB', 15, 0, 0.1)).toEqual(cellError('#N/A', 'live engine stopped'));
    expect(await cell('BB', 15, 0, 0.1)).toEqual(nearly(cliVar(['BB', 15, 0, 0.1])));
  });

  test('a living worker is given longer than a silent one', async () => {
    const { page, cell } = await open({ faults: [[/^pane\./, (route) => route.abort()]] });
    await page.clock.install();
    await cell(...OFF_GRID);
    const slow = ['BB 20%, B 80%', 5, 0.1, 0.2, 'model=correlated'];
    const call = await page.evaluateHandle((args) => enterFormula('TRANCHEVAR', args), slow);
    await page.clock.runFor(10);
    await page.clock.fastForward('10:00');
    expect(await call.evaluate(({ cells }) => cells)).toEqual([[expect.any(Number)]]);
  });

  test('a worker that goes silent gives an error in time', async () => {
    const silent = (route: Route) => route.fulfill({ contentType: 'text/javascript', body: '' });
    const { page, cell } = await open({ faults: [[/^engine\./, silent]] });
    await page.clock.install();
    const [started, result] = [page.waitForEvent('worker'), cell(...OFF_GRID)];
    await started;
    await page.clock.fastForward('05:00');
    expect(await result).toEqual(cellError('#N/A', 'did not answer in time'));
  });
});

describe('the grid download', () => {
  const [INDEX, GRID] = [/^grids\/index/, /\.json\.gz$/];
  const altered = (change: (bytes: Buffer) => Buffer) => (route: Route, file: string) =>
    route.fulfill({ body: change(readFileSync(file)) });
  const withOneDigitChanged = (bytes: Buffer) => {
    const text = gunzipSync(bytes);
    text[text.indexOf('7', text.length >> 1)] = '8'.charCodeAt(0);
    return gzipSync(text);
  };

  test('happens once, and copes with a host that has decoded it', async () => {
    const { cell, requests } = await open({ faults: [[GRID, altered(gunzipSync)]] });
    expect(await Promise.all([cell(...ON_NODE), cell(...ON_NODE)])).toEqual(
      Array(2).fill(cliVar(ON_NODE)),
    );
    expect(requests.filter((path) => GRID.test(path))).toHaveLength(1);
  });

  test.each<[string, RegExp, (route: Route, file: string) => unknown, string]>([
    ['a missing index', INDEX, (route) => route.fulfill({ status: 404 }), 'HTTP 404'],
    [
      'a sign-in page',
      INDEX,
      (route) => route.fulfill({ body: '<html>' }),
      'index.json is damaged',
    ],
    ['a lost connection', GRID, (route) => route.abort(), 'did not download'],
    ['a cut file', GRID, altered((bytes) => bytes.subarray(0, 100_000)), 'damaged'],
    ['a changed digit', GRID, altered(withOneDigitChanged), 'damaged'],
  ])('after %s gives no number, even live, and then recovers', async (_, path, respond, cause) => {
    const { page, cell, faults } = await open({ faults: [[path, respond]] });
    const failure = cellError('#N/A', `^The grid did not load: .*${cause}`);
    expect(await Promise.all([cell(...ON_NODE), cell(...ON_NODE, 'mode=live')])).toEqual([
      failure,
      failure,
    ]);

    faults.length = 0;
    while (typeof (await cell(...ON_NODE)) !== 'number') await page.waitForTimeout(250);
    expect(await cell(...ON_NODE)).toBe(cliVar(ON_NODE));
  });
});
