/** `verify FOLDER` or `verify GRID`: is each file as it was built, and are the numbers right? */
import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { print, printable, printJson, printTable, warn } from '../cli/terminal';
import { BUILD_FILES } from '../io/build-files';
import { CHECKSUMS } from '../io/checksums';
import { SIGNATURE_SUFFIX } from '../io/signature';
import { checkFolder, type Findings } from '../verify/folder-checks';
import { checkGrid, readScope, type Scope, type ScopeFlags } from '../verify/grid-checks';

export interface VerifyFlags extends ScopeFlags {
  readonly strict?: boolean;
}

/** These can be checked only together with the rest of their folder. */
const COMPANIONS = [BUILD_FILES.csv, BUILD_FILES.workbook, CHECKSUMS];
const MOST_NAMED = 40;

export async function run(path: string, flags: VerifyFlags): Promise<void> {
  const findings = await examine(path, readScope(flags));

  const { grid, checks, notCovered } = findings;
  const isSound = checks.every((check) => check.passed);
  const passed = isSound && !(flags.strict && notCovered.length > 0);
  if (flags.json) {
    const [grid_id, label] = [grid?.grid_id ?? null, grid?.label ?? null];
    printJson({ passed, grid_id, label, checks, not_covered: notCovered });
  } else {
    printFindings(findings);
    print(`\n${verdict(isSound, passed, notCovered.length > 0)}`);
  }
  if (!passed) process.exitCode = 1;
}

async function examine(path: string, scope: Scope): Promise<Findings> {
  if (statSync(path).isDirectory()) return checkFolder(path, scope);
  const [folder, name] = [dirname(path), basename(path)];
  const isThere = (file: string): boolean => existsSync(join(folder, file));
  const isCompanion = COMPANIONS.includes(name) || name.endsWith(SIGNATURE_SUFFIX);
  if (isCompanion && [BUILD_FILES.grid, CHECKSUMS].some(isThere)) {
    warn(`${name} cannot be checked alone, so its whole folder is checked.`);
    return checkFolder(folder, scope);
  }
  const reason = 'give the folder to check it too';
  const beside = name === BUILD_FILES.grid ? COMPANIONS.filter(isThere) : [];
  return {
    ...(await checkGrid(path, scope)),
    notCovered: beside.map((path) => ({ path, reason })),
  };
}

function printFindings({ checks, notCovered }: Findings): void {
  printTable(
    checks.map((each) => [each.passed ? 'ok' : 'FAILED', each.check, each.detail]),
    { leftAligned: 3 },
  );
  for (const { where, stored, recomputed } of checks.flatMap((each) => each.mismatches ?? [])) {
    print(printable(`  ${where}: stored ${String(stored)}, recomputed ${String(recomputed)}`));
  }
  if (notCovered.length === 0) return;
  print('\nNOT COVERED');
  for (const { path, reason } of notCovered.slice(0, MOST_NAMED)) {
    print(printable(`  ${path}: ${reason}`));
  }
  const more = notCovered.length - MOST_NAMED;
  if (more > 0) print(`  and ${more} more, which --json lists`);
}

function verdict(isSound: boolean, passed: boolean, hasGaps: boolean): string {
  if (!isSound) return 'A check failed. Do not use these files; get or build them again.';
  if (!passed) return 'Failed: --strict requires every file to be covered.';
  return hasGaps
    ? 'The grid passed. The files that are not covered may have been changed or added.'
    : 'The grid passed.';
}
