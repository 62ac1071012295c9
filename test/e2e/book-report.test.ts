import axe from 'axe-core';
import { type Browser, chromium, type Page } from 'playwright-core';
import { bookReport } from '../../src';
import { crowded, fullResult, ODD_TEXT, risklessResult } from '../support/book-report';
import { findChromium } from './support/find-chromium';

/** A4 within the report's margins, in CSS pixels. */
const PRINTED = { width: 680, height: 1009 };

let browser: Browser;
const pages: Record<string, string> = {};
beforeAll(async () => {
  const full = await fullResult();
  const title = `${ODD_TEXT} ${'The Municipal Pension Fund '.repeat(5)}`;
  pages.full = bookReport(full, { title: ODD_TEXT });
  pages.riskless = bookReport(await risklessResult());
  pages.crowded = bookReport(crowded(full, 500), { title });
  browser = await chromium.launch({ executablePath: findChromium() });
});
afterAll(() => browser?.close());

async function open(name: string): Promise<Page> {
  const page = await browser.newPage({ offline: true });
  await page.setContent(pages[name], { timeout: 0 });
  return page;
}

const sheetsIn = async (page: Page) =>
  (await page.pdf({ preferCSSPageSize: true })).toString('latin1').match(/\/MediaBox \[.*?\]/g);

test.each(['full', 'riskless'])('the %s report passes axe', async (name) => {
  const page = await open(name);
  await page.evaluate(axe.source);
  expect(await page.evaluate('axe.run().then(({ violations }) => violations)')).toEqual([]);
});

test("it refers to nothing outside itself, and users' text stays text", async () => {
  const page = await open('full');
  expect(await page.locator('script, img, [href], [src]').count()).toBe(0);
  expect(pages.full).not.toMatch(/url\(|@import|https?:/);
  expect([await page.title(), await page.innerText('h1')]).toEqual([ODD_TEXT, ODD_TEXT]);
  expect(await page.locator('td', { hasText: 'US0000000036' }).last().innerText()).toContain(
    ODD_TEXT,
  );
  expect(await page.locator('figcaption').allInnerTexts()).toEqual([
    'The chance of each return',
    'Risk against expected return, note by note',
    'Each loss and its terms, EUR',
    'The VaR, EUR',
    'The expected return, EUR',
  ]);
});

test.each(['full', 'riskless', 'crowded'])(
  'nothing in the %s report is wider than A4, and its first page prints on one sheet',
  async (name) => {
    const page = await open(name);
    await page.setViewportSize(PRINTED);
    await page.emulateMedia({ media: 'print' });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PRINTED.width);
    await page.addStyleTag({ content: 'section:not(.first) { display: none; }' });
    expect(await sheetsIn(page)).toEqual([
      expect.stringMatching(/\[0 0 59[45][\d.]* 84[12][\d.]*\]/),
    ]);
  },
);
