/** POOLVAR(tape, maturity, attach, detach, [options]) */
import { parseTranche } from '../../input/query';
import { andThen } from '../runtime/eventually';
import { attempt } from '../runtime/outcome';
import { checkCells, optionValue, readSettings } from './arguments';
import { evaluate } from './evaluate';
import { parseOutputChoice } from './output-cells';
import { broadcast } from './ranges';
import { readTapeRange, TAPE_OPTIONS } from './tape-range';
import type { WorksheetFunction } from './worksheet-function';

export const poolVar: WorksheetFunction = (calculator, args, signal) => {
  const [tape, maturity, attach, detach, options] = args;
  const tranches = broadcast({ maturity, attach, detach });
  const output = parseOutputChoice(optionValue(options, 'output') ?? 'final_var_97_1y');

  return andThen(calculator.grid(optionValue(options, 'grid')), (grid) => {
    const settings = readSettings(options, grid.assumptions, ['grid', 'output', ...TAPE_OPTIONS]);
    const { pool, notices } = readTapeRange(tape, options, settings.assumptions);
    const queries = tranches.map((row) =>
      row.map((cells) =>
        attempt(() => ({ pool, tranche: parseTranche(checkCells(cells)), ...settings })),
      ),
    );
    return evaluate(calculator, { grid, queries, output, notices }, signal);
  });
};
