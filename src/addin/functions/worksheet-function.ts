import type { Calculator } from '../runtime/calculator';
import type { Eventually } from '../runtime/eventually';
import type { Range } from './ranges';
import type { Result } from './result';

/** Throws or rejects where the whole call is wrong; a wrong row is an error in its own cell. */
export type WorksheetFunction = (
  calculator: Calculator,
  args: readonly Range[],
  signal: AbortSignal,
) => Eventually<Result>;
