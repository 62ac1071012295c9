import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PIN_SETTING, toPinSetting } from '../../src/addin/runtime/pin-setting';
import { parseGrid, sealGrid, serialiseGrid } from '../../src/grid/file';
import type { Grid, GridContent } from '../../src/grid/grid';
import { cli, scratchFolder } from '../support/cli';
import { defaultGridPath } from '../support/default-grid';
import { badValue, cellError } from './support/cells';
import { SITE_URL, useChromium } from './support/host';

const [site, scratch] = [scratchFolder(), scratchFolder()];
const open = useChromium(site);
const TRANCHE = ['B', 5.5, 0.14, 0.18];
const pinTo = (gridId: string) => ({ [PIN_SETTING]: toPinSetting(gridId) });
const indexOf = (folder: string) => join(folder, 'grids/index.json');
const labelsOf = (folder: string): string[] =>
  JSON.parse(readFileSync(indexOf(folder), 'utf8')).grids.map(({ label }: Grid) => label);

let base: GridContent;
/** Publishes a grid whose B surfaces are those of `standIn`, so that each grid has its own numbers. */
function publish(folder: string, standIn: string, changes: Partial<GridContent>) {
  const surfaces = base.surfaces
    .filter(({ names }) => names.includes(standIn))
    .map((surface) => ({ ...surface, names: ['B', 'Fund A'] }));
  const pools = [{ kind: 'warf', warf: 2900, name: 'Fund A' } as const];
  const grid = sealGrid({ ...base, surfaces, pools, ...changes });
  const file = join(scratch, 'grid.json');
  writeFileSync(file, serialiseGrid(grid));
  return { id: grid.grid_id, ...cli('site', '--url', SITE_URL, '--out', folder, '--grid', file) };
}

let [revised, earlier, current] = ['', '', ''];
beforeAll(() => {
  const content: GridContent & { grid_id?: string } = parseGrid(
    readFileSync(defaultGridPath(), 'utf8'),
  );
  delete content.grid_id;
  base = content;
  const revisions = { ...base.revisions, published: 99 };
  revised = publish(site, 'BBB', { label: '2026Q3', revisions }).id;
  earlier = publish(site, 'BB', { label: '2026Q4', engine_version: '0.0.1' }).id;
  current = publish(site, 'B', { label: '2027Q1' }).id;
});

test('site keeps earlier grids, refuses a damaged index, and rebuilds a deleted one', () => {
  expect(labelsOf(site)).toEqual(['2027Q1', '2026Q4', '2026Q3']);
  const copy = join(scratch, 'copy');
  cpSync(site, copy, { recursive: true });
  writeFileSync(indexOf(copy), '{"current":');
  expect(publish(copy, 'A', {})).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is damaged'),
  });
  expect(readFileSync(indexOf(copy), 'utf8')).toBe('{"current":');

  rmSync(indexOf(copy));
  expect(publish(copy, 'A', { label: '2027Q2' }).status).toBe(0);
  expect(labelsOf(copy).sort()).toEqual(['2026Q3', '2026Q4', '2027Q1', '2027Q2']);
});

test('site refuses a second grid under one label, but publishes the same grid again', () => {
  const copy = join(scratch, 'relabelled');
  cpSync(site, copy, { recursive: true });
  expect(publish(copy, 'A', { label: '2026q4' })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`another grid labelled "2026q4" (${earlier})`),
  });
  expect(labelsOf(copy)).toEqual(labelsOf(site));
  expect(publish(copy, 'BB', { label: '2026Q4', engine_version: '0.0.1' }).status).toBe(0);
  expect(labelsOf(copy)).toEqual(['2026Q4', '2027Q1', '2026Q3']);
});

test('a pin, or the option grid, gives the earlier numbers, and no cell answers before the pin is read', async () => {
  const unpinned = await open();
  const before = await unpinned.cell(...TRANCHE, 'grid=2026q4');
  expect(before).toEqual(expect.any(Number));
  expect(await unpinned.cell(...TRANCHE, `grid=${earlier}`)).toBe(before);
  expect(await unpinned.cell(...TRANCHE)).not.toBe(before);
  expect(await unpinned.cell(...TRANCHE, 'grid=2020')).toEqual(badValue('not on the site.*2027Q1'));

  const { page, cell, formula } = await open({ settings: pinTo(earlier), startsLate: true });
  const first = cell(...TRANCHE);
  expect(await Promise.race([first, page.waitForTimeout(500)])).toBeUndefined();
  await page.evaluate(() => startOffice());
  expect(await first).toBe(before);
  expect(Object.fromEntries(await formula('GRIDINFO'))).toMatchObject({
    label: '2026Q4',
    pinned: 'yes',
  });
  expect(await formula('GRIDINFO', 'grid_id', 'grid=2027Q1')).toEqual([[current]]);

  await page.evaluate(() => saveSettingsAsCoauthor({}));
  expect(await formula('GRIDINFO', 'grid_id')).toEqual([[current]]);
});

test("a grid's named pool works as a rating", async () => {
  const { cell, formula } = await open();
  const expected = await cell(...TRANCHE);
  expect(await cell('fund a', 5.5, 0.14, 0.18)).toBe(expected);
  expect((await formula('TRANCHETABLE', 'Fund A', 5.5, [[0.14, 0.18]]))[2]).toEqual([
    'Fund A',
    expected,
  ]);
});

test.each([
  [toPinSetting('f'.repeat(32)), cellError('#N/A', 'is pinned.*HTTP 404')],
  [{ format_version: 2 }, badValue('newer tranchevar')],
  ['2026Q4', badValue('pin is damaged')],
])('the pin %j gives no number, even live', async (setting, error) => {
  const { cell } = await open({ settings: { [PIN_SETTING]: setting } });
  expect([await cell(...TRANCHE), await cell(...TRANCHE, 'mode=live')]).toEqual([error, error]);
});

test("another release's grid answers live too", async () => {
  const { cell } = await open({ settings: pinTo(earlier) });
  expect(await cell('B', 15, 0.14, 0.18)).toEqual(expect.any(Number));
});

test("another revision of a model answers from its grid, but never with this release's engine", async () => {
  const { cell } = await open({ settings: pinTo(revised) });
  expect(await cell(...TRANCHE)).toEqual(expect.any(Number));
  expect(await cell('B', 15, 0.14, 0.18)).toEqual(
    badValue('revision 99 of the published model.*mode=grid'),
  );
  expect(await cell('B', 15, 0.14, 0.18, 'model=market')).toEqual(expect.any(Number));
});

test('an Office that never starts leaves no cell busy', async () => {
  const { page } = await open({
    startsLate: true,
    faults: [[/^pane\./, (route) => route.abort()]],
  });
  await page.clock.install();
  const call = await page.evaluateHandle((args) => enterFormula('TRANCHEVAR', args), TRANCHE);
  await page.clock.fastForward('02:00');
  expect(await call.evaluate(({ cells }) => cells)).toEqual([[cellError('#N/A', 'reopen it')]]);
});
