import type { AnalyticName } from '../analytics';
import { andThen } from '../runtime/eventually';
import { optionValue } from './arguments';
import type { WorksheetFunction } from './worksheet-function';

/** The page's side of an analytic function, whose last argument is its options. */
export function inWorker(name: AnalyticName): WorksheetFunction {
  return (calculator, args, signal) =>
    andThen(calculator.grid(optionValue(args[args.length - 1], 'grid')), (grid) =>
      calculator.analyse(name, args, grid, signal),
    );
}
