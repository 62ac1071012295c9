/** `quarter FILE`: every step of a quarter from one configuration, into one folder. */
import { basename, dirname, isAbsolute, join } from 'node:path';
import type { Command } from 'commander';
import type { Flags } from '../cli/flags';
import { printJson, tellProgress, warn } from '../cli/terminal';
import { BUILD_FILES } from '../io/build-files';
import { MEGABYTE, readUserFile } from '../io/files';
import { planQuarter } from '../quarter/plan-quarter';
import { warningsOf } from '../quarter/record';
import { type Decision, type Run, runQuarter } from '../quarter/run-quarter';
import { STEP_TITLES } from '../quarter/step-names';
import { printQuarter } from '../reports/print-quarter';
import { threadCount } from '../threads/threads';

export interface QuarterFlags extends Flags {
  readonly overwrite?: boolean;
}

export async function run(path: string, flags: QuarterFlags, program: Command): Promise<void> {
  // These two faults are named as the user typed them, before the folder changes.
  readUserFile(path, MEGABYTE);
  threadCount(flags);
  const { threads, overwrite } = flags;
  const [out, result] = await inFolder(dirname(path), async () => {
    const plan = await planQuarter(basename(path), program, { threads });
    return [plan.out, await runQuarter(plan, { overwrite, announce })] as const;
  });

  const fromHere = (each: string): string => (isAbsolute(each) ? each : join(dirname(path), each));
  const [folder, evidence] = [fromHere(out), result.evidence.map(fromHere)];
  [...warningsOf(result.record), ...cautions(result, folder)].forEach(warn);
  if (flags.json) {
    const skipped = result.decisions.filter(({ isSkipped }) => isSkipped).map(({ step }) => step);
    const { publication, record } = result;
    const changed = publication?.changed ?? [];
    printJson({ passed: publication !== null, folder, skipped, changed, evidence, record });
  } else {
    printQuarter({ ...result, evidence }, folder);
  }
  if (!result.publication) process.exitCode = 1;
}

/** The file's paths start from its folder, and no report may depend on where that is. */
async function inFolder<Result>(folder: string, work: () => Promise<Result>): Promise<Result> {
  const start = process.cwd();
  process.chdir(folder);
  try {
    return await work();
  } finally {
    process.chdir(start);
  }
}

function announce({ step, isSkipped, spoilt }: Decision): void {
  const title = STEP_TITLES[step];
  if (isSkipped) tellProgress(`${title}: unchanged, so skipped`);
  else if (spoilt.length === 0) tellProgress(`${title}…`);
  else tellProgress(`${title}: again, to replace the changed or missing ${spoilt.join(', ')}`);
}

/** These are about this run, so the quarter's own files do not hold them. */
function cautions({ publication, record, replaced }: Run, folder: string): string[] {
  if (!publication) return [];
  const [was, is] = [replaced, record].map(
    (each) => each?.steps.find(({ files }) => files.includes(BUILD_FILES.grid))?.fingerprint,
  );
  const isNewGrid = replaced?.label === record.label && was !== is;
  return [
    ...(isNewGrid
      ? [
          `${record.label} now has another grid. If the one it replaced was published, restore it from the archive, and give this correction a new label, such as ${record.label}-2.`,
        ]
      : []),
    ...publication.strangers.map(
      (name) => `${join(folder, name)} is no part of the quarter. It was left as it is.`,
    ),
  ];
}
