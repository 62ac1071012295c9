import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type GridIndex, indexWithCurrent, parseGridIndex } from '../../src/grid/published';

const TEXT = readFileSync(join(__dirname, '../fixtures/formats/grid-index-v1.json'), 'utf8');
const INDEX: GridIndex = JSON.parse(TEXT);
const [NEWER, OLDER] = INDEX.grids;

test('version 1 is read and written as committed', () => {
  expect(parseGridIndex(TEXT)).toEqual(INDEX);
  expect(indexWithCurrent(NEWER, [OLDER])).toEqual(INDEX);
});

test('a grid that is published again becomes current, and is listed once', () => {
  expect(indexWithCurrent(OLDER, INDEX.grids)).toMatchObject({
    current: OLDER.grid_id,
    grids: [OLDER, NEWER],
  });
});

test.each([{ format_version: 2 }, { grids: [OLDER] }, { current: '../x' }])(
  '%j is refused',
  (change) => {
    expect(parseGridIndex(JSON.stringify({ ...INDEX, ...change }))).toBeNull();
  },
);
