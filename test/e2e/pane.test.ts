import axe from 'axe-core';
import type { Page } from 'playwright-core';
import { defaultGridPath } from '../support/default-grid';
import { cliJson, scratchFolder } from '../support/cli';
import { SITE_URL, useChromium } from './support/host';

const site = scratchFolder();
const open = useChromium(site);
beforeAll(
  () => void cliJson('site', '--url', SITE_URL, '--out', site, '--grid', defaultGridPath()),
  600_000,
);

const EXAMPLE = '--rating B --maturity 5.5 --attach 14% --detach 18%';

function cliPercent(flags: string): string {
  const answer = cliJson('var', ...flags.split(' '), '--grid', defaultGridPath());
  return (100 * answer.final_var_97_1y).toFixed(2);
}

async function resultText(page: Page, once: string | RegExp = 'Method'): Promise<string> {
  return page.getByRole('region', { name: 'Result' }).filter({ hasText: once }).innerText();
}

test.each(['desktop', 'browser', 'offline'] as const)(
  '%s: both models, the method and the warning',
  async (platform) => {
    const text = await resultText((await open({ platform })).page);
    expect(text).toMatch(new RegExp(`97% VaR, published model\\s+${cliPercent(EXAMPLE)}%`));
    expect(text).toMatch(
      new RegExp(`correlated model\\s+${cliPercent(`${EXAMPLE} --model correlated`)}%`, 'i'),
    );
    expect(text).toMatch(/Method\s+exact/);
    expect(text).toContain('The two models differ');
  },
);

test('works by keyboard with decimal commas, and remembers its inputs', async () => {
  const { page } = await open({ locale: 'fi-FI' });
  await resultText(page);
  for (const text of ['Ba3', '4,25', '0,06', '9,5 %']) {
    await page.keyboard.press('Tab');
    await page.keyboard.type(text);
  }
  for (const key of ['Tab', 'ArrowRight', 'Tab']) await page.keyboard.press(key);
  await page.keyboard.type('recovery=0,4');

  const flags =
    '--rating BB- --maturity 4.25 --attach 6% --detach 9.5% --model correlated --recovery 0.4';
  const expected = new RegExp(`correlated model\\s+${cliPercent(flags).replace('.', ',')}\\s%`);
  expect(await resultText(page, 'live')).toMatch(expected);
  await page.reload();
  expect(await resultText(page)).toMatch(expected);
});

test('bad input replaces the number with a message, as text, and marks its box', async () => {
  const { page } = await open();
  await resultText(page);
  await page.getByLabel('Pool rating').fill('<b>X</b>');
  expect(await page.getByText('Method').count()).toBe(0);
  expect(await resultText(page, 'unknown')).toContain('rating "<b>X</b>" is unknown');
  expect(await page.locator('[aria-invalid=true]').inputValue()).toBe('<b>X</b>');
});

test('a grid that did not load can be tried again', async () => {
  const { page, faults } = await open({ faults: [[/^grids/, (route) => route.abort()]] });
  await resultText(page, 'The grid did not load');
  faults.length = 0;
  while (!(await resultText(page, /Method|Recalculate/)).includes('Method')) {
    await page.getByRole('button', { name: 'Recalculate' }).click();
  }
  expect(await resultText(page)).toContain(`${cliPercent(EXAMPLE)}%`);
});

test.each([
  [{ darkTheme: false, colorScheme: 'dark' }, 'rgb(255, 255, 255)'],
  [{ darkTheme: true, colorScheme: 'light' }, 'rgb(41, 41, 41)'],
  [{ platform: 'offline', colorScheme: 'dark' }, 'rgb(41, 41, 41)'],
] as const)('%j: themed, accessible and within 320 px', async (options, background) => {
  const { page } = await open(options);
  await resultText(page);
  await page.evaluate(axe.source);
  const seen = await page.evaluate(async () => ({
    background: getComputedStyle(document.querySelector('#pane > *')!).backgroundColor,
    width: document.documentElement.scrollWidth,
    violations: (await (window as unknown as { axe: typeof axe }).axe.run()).violations,
  }));
  expect(seen).toEqual({ background, width: 320, violations: [] });
});
