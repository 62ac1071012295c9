import type { Page } from 'playwright-core';
import { cliJson, scratchFolder } from '../support/cli';
import { defaultGridPath } from '../support/default-grid';
import { SITE_URL, useChromium } from './support/host';
import {
  addWorkbook,
  asPercent,
  cliAnswer,
  EXAMPLE,
  expectAccessibleAndNarrow,
  press,
  sheetOf,
  textOf,
} from './support/pane';

const site = scratchFolder();
const open = useChromium(site);
beforeAll(
  () => void cliJson('site', '--url', SITE_URL, '--out', site, '--grid', defaultGridPath()),
);

const cliPercent = (flags: string) => asPercent(cliAnswer(flags).final_var_97_1y);
const resultText = (page: Page, once: string | RegExp = 'Method') => textOf(page, 'Result', once);

async function chartNumbers(page: Page, tab: string) {
  const selected = page.getByRole('tab', { selected: true });
  while (!(await selected.innerText()).includes(tab)) await selected.press('ArrowRight');
  const panel = page.getByRole('tabpanel', { name: tab });
  await panel.getByText('Show the numbers').press('Enter');
  return (await panel.locator('tbody tr').allInnerTexts()).map((row) => row.split('\t'));
}

test.each(['desktop', 'browser', 'offline'] as const)(
  '%s: every model, the method and the warning',
  async (platform) => {
    const { page } = await open({ platform });
    const text = await resultText(page);
    expect(text).toMatch(new RegExp(`Published model\\s+${cliPercent(EXAMPLE)}\\s+Method: exact`));
    expect(text).toMatch(
      new RegExp(`Correlated model\\s+${cliPercent(`${EXAMPLE} --model correlated`)}`),
    );
    expect(text).toMatch(new RegExp(`Market model\\s+${cliPercent(`${EXAMPLE} --model market`)}`));
    expect(text).toMatch(/The models differ.*suits real CLO notes/);
    if (platform !== 'desktop') expect(await page.getByRole('button').count()).toBe(0);
  },
);

test('works by keyboard with decimal commas, and remembers its inputs', async () => {
  const { page } = await open({ locale: 'fi-FI' });
  expect(await resultText(page)).toMatch(/differ by up to \d+,\d points/);
  for (const text of ['Ba3', '4,25', '0,06', '9,5 %']) {
    await page.keyboard.press('Tab');
    await page.keyboard.type(text);
  }
  for (const key of ['Tab', 'ArrowDown', 'Tab', 'c', 'Tab']) await page.keyboard.press(key);
  await page.keyboard.type('recovery=0,4');

  const figure = cliJson(
    ...'var --rating BB- --maturity 4.25 --attach 6% --detach 9.5% --model correlated'.split(' '),
    ...'--config crisis-2008 --recovery 0.4 --mode live'.split(' '),
  ).final_var_97_1y;
  const shown = asPercent(figure).replace('.', ',').replace('%', '\\s%');
  const expected = new RegExp(`notional\\s+Correlated model\\s+${shown}`);
  expect(await resultText(page, 'live')).toMatch(expected);
  await page.reload();
  expect(await resultText(page)).toMatch(expected);
});

test('a rating mix states its standard error', async () => {
  const { page } = await open();
  await page.getByLabel('Options').fill('paths=500; loans=20');
  await page.getByLabel('Pool rating').fill('BB 30%, B 70%');
  expect(await resultText(page, 'Standard error')).toMatch(
    /live\s+Standard error \d+\.\d\d points/,
  );
});

test('bad input replaces the number with a message, as text, and marks its box', async () => {
  const { page } = await open();
  await page.getByRole('img', { name: 'Distribution' }).waitFor();
  await page.getByLabel('Pool rating').fill('<b>X</b>');
  expect(await page.getByText('Method').or(page.getByRole('figure')).count()).toBe(0);
  expect(await resultText(page, 'unknown')).toContain('rating "<b>X</b>" is unknown');
  expect(await page.locator('[aria-invalid=true]').inputValue()).toBe('<b>X</b>');
});

test("the charts' numbers are the command line's", async () => {
  const { page } = await open();
  const live = cliAnswer(`${EXAMPLE} --mode live`);

  const bins = await chartNumbers(page, 'Returns');
  expect(bins.reduce((sum, [, share]) => sum + parseFloat(share), 0)).toBeCloseTo(99.8, 0);
  expect(await page.getByRole('img').textContent()).toContain(
    `VaR ${asPercent(live.final_var_97_1y)}`,
  );
  expect((await chartNumbers(page, 'Drivers')).map(([, term]) => parseFloat(term))).toEqual(
    [...Object.values<number>(live.var_decomposition), -live.final_var_97_1y].map((term) =>
      expect.closeTo(100 * term, 2),
    ),
  );
  const lower = '--rating B --maturity 5.5 --attach 6% --detach 10%';
  expect(await chartNumbers(page, 'Attachment')).toContainEqual([
    '6%',
    cliPercent(lower),
    cliPercent(`${lower} --model correlated`),
    cliPercent(`${lower} --model market`),
  ]);
});

test('the market model is charted, and a VaR that is capped at the price is called so', async () => {
  const { page } = await open();
  await page.getByLabel('Model', { exact: true }).selectOption('market');
  await page.getByRole('img', { name: 'Distribution of the return, market' }).waitFor();
  const live = cliAnswer(`${EXAMPLE} --model market --mode live`);
  expect((await chartNumbers(page, 'Drivers')).at(-1)?.[1]).toBe(asPercent(-live.final_var_97_1y));

  await page.getByLabel('Model', { exact: true }).selectOption('published');
  await page.getByLabel('Options').fill('price=10%; spread-volatility=10000');
  expect(await textOf(page, 'Charts', 'capped')).toContain("capped at the tranche's price");
});

test('where the models agree, it still says what each is for', async () => {
  const { page } = await open();
  await page.getByLabel('Maturity').fill('2.5');
  await page.getByLabel('Detach').fill('100%');
  await page.getByLabel('Attach', { exact: true }).fill('60%');
  const text = await resultText(
    page,
    cliPercent('--rating B --maturity 2.5 --attach 60% --detach 100%'),
  );
  expect(text).not.toContain('differ');
  expect(text).toContain('suits real CLO notes');
});

test('a grid that did not load can be tried again', async () => {
  const { page, faults } = await open({ faults: [[/^grids/, (route) => route.abort()]] });
  await resultText(page, /did not (down)?load/);
  faults.length = 0;
  while (!(await resultText(page, /Method|Recalculate/)).includes('Method')) {
    await page.getByRole('button', { name: 'Recalculate', exact: true }).click();
  }
  expect(await resultText(page)).toContain(cliPercent(EXAMPLE));
  expect(await textOf(page, 'Grid', ', id ')).toContain(cliAnswer(EXAMPLE).grid_id);
});

test('a dead worker gives errors, not spinners, and the chart can be drawn again', async () => {
  const { page, faults } = await open({ faults: [[/^engine/, (route) => route.abort()]] });
  await textOf(page, 'Charts', 'The live engine stopped');
  faults.length = 0;
  await press(page, 'Draw again');
  await page.getByRole('img', { name: 'Distribution' }).waitFor();

  faults.push([/^engine/, (route) => route.abort()]);
  await page.getByLabel('Options').fill('mode=live');
  await resultText(page, 'The live engine stopped');
  expect(await page.getByRole('progressbar').count()).toBe(0);
});

test.each([
  [{ darkTheme: false, colorScheme: 'dark' }, 'rgb(255, 255, 255)'],
  [{ darkTheme: true, colorScheme: 'light' }, 'rgb(41, 41, 41)'],
] as const)('%j: themed, accessible and within 320 px in every state', async (options, colour) => {
  const { page } = await open(options);
  const rows = [
    ['B', 5.5, 0.14, 0.18, 'note'],
    ['x'.repeat(60), 5, 0, 0.1],
  ];
  await addWorkbook(page, { sheets: { Book: sheetOf(rows) }, selection: 'A1:D2' });
  const background = () => getComputedStyle(document.querySelector('#pane > *')!).backgroundColor;
  expect(await page.evaluate(background)).toBe(colour);

  await press(page, 'Recalculate selection live');
  await textOf(page, 'Selection', '1 of 2 calculated');
  for (const tab of ['Returns', 'Drivers', 'Attachment']) {
    await chartNumbers(page, tab);
    await expectAccessibleAndNarrow(page);
  }
  await press(page, 'Write beside the selection');
  await page.getByRole('alertdialog').waitFor();
  await expectAccessibleAndNarrow(page);
});

test("outside Excel it follows the system's theme", async () => {
  const { page } = await open({ platform: 'offline', colorScheme: 'dark' });
  await resultText(page);
  const scheme = () => getComputedStyle(document.querySelector('main')!).colorScheme;
  expect(await page.evaluate(scheme)).toBe('dark');
});
