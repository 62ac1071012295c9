// The production bundle in Chromium, under the fake Office: Excel's own cost per call comes on top.
/* global enterFormula */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { findChromium } from '../e2e/support/find-chromium.js';
import { median, report, timedCli } from './measure.mjs';

const SITE_URL = 'https://addin.test/';
const FAKE_OFFICE = join(import.meta.dirname, '../e2e/support/fake-office.js');

export default async function (folder) {
  const site = join(folder, 'site');
  const grid = process.env.TRANCHEVAR_TEST_GRID;
  timedCli('site', '--url', SITE_URL, '--out', site, ...(grid ? ['--grid', grid] : []));

  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await openAddin(browser, site);
    const runs = [];
    for (let run = 0; run < 5; run++) runs.push(await page.evaluate(timeLookups));
    report('10,000 interpolated TRANCHEVAR calls, first run', runs[0], 's', 'under 0.5');
    report('The same, median of 5', median(runs), 's', 'under 0.5');
    const { seconds, longestStall } = await page.evaluate(timeLiveWork);
    report('200 live TRANCHEVAR calls', seconds, 's');
    report("The page's longest stall meanwhile", longestStall, 'ms', 'under 100');
  } finally {
    await browser.close();
  }
}

async function openAddin(browser, site) {
  const metadata = JSON.parse(readFileSync(join(site, 'functions.json'), 'utf8'));
  const host = JSON.stringify({ platform: 'desktop', metadata, settings: {} });
  const office = `${readFileSync(FAKE_OFFICE, 'utf8')}installFakeOffice(${host});`;
  const context = await browser.newContext();
  await context.route('**', (route) => {
    const { pathname } = new URL(route.request().url());
    if (pathname.endsWith('/office.js'))
      return route.fulfill({ contentType: 'text/javascript', body: office });
    const path = join(site, pathname);
    return existsSync(path) ? route.fulfill({ path }) : route.abort();
  });
  const page = await context.newPage();
  await page.goto(`${SITE_URL}index.html`);
  await page.evaluate(() => enterFormula('GRIDINFO', []).cells);
  // The pane's first result and charts are not what is being timed.
  await page.waitForTimeout(3000);
  return page;
}

/** Runs in the page. */
async function timeLookups() {
  const ratings = ['AA', 'A', 'BBB', 'BB', 'B', 'CCC'];
  const start = performance.now();
  const calls = Array.from({ length: 10_000 }, (_, row) => {
    const attach = (row % 397) / 1000;
    const tranche = [ratings[row % 6], 2 + (row % 71) / 10.1, attach, attach + 0.053];
    return enterFormula('TRANCHEVAR', [...tranche, 'mode=grid']).cells;
  });
  const cells = (await Promise.all(calls)).flat(2);
  if (!cells.every(Number.isFinite)) throw new Error('A lookup gave no number.');
  return (performance.now() - start) / 1000;
}

/** Runs in the page. A stall is the gap between two ticks of a timer. */
async function timeLiveWork() {
  const start = performance.now();
  let [lastTick, longestStall] = [start, 0];
  const timer = setInterval(() => {
    longestStall = Math.max(longestStall, performance.now() - lastTick);
    lastTick = performance.now();
  }, 4);
  const calls = Array.from(
    { length: 200 },
    (_, row) => enterFormula('TRANCHEVAR', ['B', 5.5, row / 1000, 0.3, 'mode=live']).cells,
  );
  const cells = (await Promise.all(calls)).flat(2);
  clearInterval(timer);
  if (!cells.every(Number.isFinite)) throw new Error('A live call gave no number.');
  return { seconds: (performance.now() - start) / 1000, longestStall };
}
