/** The functions of (rating, maturity, attach, detach). */
import { andThen } from '../runtime/eventually';
import { attempt } from '../runtime/outcome';
import { optionValue, readName, readQuery, readSettings } from './arguments';
import { evaluate } from './evaluate';
import { type OutputChoice, parseOutputChoice } from './output-cells';
import { broadcast } from './ranges';
import type { WorksheetFunction } from './worksheet-function';

export function trancheOutput(output: OutputChoice): WorksheetFunction {
  return (calculator, [rating, maturity, attach, detach, options], signal) => {
    const tranches = broadcast({ rating, maturity, attach, detach });
    return andThen(calculator.grid(optionValue(options, 'grid')), (grid) => {
      const settings = readSettings(options, grid.assumptions, ['grid']);
      const queries = tranches.map((row) =>
        row.map((cells) => attempt(() => readQuery(cells, settings, grid.pools))),
      );
      return evaluate(calculator, { grid, queries, output, notices: [] }, signal);
    });
  };
}

export const trancheRisk: WorksheetFunction = (calculator, args, signal) => {
  const [rating, maturity, attach, detach, output, options] = args;
  const run = trancheOutput(parseOutputChoice(readName('output', output) ?? 'all'));
  return run(calculator, [rating, maturity, attach, detach, options], signal);
};
