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
    const schema = tapeSchema({ tenor, default_rating: typedOnce(source, 'default-rating') });
    const tape = toTape(readSource(source, schema), assumptions);
    return { pool: arrangeLoans(tape.loans).pool, tape };
  });
}
