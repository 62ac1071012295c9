/** Binds the declared functions to Excel: its calling convention, cancellation and cell errors. */
import { isInputError } from '../../credit/input-error';
import type { FormulaName } from '../../formulas';
import type { Calculator } from '../runtime/calculator';
import { asError, attempt, type Outcome } from '../runtime/outcome';
import { gridInfo } from './grid-info';
import { inWorker } from './in-worker';
import { poolVar } from './pool-var';
import { asRange, cellCount, type Range } from './ranges';
import { trancheOutput, trancheRisk } from './tranche-functions';
import { trancheTable } from './tranche-table';
import type { Result } from './result';
import type { WorksheetFunction } from './worksheet-function';

const IMPLEMENTATIONS: Readonly<Record<FormulaName, WorksheetFunction>> = {
  TRANCHEVAR: trancheOutput('final_var_97_1y'),
  TRANCHERETURN: trancheOutput('expected_return_1y'),
  TRANCHESPREAD: trancheOutput('fair_spread_bp'),
  TRANCHERISK: trancheRisk,
  POOLVAR: poolVar,
  TRANCHETABLE: trancheTable,
  GRIDINFO: gridInfo,
  TRANCHECAPITAL: inWorker('TRANCHECAPITAL'),
  PORTFOLIOVAR: inWorker('PORTFOLIOVAR'),
  TRANCHEPRICE: inWorker('TRANCHEPRICE'),
  TRANCHEGREEKS: inWorker('TRANCHEGREEKS'),
  TRANCHERATING: inWorker('TRANCHERATING'),
  BASECORRELATION: inWorker('BASECORRELATION'),
  TRANCHESIZE: inWorker('TRANCHESIZE'),
  DEALRISK: inWorker('DEALRISK'),
};

export function registerFunctions(calculator: Calculator): void {
  for (const name of Object.keys(IMPLEMENTATIONS) as FormulaName[]) {
    CustomFunctions.associate(name, (...args: unknown[]) => {
      // Excel passes every declared argument, omitted or not, and then the invocation.
      const invocation = args.at(-1) as CustomFunctions.CancelableInvocation;
      const cancellation = new AbortController();
      invocation.onCanceled = () => cancellation.abort();

      const result = attempt(() =>
        IMPLEMENTATIONS[name](calculator, args.slice(0, -1).map(asRange), cancellation.signal),
      );
      return result instanceof Promise ? result.then(toCells, fail) : toCells(result);
    });
  }
}

function toCells(result: Outcome<Result>): Range {
  if (result instanceof Error) return fail(result);
  const [[first]] = result;
  if (first instanceof Error && cellCount(result) === 1) return fail(first);
  return result.map((row) => row.map((cell) => (cell instanceof Error ? cellError(cell) : cell)));
}

function fail(thrown: unknown): never {
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- Excel's is not a JavaScript Error.
  throw cellError(asError(thrown));
}

/** #VALUE! for bad input and #N/A for the rest: the only two errors that can carry a message. */
function cellError(error: Error): CustomFunctions.Error {
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  return new CustomFunctions.Error(
    isInputError(error) ? invalidValue : notAvailable,
    error.message,
  );
}
