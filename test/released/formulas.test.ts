/** A workbook pinned to the released grid, after its site has had an upgrade and a newer grid. */
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { openWorkbook, publishingCli } from './add-in';
import { departures, tableDepartures } from './departures';
import { inputFolder, readJson, RECORDS, runIn } from './records';

const { settings, calls } = readJson(RECORDS, 'formulas.json');
const { functions } = readJson(RECORDS, 'functions.json');
const [folder, main] = [inputFolder(), publishingCli()];
const site = join(folder, 'site');

let enter;
beforeAll(() => {
  const { url, grid_id } = readJson(RECORDS, 'site.json').output;
  cpSync(join(RECORDS, 'inputs/grid.json.gz'), join(site, `grids/${grid_id}.json.gz`));
  cpSync(join(RECORDS, 'inputs/site-index.json'), join(site, 'grids/index.json'));
  runIn(folder, ['site', '--url', url, '--out', site, '--grid', 'next-grid.json'], main);
  enter = openWorkbook(site, settings);
});

for (const { formula, what, args, cells } of calls) {
  test(`${formula} ${what} is as released`, async () => {
    const shown = await enter(formula, args);
    if (formula === 'GRIDINFO' && args.length === 0) {
      expect(departures(Object.fromEntries(cells), Object.fromEntries(shown))).toEqual([]);
    } else if (cells.flat().length === 1) {
      // A single cell that began to spill would meet its neighbours, and show #SPILL!.
      expect(departures(cells, shown)).toEqual([]);
    } else {
      expect(tableDepartures(cells, shown)).toEqual([]);
    }
  });
}

for (const released of functions) {
  test(`${released.id} keeps its parameters, and any new ones are optional and last`, () => {
    const declared = readJson(site, 'functions.json').functions.find(
      ({ id }) => id === released.id,
    );
    const count = released.parameters.length;
    const kept = { ...declared, parameters: declared.parameters.slice(0, count) };
    expect(departures(released, kept)).toEqual([]);
    const required = ({ parameters }) => parameters.filter(({ optional }) => !optional).length;
    expect(required(declared)).toBe(required(released));
  });
}
