import { join } from 'node:path';
import { manifestFor } from '../../grid-builder/site/manifest';
import { inputFolder } from '../released/records';
import { cliJson, scratchFolder } from '../support/cli';
import { defaultGridPath } from '../support/default-grid';
import { type HostOptions, SITE_URL, useChromium } from './support/host';
import {
  addWorkbook,
  asPercent,
  changeWorkbook,
  cliAnswer,
  EXAMPLE,
  type FakeWorkbook,
  formulasOf,
  press,
  sheetOf,
  textOf,
} from './support/pane';

// The earlier grid is release 0.1.0's: format 1, and without the market model.
const [site, earlier] = [scratchFolder(), inputFolder()];
const open = useChromium(site);
beforeAll(() => {
  for (const grid of [join(earlier, 'grid.json'), defaultGridPath()]) {
    cliJson('site', '--url', SITE_URL, '--out', site, '--grid', grid);
  }
});

const EXAMPLE_FORMULA = '=TRANCHEVAR("B", 5.5, 14%, 18%)';
const RECALCULATE = 'Recalculate selection live';
const WRITE = 'Write beside the selection';
const cliVar = (flags: string) => expect.closeTo(cliAnswer(flags).final_var_97_1y, 9);

/** A request can carry nothing of the user's if it is a GET for one of the site's own files. */
const SITE_FILE =
  /^(index\.html|manifest\.xml|addin\.js\?\w+|\w+\.[\da-f]{20}\.js|icons\/[\w-]+\.png|grids\/(index\.json|[\da-f]{32}\.json\.gz))$/;
let requests: string[] = [];
afterEach(() => expect(requests.filter((path) => !SITE_FILE.test(path))).toEqual([]));

async function openWorkbook(state?: Partial<FakeWorkbook>, options?: HostOptions) {
  const host = await open(options);
  requests = host.requests;
  await addWorkbook(host.page, state);
  return host;
}

describe('inserting', () => {
  test("writes English from a Finnish pane, and the formula gives the pane's number", async () => {
    const { page, cell } = await openWorkbook({ selection: 'C3:D9' }, { locale: 'fi-FI' });
    await page.getByLabel('Detach').fill('0,185');
    await page.getByLabel('Assumptions').selectOption('report');
    await page.getByLabel('Options').fill('recovery = 0,4;');
    const shown = await textOf(page, 'Result', 'live');
    await press(page, 'Insert formula');
    await page.getByText('Written to Book!C3.').waitFor();

    const options = 'config=report; recovery=0,4';
    expect(await formulasOf(page)).toEqual({
      C3: `=TRANCHEVAR("B", 5.5, 14%, 18.5%, "${options}")`,
    });
    const value = (await cell('B', 5.5, 0.14, 0.185, options)) as number;
    expect(shown).toContain((100 * value).toFixed(2).replace('.', ','));
  });

  test('the chosen model goes into the formula, the table and the selection', async () => {
    const Book = sheetOf([['B', 5.5, 0.14, 0.18]]);
    const { page } = await openWorkbook({ sheets: { Book }, selection: 'A1:D1' });
    await page.getByLabel('Model', { exact: true }).selectOption('market');
    await textOf(page, 'Result', /notional\s*Market/);
    await press(page, RECALCULATE);
    const text = await textOf(page, 'Selection', 'Model: market.');
    expect(text).toContain(asPercent(cliAnswer(`${EXAMPLE} --model market`).final_var_97_1y));

    for (const [selection, button] of Object.entries({
      F1: 'Insert formula',
      A3: 'Insert table',
    })) {
      await changeWorkbook(page, { selection });
      await press(page, button);
      await page.getByText(`Written to Book!${selection}`).waitFor();
    }
    expect(await formulasOf(page)).toEqual({
      ...Book,
      F1: '=TRANCHEVAR("B", 5.5, 14%, 18%, "model=market")',
      A3: '=TRANCHETABLE(,,,"model=market")',
    });
  });

  test("uses the site's namespace, and never guesses it", async () => {
    const { page, faults } = await openWorkbook();
    faults.push([/^manifest/, (route) => route.abort()]);
    await press(page, 'Insert formula');
    await page.getByText('manifest.xml, which names the functions, did not download').waitFor();
    faults[0] = [/^manifest/, (route) => route.fulfill({ body: manifestFor(SITE_URL, 'risk') })];
    await press(page, 'Insert formula');
    await page.getByText('Written to').waitFor();
    expect(await formulasOf(page)).toEqual({ A1: EXAMPLE_FORMULA.replace('=', '=RISK.') });
  });

  test("asks about the table's whole spill, and again if the cells change meanwhile", async () => {
    const { page, formula } = await openWorkbook();
    const table = await formula('TRANCHETABLE');
    const corner = `${String.fromCharCode(64 + table[0].length)}${table.length}`;
    const Book = { B2: { formula: '=""' }, [corner]: { value: 7 } };
    await changeWorkbook(page, { sheets: { Book } });

    await press(page, 'Insert table');
    await page.getByText(`Book!A1:${corner} has 2 cells that are not empty`).waitFor();
    await changeWorkbook(page, { sheets: { Book: { ...Book, C3: 'new' } }, selection: 'M20' });
    await press(page, 'Replace');
    await page.getByText('has 3 cells').waitFor();
    await press(page, 'Replace');
    await page.getByText('Written to').waitFor();
    expect(await formulasOf(page)).toEqual({ A1: '=TRANCHETABLE()' });
    const formats = await page.evaluate(
      '[2, 3].map((row) => workbook.sheets.Book[`B${row}`].format)',
    );
    expect([table[1][1], formats]).toEqual([2.5, ['General', '0.00%']]);
  });

  test.each(['Enter', 'Escape'])('%s keeps the cells, and returns the focus', async (key) => {
    const { page } = await openWorkbook({ sheets: { Book: { A1: 0 } } });
    await press(page, 'Insert formula');
    await page.locator('button:focus', { hasText: 'Keep them' }).waitFor();
    await page.keyboard.press(key);
    await page.locator('button:focus', { hasText: 'Insert formula' }).waitFor();
    expect(await formulasOf(page)).toEqual({ A1: 0 });
  });

  test('explains a protected sheet, a cell being edited and hidden rows', async () => {
    const { page } = await openWorkbook({ isProtected: true });
    await press(page, 'Insert formula');
    await page.getByText('is protected. Unprotect it').waitFor();
    await changeWorkbook(page, { isProtected: false, isEditing: true });
    await press(page, 'Insert table');
    await page.getByText('A cell is being edited').waitFor();
    await changeWorkbook(page, { isEditing: false, isFiltered: true });
    await press(page, 'Insert table');
    await page.getByText('has hidden rows').waitFor();
    expect(await formulasOf(page)).toEqual({});
  });
});

describe('recalculating the selection', () => {
  test('takes whole columns with headings, blanks and bad rows', async () => {
    const Book = sheetOf([
      ['Rating', 'Maturity', 'Attach', 'Detach'],
      ['BB', '4,3', '6,5 %', 0.11],
      [],
      ['B', 5, null, 0.18],
      ['2.5%', 5, 0.1, 0.2],
    ]);
    const { page } = await openWorkbook({ sheets: { Book }, selection: 'A:D' });
    await press(page, RECALCULATE);
    expect(await textOf(page, 'Selection', 'A1:D5: 2 of 3')).toMatch(/4\s+attach is blank/);
    expect(await formulasOf(page)).toEqual(Book);

    await press(page, WRITE);
    await page.getByText('Written to Book!E1:F5.').waitFor();
    const second = '--rating BB --maturity 4.3 --attach 6.5% --detach 11%';
    expect(await formulasOf(page)).toEqual({
      ...Book,
      ...{ E1: 'Grid VaR', F1: 'Live VaR' },
      ...{ E2: cliVar(`${second} --mode grid`), F2: cliVar(`${second} --mode live`) },
      ...{ E4: '=NA()', F4: '=NA()' },
      ...{ E5: '=NA()', F5: cliVar('--rating 2.5% --maturity 5 --attach 10% --detach 20%') },
    });
  });

  test("resolves formulas' references, and writes nothing once those have changed", async () => {
    const Book = {
      A1: { value: 0.5, formula: `=TRANCHEVAR('It''s'!$A$1,D1,14%,0.18,'It''s'!B1:C1)` },
      A2: { value: 1, formula: `${EXAMPLE_FORMULA}*2` },
      D1: 5.5,
    };
    const sheets = { Book, "It's": sheetOf([['B', 'model', 'correlated']]) };
    const { page } = await openWorkbook({ sheets, selection: 'A1:A2' });
    await press(page, RECALCULATE);
    const text = await textOf(page, 'Selection', '1 of 2 calculated');
    const live = cliAnswer(`${EXAMPLE} --model correlated --mode live`);
    expect(text).toContain(asPercent(live.final_var_97_1y));
    expect(text).toMatch(/2\s+Not a lone TRANCHEVAR/);

    await changeWorkbook(page, { sheets: { ...sheets, Book: { ...Book, D1: 6 } } });
    await press(page, WRITE);
    await textOf(page, 'Selection', 'have changed since this calculation');
    expect(Object.keys(await formulasOf(page))).toEqual(['A1', 'A2', 'D1']);
  });

  test('explains a selection that it cannot use', async () => {
    const { page } = await openWorkbook({ sheets: { Book: { A1: 1 } } });
    const causes = { 'A1:C1': 'has 3 columns', 'F:I': 'is empty', 'A1,C1': 'is not one block' };
    for (const [selection, cause] of Object.entries(causes)) {
      await changeWorkbook(page, { selection });
      await press(page, RECALCULATE);
      expect(await textOf(page, 'Selection', cause)).toContain(`The selection ${cause}`);
    }
  });

  test('shows progress, answers the pane meanwhile, and can be cancelled', async () => {
    const Book = sheetOf(Array.from({ length: 2000 }, (_, row) => [0.01 + row / 1e5, 5, 0, 0.1]));
    const { page } = await openWorkbook({ sheets: { Book }, selection: 'A:D' });
    await press(page, RECALCULATE);
    await textOf(page, 'Selection', /[1-9]\d* of 2000 rows/);
    await page.getByLabel('Options').fill('mode=live');
    await textOf(page, 'Result', 'Method: live');
    await press(page, 'Cancel');
    await textOf(page, 'Selection', 'Cancelled');
    expect(await formulasOf(page)).toEqual(Book);
  });
});

describe('pinning', () => {
  const earlierAnswer = () =>
    cliJson('var', ...EXAMPLE.split(' '), '--grid', join(earlier, 'grid.json'));

  test("keeps an earlier grid's numbers, says that a newer one exists, and unpins", async () => {
    const { page } = await openWorkbook();
    const { grid_id, final_var_97_1y } = earlierAnswer();
    await page.getByLabel('Grid to pin').selectOption(grid_id);
    await press(page, 'Pin');
    await page.getByText('A newer grid exists').waitFor();
    await page.reload();
    expect(await textOf(page, 'Result', 'Method')).toContain(asPercent(final_var_97_1y));
    expect(await textOf(page, 'Result', 'Method')).toMatch(/Market model\s+\S+\s+Method: live/);
    expect(await textOf(page, 'Grid', 'Pinned')).toContain(`id ${grid_id}`);

    await press(page, 'Unpin');
    await textOf(page, 'Result', asPercent(cliAnswer(EXAMPLE).final_var_97_1y));
    expect(await page.evaluate(() => savedSettings())).toEqual({});
  });

  test('a pinned grid that is gone gives no number until it is unpinned', async () => {
    const { page, faults } = await openWorkbook();
    const { grid_id } = earlierAnswer();
    await page.getByLabel('Grid to pin').selectOption(grid_id);
    await press(page, 'Pin');
    await textOf(page, 'Grid', 'Pinned');
    const current = cliAnswer(EXAMPLE);
    const grids = [{ grid_id: current.grid_id, label: '2027Q1', as_of: null }];
    const json = { format_version: 1, current: current.grid_id, grids };
    faults.push([/^grids\/index/, (route) => route.fulfill({ json })]);
    faults.push([new RegExp(grid_id), (route) => route.fulfill({ status: 404 })]);
    await page.reload();

    await page.getByText('which the site no longer lists').waitFor();
    expect(await textOf(page, 'Result', 'pinned')).not.toContain('%');
    await press(page, 'Unpin and use 2027Q1');
    expect(await textOf(page, 'Result', 'Method')).toContain(asPercent(current.final_var_97_1y));
  });

  test('a pin that could not be saved is reported, and not shown as made', async () => {
    const { page } = await openWorkbook({}, { readOnly: true });
    await textOf(page, 'Grid', 'Follows');
    await press(page, 'Pin');
    await textOf(page, 'Grid', /save/);
    expect(await textOf(page, 'Grid', 'Follows')).not.toContain('Pinned to');
  });
});
