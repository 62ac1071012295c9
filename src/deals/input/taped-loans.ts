/** A loan tape as rows of a deal's collateral. */
import type { Assumptions } from '../../credit/assumptions';
import { exposuresOf } from '../../credit/exposures';
import { arrangeLoans } from '../../credit/loan-pool';
import { noticesOf } from '../../input/table/reading';
import { type TableSource, typedKeys } from '../../input/table/source';
import { readTape } from '../../input/tape/read-tape';
import { nameKey, quote } from '../../input/typed-value';
import { refuse } from './problems';
import type { DealFile, LoansFile } from './schema';

/** `notify` hears of what the tape holds that was not read. */
export function withTape(
  file: DealFile,
  tape: TableSource,
  assumptions: Assumptions,
  notify: (notice: string) => void,
): DealFile {
  const { collateral } = file;
  const loans = [...(collateral.loans ?? []), ...tapedLoans(tape, file, assumptions, notify)];
  return { ...file, collateral: { ...collateral, loans } };
}

/** A row for each obligor. */
function tapedLoans(
  source: TableSource,
  { collateral, pools = {} }: DealFile,
  assumptions: Assumptions,
  notify: (notice: string) => void,
): LoansFile[] {
  const { recovery } = collateral;
  const wrong = (message: string): never => refuse(['collateral', 'tape'], message);
  if (collateral.migration || collateral.mortgages)
    wrong("a tape's loans have no grades. List the loans in this file instead.");
  if (collateral.coupon === undefined && collateral.spread === undefined)
    wrong("a tape's coupons are not read. Give the collateral a coupon or a spread.");
  const given = { ...assumptions, recovery: recovery ?? 0, sector_correlation: null };
  const inFile = typedKeys(collateral.tape_options ?? {});
  const typed = (option: string): string[] => [...inFile(option), ...source.typed(option)];
  const { tape } = readTape({ ...source, typed }, given);
  for (const notice of noticesOf(tape.reading)) notify(notice);
  const { loans } = tape;
  if (recovery === undefined && loans.some((loan) => loan.recovery === null))
    wrong('some of its loans have no recovery. Give one for the whole collateral.');
  if (loans.some((loan) => loan.correlation !== null))
    wrong("a deal's correlations are its factors. Delete the tape's correlation column.");
  const taped = new Set(loans.flatMap(({ obligor }) => (obligor === null ? [] : nameKey(obligor))));
  const twice = [collateral, ...Object.values(pools)]
    .flatMap((book) => book.loans ?? [])
    .find(({ name }) => name !== undefined && taped.has(nameKey(name)));
  if (twice)
    wrong(
      `${quote(twice.name)} is on the tape and in this file, and would default as two obligors. Move its loans from the tape into this file.`,
    );
  const total = loans.reduce((sum, { notional }) => sum + notional, 0);
  const { pool, loansByObligor } = arrangeLoans(loans);
  return exposuresOf(pool, given).map((exposure, k) => {
    const { sector } = loansByObligor[k][0];
    return {
      notional: exposure.share * total,
      pd: exposure.pd,
      recovery: exposure.recovery,
      ...(sector !== null && { industry: [sector] }),
    };
  });
}
