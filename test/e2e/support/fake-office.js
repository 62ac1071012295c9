// Stands in for office.js. It follows Microsoft's documentation and bug reports, not Excel itself.
/* global window */
window.installFakeOffice = ({ platform, metadata, darkTheme, settings, readOnly, startsLate }) => {
  const ErrorCode = { invalidValue: '#VALUE!', notAvailable: '#N/A', divisionByZero: '#DIV/0!' };
  class CellError {
    constructor(code, message) {
      Object.assign(this, { code, message });
    }
  }
  const implementations = new Map();
  window.CustomFunctions = {
    Error: CellError,
    ErrorCode,
    associate: (id, implementation) => implementations.set(id, implementation),
  };

  /** What the workbook's file holds. It survives a reload, as it would closing and reopening. */
  window.savedSettings = () => JSON.parse(window.sessionStorage.settings ?? null) ?? settings;
  const save = (values) => (window.sessionStorage.settings = JSON.stringify(values));
  let inMemory = { ...window.savedSettings() };
  let onSettingsChanged;
  const documentSettings = {
    get: (name) => inMemory[name] ?? null,
    set: (name, value) => void (inMemory[name] = value),
    remove: (name) => void delete inMemory[name],
    refreshAsync: () => void (inMemory = window.savedSettings()),
    addHandlerAsync: (_, handler) => void (onSettingsChanged = handler),
    saveAsync(done) {
      if (readOnly) return done({ status: 'failed', error: { message: 'read-only' } });
      save(inMemory);
      done({ status: 'succeeded' });
    },
  };
  window.saveSettingsAsCoauthor = (values) => (save(values), onSettingsChanged?.());

  const started = startsLate && new Promise((resolve) => (window.startOffice = resolve));
  window.Office = {
    AsyncResultStatus: { Succeeded: 'succeeded', Failed: 'failed' },
    EventType: { SettingsChanged: 'settingsChanged' },
    context: {},
    async onReady() {
      if (started) await started;
      this.context.officeTheme = { isDarkTheme: darkTheme };
      this.context.document = { settings: documentSettings };
      return { host: 'Excel', platform: platform === 'web' ? 'OfficeOnline' : 'PC' };
    },
  };
  window.history.pushState = window.history.replaceState = null;

  /** Tests write a blank cell as null, and a cell in error as { error }. */
  function passCell(cell) {
    if (cell === null) return platform === 'desktop' ? 0 : null;
    if (!cell.error) return cell;
    if (!metadata.allowErrorForDataTypeAny) throw new CellError(cell.error);
    return new CellError(cell.error);
  }

  function passArgument(argument, { name, optional, dimensionality }) {
    if (argument === undefined) {
      if (optional) return null;
      throw new Error(`Excel refuses a formula without ${name}`);
    }
    if (dimensionality !== 'matrix') return passCell(argument);
    return (Array.isArray(argument) ? argument : [[argument]]).map((row) => row.map(passCell));
  }

  function showError(error) {
    if (!(error instanceof CellError)) return { error: '#VALUE!' };
    const carriesMessage = [ErrorCode.invalidValue, ErrorCode.notAvailable].includes(error.code);
    return { error: error.code, message: carriesMessage ? error.message : undefined };
  }

  function showResult(result) {
    if (!result.every((row) => row.length === result[0].length)) return [[{ error: '#VALUE!' }]];
    return result.map((row) =>
      row.map((cell) => (cell instanceof CellError ? showError(cell) : (cell ?? 0))),
    );
  }

  /** `busy` is whether the cell showed #BUSY! before its values. */
  window.enterFormula = (name, args) => {
    const { id, parameters, options } = metadata.functions.find((entry) => entry.name === name);
    const invocation = {};
    const cancel = () => options.cancelable && invocation.onCanceled?.();
    const showThrown = (error) => [[showError(error)]];
    try {
      const passed = parameters.map((parameter, index) => passArgument(args[index], parameter));
      const result = implementations.get(id)(...passed, invocation);
      const cells = Promise.resolve(result).then(showResult, showThrown);
      return { busy: result instanceof Promise, cells, cancel };
    } catch (error) {
      return { busy: false, cells: Promise.resolve(showThrown(error)), cancel };
    }
  };
};
