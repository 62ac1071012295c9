/** The little that the runtime needs of the open workbook. */
import { PIN_SETTING } from './pin-setting';

/** Office normally starts in a second or two. */
const PATIENCE_MS = 60_000;

export interface Workbook {
  readPin(): unknown;
  /** Null removes it. If this rejects, the pin is as it was. */
  savePin(setting: object | null): Promise<void>;
  recalculate(): Promise<void>;
}

/** Resolves only when the workbook's settings can be read. */
export async function openWorkbook(): Promise<Workbook> {
  const inExcel = typeof Office !== 'undefined' && (await officeHost());
  return inExcel ? excelWorkbook(Office.context.document.settings) : standInWorkbook();
}

function officeHost(): Promise<Office.HostType | null> {
  return new Promise((resolve, reject) => {
    const message = "Excel did not give this workbook's settings. Close and reopen it.";
    setTimeout(() => reject(new Error(message)), PATIENCE_MS);
    Office.onReady().then(({ host }) => resolve(host), reject);
  });
}

function excelWorkbook(settings: Office.Settings): Workbook {
  // Office reads from a copy in memory, which a co-author's pin would otherwise not reach.
  settings.addHandlerAsync(Office.EventType.SettingsChanged, () => settings.refreshAsync());
  const readPin = (): unknown => settings.get(PIN_SETTING);
  const setPin = (setting: unknown): void =>
    setting === null ? settings.remove(PIN_SETTING) : settings.set(PIN_SETTING, setting);

  return {
    readPin,
    async savePin(setting) {
      const before = readPin() ?? null;
      setPin(setting);
      const saved = await new Promise<Office.AsyncResult<void>>((done) => settings.saveAsync(done));
      if (saved.status === Office.AsyncResultStatus.Succeeded) return;
      setPin(before);
      throw new Error(
        `Excel did not save the pin (${saved.error.message}). Check that the workbook can be edited.`,
      );
    },
    async recalculate() {
      if (typeof Excel === 'undefined') return;
      await Excel.run((context) => {
        // No cell's inputs have changed, so only a full calculation calls the functions again.
        context.workbook.application.calculate('Full');
        return context.sync();
      });
    },
  };
}

/** Outside Excel, a pin lasts until the page closes. */
function standInWorkbook(): Workbook {
  let pin: object | null = null;
  return {
    readPin: () => pin,
    savePin: (setting) => Promise.resolve(void (pin = setting)),
    recalculate: () => Promise.resolve(),
  };
}
