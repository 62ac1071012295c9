// Stands in for office.js. It follows Microsoft's documentation and bug reports, not Excel itself.
/* global window */
window.installFakeOffice = ({ platform, metadata, darkTheme }) => {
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
  window.Office = {
    context: {},
    async onReady() {
      this.context.officeTheme = { isDarkTheme: darkTheme };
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
