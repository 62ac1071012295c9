/** A worksheet function that runs wholly in a worker, so that the page never loads its code. */
import type { Grid } from '../../grid/grid';
import type { Range } from '../functions/ranges';
import type { Result } from '../functions/result';

/**
 * What the workbook's grid lends: the starting point of options, and the pools' names. A function
 * that runs a one-year model must first check that model's revision.
 */
export type Background = Pick<Grid, 'assumptions' | 'pools' | 'as_of' | 'revisions'>;

/** Throws where the whole call is wrong; a wrong row is an error in its own cell. */
export type Analytic = (args: readonly Range[], background: Background) => Result;
