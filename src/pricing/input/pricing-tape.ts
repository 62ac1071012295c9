/** A loan tape for pricing, which may take CDS spreads at several tenors. */
import type { Assumptions } from '../../credit/assumptions';
import { advice, option } from '../../credit/advice';
import { InputError } from '../../credit/input-error';
import { describeColumn } from '../../input/table/heading';
import type { Reading } from '../../input/table/reading';
import { type TableSource, typedOnce } from '../../input/table/source';
import { readTape } from '../../input/tape/read-tape';
import { flatHazardRemark } from '../../input/tape/remarks';
import type { Tape } from '../../input/tape/tape';
import { parseTenor } from './points';

export interface PricingTape {
  /** The same loans, read once for each tenor. */
  readonly tapes: readonly { readonly tenor?: string; readonly tape: Tape }[];
  /** Of all the tenors together. Absent if the user has been told already. */
  readonly reading?: Reading;
}

export function readPricingTape(
  source: TableSource,
  assumptions: Assumptions,
): Required<PricingTape> {
  const tapes = splitTenors(typedOnce(source, 'tenor')).map((tenor) => ({
    tenor,
    tape: readTape(source, assumptions, tenor).tape,
  }));
  const readings = tapes.map(({ tape }) => tape.reading);
  return { tapes, reading: readings.length === 1 ? readings[0] : asOneReading(readings) };
}

/** "5Y", or "3Y, 5Y, 7Y" to bootstrap. */
export function splitTenors(typed: string | undefined): (string | undefined)[] {
  if (typed === undefined) return [undefined];
  const tenors = typed
    .replace(/(?<=\d)[ -](?=[ym])/gi, '')
    .split(/[\s,]+/)
    .filter(Boolean);
  const years = tenors.map(parseTenor);
  const repeated = tenors.find((_, k) => years.indexOf(years[k]) < k);
  if (repeated)
    throw new InputError(advice`${option('tenor')} gives ${repeated} twice.`, 'Keep one.');
  return tenors.length > 0 ? tenors : [typed];
}

/** Each of `readings` speaks as if its tenor were the only one. */
function asOneReading(readings: readonly Reading[]): Reading {
  const used = new Map(
    readings.flatMap(({ usedColumns }) => usedColumns).map((column) => [column.index, column]),
  );
  const spreads = [...used.values()].filter(({ field }) => field === 'cds').map(describeColumn);
  const ofOneTenor = spreads.map(flatHazardRemark);
  const remarks = new Set(readings.flatMap((reading) => reading.remarks));
  return {
    ...readings[0],
    usedColumns: [...used.values()],
    ignoredColumns: readings[0].ignoredColumns.filter(({ index }) => !used.has(index)),
    remarks: [
      ...[...remarks].filter((remark) => !ofOneTenor.includes(remark)),
      `columns ${spreads.join(', ')} are read as CDS spreads, in bp unless marked. Hazards are bootstrapped from them.`,
    ],
  };
}
