// Stands in for the part of Excel.run that the pane uses. It follows Microsoft's documentation, not
// Excel itself: a property must be loaded and synced before it is read, and writes wait for a sync.
/* global window */
window.installFakeWorkbook = () => {
  const SHEET_ROWS = 1_048_576;
  const book = (window.workbook = {
    /** By sheet and address. A cell is a constant, or { value, formula, format }. */
    sheets: { Book: {} },
    selection: 'A1',
    isProtected: false,
    isEditing: false,
    isFiltered: false,
  });
  const refuse = (code) => {
    throw Object.assign(new Error(code), { code });
  };
  const nameOf = (row, column) => String.fromCharCode(65 + column) + (row + 1);

  function boundsOf(address) {
    const [from, to = from] = address
      .split(':')
      .map((cell) => ({ column: cell.charCodeAt(0) - 65, row: Number(cell.slice(1)) }));
    const [top, bottom] = [from.row || 1, to.row || SHEET_ROWS];
    return [top - 1, from.column, bottom - top + 1, to.column - from.column + 1];
  }

  function read(cell = '') {
    return typeof cell === 'object'
      ? { value: '', formula: '', ...cell }
      : { value: cell, formula: cell };
  }

  function newContext() {
    const queue = [];

    function proxy(getters, members) {
      const loaded = {};
      for (const name of Object.keys(getters)) {
        Object.defineProperty(members, name, {
          configurable: true,
          get: () => (name in loaded ? loaded[name] : refuse('PropertyNotLoaded')),
          set(value) {
            queue.push(() => members.write(name, value));
          },
        });
      }
      members.load = (names) => {
        queue.push(() => [names].flat().forEach((name) => (loaded[name] = getters[name]())));
        return members;
      };
      return members;
    }

    function sheet(id) {
      queue.push(() => id in book.sheets || refuse('ItemNotFound'));
      return proxy(
        { id: () => id },
        {
          getRange: (address) => range(id, boundsOf(address)),
          getRangeByIndexes: (...bounds) => range(id, bounds),
        },
      );
    }

    function range(id, [row, column, height, width]) {
      const cells = book.sheets[id];
      const each = (visit) => {
        if (height === SHEET_ROWS) refuse('ResponsePayloadSizeLimitExceeded');
        return Array.from({ length: height }, (_, down) =>
          Array.from({ length: width }, (_, across) =>
            visit(nameOf(row + down, column + across), down, across),
          ),
        );
      };
      const corners = new Set([nameOf(row, column), nameOf(row + height - 1, column + width - 1)]);
      const getters = {
        address: () => `${id}!${[...corners].join(':')}`,
        rowHidden: () => (book.isFiltered ? null : false),
        rowIndex: () => row,
        columnIndex: () => column,
        rowCount: () => height,
        columnCount: () => width,
        values: () => each((name) => read(cells[name]).value),
        formulas: () => each((name) => read(cells[name]).formula),
        numberFormat: () => each((name) => read(cells[name]).format),
      };
      return proxy(getters, {
        worksheet: sheet(id),
        write(property, rows) {
          if (book.isProtected) refuse('AccessDenied');
          if (rows.length !== height || rows[0].length !== width) refuse('InvalidArgument');
          each((name, down, across) => {
            const given = rows[down][across];
            const change =
              property === 'formulas' ? { value: given, formula: given } : { format: given };
            cells[name] = { ...read(cells[name]), ...change };
          });
        },
        getUsedRangeOrNullObject() {
          const rows = Object.keys(cells)
            .map(boundsOf)
            .filter(([r, c]) => r >= row && r < row + height && c >= column && c < column + width)
            .map(([r]) => r);
          if (rows.length === 0) return { load: () => ({ isNullObject: true }) };
          const top = Math.min(...rows);
          return range(id, [top, column, Math.max(...rows) - top + 1, width]);
        },
      });
    }

    const selected = () => boundsOf(book.selection);
    return {
      workbook: {
        worksheets: { getItem: sheet },
        getActiveCell: () => range('Book', [...selected().slice(0, 2), 1, 1]),
        getSelectedRange() {
          if (book.selection.includes(',')) refuse('InvalidSelection');
          return range('Book', selected());
        },
        application: { calculate() {} },
      },
      async sync() {
        await new Promise((resolve) => setTimeout(resolve));
        if (book.isEditing) refuse('InvalidOperationInCellEditMode');
        for (const operation of queue.splice(0)) operation();
      },
    };
  }

  window.Excel = { ...window.Excel, run: async (work) => work(newContext()) };
};
