import type { Calculator } from '../runtime/calculator';
import type { Eventually } from '../runtime/eventually';
import type { Outcome } from '../runtime/outcome';
import type { Range } from './ranges';

/** Never null, which Excel would show as 0. */
export type ResultCell = Outcome<number | string>;
export type Result = Range<ResultCell>;

/** Throws or rejects where the whole call is wrong; a wrong row is an error in its own cell. */
export type WorksheetFunction = (
  calculator: Calculator,
  args: readonly Range[],
  signal: AbortSignal,
) => Eventually<Result>;
