/** Chromium with a folder from `site` at its address, a fake Office, and no network. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Browser, type BrowserContextOptions, chromium, type Route } from 'playwright-core';
import { ROOT } from '../../support/cli';
import { findChromium } from './find-chromium';

export const SITE_URL = 'https://addin.test/risk/tools/';
const OFFICE_CDN = 'https://appsforoffice.microsoft.com/lib/1/hosted/';

export type Cell = number | string | { error: string; message?: string };

declare global {
  function enterFormula(
    name: string,
    args: unknown[],
  ): { busy: boolean; cells: Promise<Cell[][]>; cancel(): void };
  function savedSettings(): Record<string, unknown>;
  function saveSettingsAsCoauthor(settings: Record<string, unknown>): void;
  function startOffice(): void;
}

export interface HostOptions extends BrowserContextOptions {
  /** Outside Excel, `browser` loads the real office.js and `offline` none. */
  platform?: 'desktop' | 'web' | 'browser' | 'offline';
  darkTheme?: boolean;
  /** The add-in's settings in the workbook when it opens. */
  settings?: Record<string, unknown>;
  /** Saving the settings fails. */
  readOnly?: boolean;
  /** Office is not ready until the page calls `startOffice`. */
  startsLate?: boolean;
  /** Takes over the site's requests for matching paths, until removed from the host's `faults`. */
  faults?: [path: RegExp, respond: (route: Route, file: string) => unknown][];
}

export type Host = Awaited<ReturnType<typeof openHost>>;

/** Call at the top of a test file. A test fails if its pages threw, or asked for another site. */
export function useChromium(site: string): (options?: HostOptions) => Promise<Host> {
  let browser: Browser;
  const hosts: Host[] = [];
  beforeAll(async () => void (browser = await chromium.launch({ executablePath: findChromium() })));
  afterAll(() => browser?.close());
  afterEach(async () => {
    const used = hosts.splice(0);
    await Promise.all(used.map(({ page }) => page.context().close()));
    expect(used.flatMap(({ problems }) => problems)).toEqual([]);
  });
  return async (options = {}) => {
    const host = await openHost(browser, site, options);
    hosts.push(host);
    return host;
  };
}

async function openHost(browser: Browser, site: string, options: HostOptions) {
  const { platform = 'desktop', darkTheme = false, faults = [], ...rest } = options;
  const { settings = {}, readOnly, startsLate, ...contextOptions } = rest;
  const context = await browser.newContext({
    viewport: { width: 320, height: 640 },
    locale: 'en-GB',
    ...contextOptions,
  });
  // Playwright's 30 seconds are too few on a busy machine.
  context.setDefaultTimeout(180_000);
  const [requests, problems]: string[][] = [[], []];

  function serveOffice(route: Route, path: string) {
    if (platform === 'offline') return route.abort();
    if (platform === 'browser')
      return serveFile(route, join(ROOT, 'node_modules/office-js/dist', path));
    const metadata = JSON.parse(readFileSync(join(site, 'functions.json'), 'utf8'));
    const fake = readFileSync(join(__dirname, 'fake-office.js'), 'utf8');
    const body = `${fake}installFakeOffice(${JSON.stringify({ platform, metadata, darkTheme, settings, readOnly, startsLate })});`;
    return route.fulfill({ contentType: 'text/javascript', body });
  }

  await context.route('**', (route) => {
    const url = route.request().url();
    if (url.startsWith(OFFICE_CDN)) return serveOffice(route, url.slice(OFFICE_CDN.length));
    if (!url.startsWith(SITE_URL) || route.request().method() !== 'GET') {
      // The real office.js makes requests of its own.
      if (platform !== 'browser') problems.push(`Requested ${url}`);
      return route.abort();
    }
    requests.push(url.slice(SITE_URL.length));
    const path = url.slice(SITE_URL.length).split('?')[0];
    const [, respond = serveFile] = faults.find(([pattern]) => pattern.test(path)) ?? [];
    return respond(route, join(site, path));
  });

  const page = await context.newPage();
  page.on('pageerror', (error) => problems.push(String(error)));
  await page.goto(`${SITE_URL}index.html`);

  const call = (name: string, args: unknown[]) =>
    page.evaluate(
      async ({ name, args }) => {
        const { busy, cells } = enterFormula(name, args);
        return { busy, cells: await cells };
      },
      { name, args },
    );
  const formula = async (name: string, ...args: unknown[]) => (await call(name, args)).cells;
  const enter = (...args: unknown[]) => call('TRANCHEVAR', args);
  const cell = async (...args: unknown[]) => (await enter(...args)).cells[0][0];
  return { page, formula, enter, cell, faults, requests, problems };
}

function serveFile(route: Route, file: string) {
  return existsSync(file) ? route.fulfill({ path: file }) : route.fulfill({ status: 404 });
}
