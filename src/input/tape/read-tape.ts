/** A pool from a loan tape. */
import type { Assumptions } from '../../credit/assumptions';
import { wording } from '../../credit/input-error';
import { arrangeLoans, type LoanPool } from '../../credit/loan-pool';
import { readSource, type TableSource, typedOnce } from '../table/source';
import { tapeSchema } from './schema';
import { type Tape, toTape } from './tape';

export function readTape(
  source: TableSource,
  assumptions: Assumptions,
  tenor = typedOnce(source, 'tenor'),
): { pool: LoanPool; tape: Tape } {
  return wording(source.spelling, () => {
    const tape = toTape(readSource(source, tapeSchema(tenor)), assumptions);
    return { pool: arrangeLoans(tape.loans).pool, tape };
  });
}
