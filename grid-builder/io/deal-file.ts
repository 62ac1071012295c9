/** Deals and migration matrices from disk, with each problem's line. */
import { asFlag } from '../../src/credit/advice';
import { dirname, resolve } from 'node:path';
import type { Assumptions } from '../../src/credit/assumptions';
import { exposuresOf } from '../../src/credit/exposures';
import { InputError } from '../../src/credit/input-error';
import { arrangeLoans } from '../../src/credit/loan-pool';
import type { Deal, Stress } from '../../src/deals/deal';
import { checkDealFile, toDeal } from '../../src/deals/input/deal';
import { checkMigration, type Migration } from '../../src/deals/input/migration';
import { checked, DealProblems, fieldName, refuse } from '../../src/deals/input/problems';
import { type DealFile, type LoansFile, MIGRATION_SCHEMA } from '../../src/deals/input/schema';
import { nameKey, quote } from '../../src/input/typed-value';
import { readTapeFile } from './tape-file';
import { readLocatedFile } from './structured-file';

const MOST_PROBLEMS_SHOWN = 20;

async function readChecked<Result>(
  path: string,
  read: (content: unknown) => Result | Promise<Result>,
): Promise<Result> {
  const { content, lineOf } = readLocatedFile(path);
  try {
    return await read(content);
  } catch (error) {
    if (!(error instanceof DealProblems)) throw error;
    const lines = error.problems.map(
      (problem) =>
        `${path}, line ${lineOf(problem.path)}, ${fieldName(problem.path)}: ${problem.message}`,
    );
    const unshown = lines.length - MOST_PROBLEMS_SHOWN;
    throw new InputError(
      [
        ...lines.slice(0, MOST_PROBLEMS_SHOWN),
        ...(unshown > 0 ? [`And ${unshown} more.`] : []),
      ].join('\n'),
    );
  }
}

export function readDealFile(
  path: string,
  assumptions: Assumptions,
  stress: Stress | null,
): Promise<Deal> {
  return readChecked(path, async (content) => {
    const file = checkDealFile(content);
    const { collateral } = file;
    const taped =
      collateral.tape === undefined
        ? []
        : await tapeLoans(resolve(dirname(path), collateral.tape), file, assumptions);
    return toDeal(
      { ...file, collateral: { ...collateral, loans: [...(collateral.loans ?? []), ...taped] } },
      assumptions,
      stress,
    );
  });
}

export function readMigrationFile(path: string): Promise<Migration> {
  return readChecked(path, (content) =>
    checkMigration(checked(MIGRATION_SCHEMA, content).migration, ['migration']),
  );
}

/** A row for each obligor. */
async function tapeLoans(
  path: string,
  { collateral, pools = {} }: DealFile,
  assumptions: Assumptions,
): Promise<LoansFile[]> {
  const { recovery } = collateral;
  const wrong = (message: string): never => refuse(['collateral', 'tape'], message);
  if (collateral.migration || collateral.mortgages)
    wrong("a tape's loans have no grades. List the loans in this file instead.");
  if (collateral.coupon === undefined && collateral.spread === undefined)
    wrong("a tape's coupons are not read. Give the collateral a coupon or a spread.");
  const given = { ...assumptions, recovery: recovery ?? 0, sector_correlation: null };
  const { tape } = await readTapeFile(
    path,
    {
      typed: () => [],
      spelling: (mention) => `(not offered in a deal, so edit the tape) ${asFlag(mention)}`,
    },
    given,
  );
  const loans = tape?.loans ?? [];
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
