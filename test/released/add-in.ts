/** The add-in without a browser: its real functions and engine, a fake Office, and a site on disk. */
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { ROOT, scratchFolder } from '../support/cli';
import {
  ANALYTICS,
  answerLive,
  Calculator,
  GridSource,
  PIN_SETTING,
  Pinning,
  registerFunctions,
} from './product';
import { readJson } from './records';

/** A copy of the command line with a blank page for its bundle, so `site` runs without webpack. */
export function publishingCli() {
  const { files, bin } = readJson(ROOT, 'package.json');
  const [copy, bundle] = [scratchFolder(), 'dist/addin'];
  for (const path of ['package.json', ...files.filter((entry) => !entry.startsWith('!'))]) {
    const filter = (source) => source !== join(ROOT, bundle);
    cpSync(join(ROOT, path), join(copy, path), { recursive: true, filter });
  }
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
  mkdirSync(join(copy, bundle));
  writeFileSync(join(copy, bundle, 'index.html'), '');
  return join(copy, bin.tranchevar);
}

/** Returns a function that enters a formula in a workbook with these saved settings. */
export function openWorkbook(site: string, settings: object) {
  const page = fakeOffice(readJson(site, 'functions.json'));
  Object.assign(globalThis, {
    CustomFunctions: page.CustomFunctions,
    navigator: { hardwareConcurrency: 1 },
    fetch: async (path) => new Response(readFileSync(join(site, path))),
  });

  const grids = new GridSource();
  const workbook = {
    readPin: () => settings[PIN_SETTING],
    savePin: jest.fn(),
    recalculate: jest.fn(),
  };
  registerFunctions(new Calculator(grids, new Pinning(grids, () => workbook), inProcessWorker));
  return (formula: string, args: unknown[]) => page.enterFormula(formula, args).cells;
}

function fakeOffice(metadata: object) {
  const page = Object.create({ history: {}, sessionStorage: {} });
  const script = readFileSync(join(ROOT, 'test/e2e/support/fake-office.js'), 'utf8');
  runInThisContext(`(window) => {${script}}`)(page);
  page.installFakeOffice({ platform: 'web', metadata });
  return page;
}

const inProcessWorker = () => ({
  answer: async (queries, gridId) => answerLive(queries, gridId),
  analyse: async ({ name, args, background }) => ANALYTICS[name](args, background),
  distribution: jest.fn(),
  stop() {},
});
