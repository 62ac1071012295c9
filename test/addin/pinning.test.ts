import type { GridSource } from '../../src/addin/runtime/grid-source';
import { toPinSetting } from '../../src/addin/runtime/pin-setting';
import { Pinning } from '../../src/addin/runtime/pinning';
import { openWorkbook } from '../../src/addin/runtime/workbook';

const [EARLIER, MISSING] = ['a', 'b'].map((digit) => digit.repeat(32));
const grids = {
  withId: (grid_id: string) =>
    grid_id === MISSING ? Promise.reject(new Error('404')) : { grid_id },
} as unknown as GridSource;

/** `events` records what reached the workbook's file, and each recalculation. */
async function setUp(stored: unknown, status = 'succeeded') {
  const events: unknown[] = [];
  const settings = {
    get: () => stored,
    set: (_: string, value: unknown) => (stored = value),
    remove: () => (stored = null),
    addHandlerAsync() {},
    saveAsync(done: (result: object) => void) {
      if (status === 'succeeded') events.push(stored);
      done({ status, error: { message: 'read-only' } });
    },
  };
  const application = { calculate: (type: string) => events.push(type) };
  Object.assign(globalThis, {
    Excel: {
      run: async (batch: (context: object) => void) =>
        batch({ workbook: { application }, sync() {} }),
    },
    Office: {
      AsyncResultStatus: { Succeeded: 'succeeded' },
      EventType: {},
      context: { document: { settings } },
      onReady: async () => ({ host: 'Excel' }),
    },
  });
  const workbook = await openWorkbook();
  return { pinning: new Pinning(grids, () => workbook), events };
}

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

test('pinning and unpinning save and then recalculate, even over a damaged pin', async () => {
  const { pinning, events } = await setUp('damaged');
  await pinning.pin(EARLIER);
  expect(pinning.grid()).toEqual({ grid_id: EARLIER });
  await pinning.pin(null);
  expect(events).toEqual([toPinSetting(EARLIER), 'Full', null, 'Full']);
});

test('a missing grid or a failed save leaves the pin as it was', async () => {
  const { pinning, events } = await setUp(toPinSetting(EARLIER), 'failed');
  await expect(pinning.pin(MISSING)).rejects.toThrow('404');
  await expect(pinning.pin(null)).rejects.toThrow('did not save the pin (read-only)');
  expect([pinning.pinned(), events]).toEqual([EARLIER, []]);
});
