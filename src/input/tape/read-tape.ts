/** A pool from a loan tape. */
import { word } from '../../credit/advice';
import type { Assumptions } from '../../credit/assumptions';
import { wording } from '../../credit/input-error';
import { arrangeLoans, type LoanPool } from '../../credit/loan-pool';
import type { Table } from '../table/read-table';
import { readSource, type TableSource, typedOnce } from '../table/source';
import { columnsByContent } from './columns-by-content';
import { type TapeLoan, tapeSchema } from './schema';
import { type Tape, toTape } from './tape';

export function readTape(
  source: TableSource,
  assumptions: Assumptions,
  tenor = typedOnce(source, 'tenor'),
): { pool: LoanPool; tape: Tape } {
  return wording(source.spelling, () => {
    const tape = toTape(readLoans(source, tenor), assumptions);
    return { pool: arrangeLoans(tape.loans).pool, tape };
  });
}

/** Reads it again where its cells show what a heading did not. */
function readLoans(source: TableSource, tenor: string | undefined): Table<TapeLoan | null> {
  const schema = tapeSchema({ tenor, default_rating: typedOnce(source, 'default-rating') });
  const first = readSource(source, schema);
  const guesses = columnsByContent(first);
  if (guesses.length === 0) return first;

  const typed: TableSource['typed'] = (option) => [
    ...source.typed(option),
    ...(option === 'column' ? guesses.map(({ choice }) => choice) : []),
  ];
  const { reading, ...table } = readSource({ ...source, typed }, schema);
  const remarks = [
    ...reading.remarks,
    ...guesses.map(({ remark }) => word(remark, source.spelling)),
  ];
  return { ...table, reading: { ...reading, remarks } };
}
