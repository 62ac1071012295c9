/** Deals and migration matrices from disk, with each problem's line. */
import { dirname, resolve } from 'node:path';
import { asKey } from '../../src/credit/advice';
import type { Assumptions } from '../../src/credit/assumptions';
import { InputError } from '../../src/credit/input-error';
import type { Deal, Stress } from '../../src/deals/deal';
import { checkDealFile, toDeal } from '../../src/deals/input/deal';
import { checkMigration, type Migration } from '../../src/deals/input/migration';
import { checked, DealProblems, fieldName } from '../../src/deals/input/problems';
import { MIGRATION_SCHEMA } from '../../src/deals/input/schema';
import { withTape } from '../../src/deals/input/taped-loans';
import type { TableChoices } from '../cli/table-flags';
import { warn } from '../cli/terminal';
import { readLocatedFile } from './structured-file';
import { openTable } from './table-file';

const IN_DEAL_FILE: TableChoices = {
  typed: () => [],
  spelling: (mention) => `tape_options: { ${asKey(mention)} }`,
};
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
    const { tape } = file.collateral;
    if (tape === undefined) return toDeal(file, assumptions, stress);
    const source = await openTable(resolve(dirname(path), tape), IN_DEAL_FILE);
    return toDeal(withTape(file, source, assumptions, warn), assumptions, stress);
  });
}

export function readMigrationFile(path: string): Promise<Migration> {
  return readChecked(path, (content) =>
    checkMigration(checked(MIGRATION_SCHEMA, content).migration, ['migration']),
  );
}
