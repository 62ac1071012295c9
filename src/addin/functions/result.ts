import type { Outcome } from '../runtime/outcome';
import type { Range } from './ranges';

/** Never null, which Excel would show as 0. */
export type ResultCell = Outcome<number | string>;
export type Result = Range<ResultCell>;
