import { parsePinSetting, toPinSetting } from '../../src/addin/runtime/pin-setting';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const ID = '0123456789abcdef0123456789abcdef';
const VERSION_1 = JSON.parse(
  readFileSync(join(__dirname, '../fixtures/formats/workbook-pin-v1.json'), 'utf8'),
);

test('version 1 is read and written as committed', () => {
  expect(parsePinSetting(VERSION_1)).toBe(ID);
  expect(toPinSetting(ID)).toEqual(VERSION_1);
});

test('only an absent setting is no pin', () => {
  expect(parsePinSetting(null)).toBeNull();
  for (const stored of ['', 0, false, ID, {}, { grid_id: ID }, { ...VERSION_1, grid_id: '../x' }]) {
    expect(() => parsePinSetting(stored)).toThrow('pin is damaged');
  }
});

test('a newer version is refused', () => {
  expect(() => parsePinSetting({ ...VERSION_1, format_version: 2 })).toThrow('newer tranchevar');
});
