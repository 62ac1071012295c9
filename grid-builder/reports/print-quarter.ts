/** A quarter's run, for the terminal. */
import { join } from 'node:path';
import { moneyFormatter, NOT_AVAILABLE } from '../../src/report/result-table';
import { percent, print, printable, printTable } from '../cli/terminal';
import { INDEX } from '../quarter/index-page';
import { type Finding, type StepRecord, titleOf } from '../quarter/record';
import type { Run } from '../quarter/run-quarter';

const OUTCOMES: Record<StepRecord['outcome'], string> = {
  passed: 'done',
  failed: 'FAILED',
  left_out: 'left out',
  not_reached: 'not run',
};

export function printQuarter(run: Run, folder: string): void {
  const { label, as_of, steps } = run.record;
  const outcomeOf = ({ step, outcome }: StepRecord): string =>
    run.decisions.some((each) => each.step === step && each.isSkipped)
      ? 'unchanged'
      : OUTCOMES[outcome];
  print(`${label}, as of ${as_of}\n`);
  printTable(
    steps.map((step) => [titleOf(step), outcomeOf(step), step.verdict]),
    { leftAligned: 3 },
  );
  for (const { headline } of steps) if (headline && run.publication) printHeadline(headline);
  print(`\n${printable(ending(run, folder))}`);
}

function printHeadline({ currency, figures, remarks }: NonNullable<Finding['headline']>): void {
  const money = moneyFormatter(figures.map(({ amount }) => amount ?? 0));
  print();
  printTable([
    ['', currency ?? 'Amount', 'Of value'],
    ...figures.map(({ label, amount, share }) => [
      label,
      amount === null ? NOT_AVAILABLE : money(amount),
      share === null ? '' : percent(share, 1),
    ]),
  ]);
  for (const remark of remarks) print(`\n${printable(remark)}`);
}

function ending({ publication, evidence }: Run, folder: string): string {
  if (!publication) return `A check failed, so nothing was published. See ${evidence.join(', ')}`;
  const news =
    publication.changed.length === 0 ? `Nothing in ${folder} has changed` : `Wrote ${folder}`;
  return `${news}. Open ${join(folder, INDEX)}`;
}
