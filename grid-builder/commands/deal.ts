import { join } from 'node:path';
import { analyseDealWith } from '../../src/deals/analyse-deal';
import type { DealWork, DoneWork } from '../../src/deals/analysis';
import { STRESSES } from '../../src/deals/deal';
import type { LifetimeTally } from '../../src/deals/lifetime';
import { parseChoice } from '../../src/input/typed-value';
import { addTallies } from '../../src/maths/tally';
import { percent } from '../../src/risk/format';
import { assertWritable, writeAtomically } from '../io/atomic-write';
import { readDealFile } from '../io/deal-file';
import { dealPage } from '../reports/deal-page';
import {
  cashFlowTables,
  describeDeal,
  ERROR_NOTE,
  poolSummary,
  trancheTable,
} from '../reports/deal-tables';
import type { Flags } from '../cli/flags';
import { answerWith } from '../threads/live-answers';
import { readSettings } from '../cli/settings';
import { asText } from '../../src/report/result-table';
import { writeResultWorkbook } from '../workbook/result-workbook';
import { print, printable, printJson, printTable, warn } from '../cli/terminal';
import { type RunTask, threadCount, withThreads } from '../threads/threads';

export interface DealFlags extends Flags {
  readonly paths?: string;
  readonly seed?: string;
  readonly stress?: string;
  readonly var: boolean;
  readonly defaults?: string;
  readonly out?: string;
}

const FILES = ['deal.json', 'deal.html', 'cash-flows.xlsx'];

export async function run(file: string, { paths, seed, ...flags }: DealFlags): Promise<void> {
  const { out, defaults } = flags;
  const { assumptions } = (await readSettings(flags)).settings;
  const stress = flags.stress === undefined ? null : parseChoice('stress', flags.stress, STRESSES);
  const filed = await readDealFile(file, assumptions, stress);
  if (out !== undefined) assertWritable(out, FILES);

  const threads = threadCount(flags);
  const { report, deal, lifetime } = await analyseDealWith(
    (work) => withThreads(threads, 'Simulating', (runTask) => doWorkWith(runTask, threads, work)),
    { deal: filed, assumptions, stress, paths, seed, defaults, var: flags.var },
  );

  const shares = report.scenario.defaults.map((share) => percent(share)).join(', ');
  const scenario = `${defaults === undefined ? 'the expected defaults' : 'defaults'} of ${shares} of the initial par, year by year`;
  const tables = cashFlowTables(deal, report.scenario.cash_flows, scenario);
  const subtitle = `${describeDeal(deal, assumptions.confidence)}${stress ? `; ${stress} stress` : ''}`;
  if (out !== undefined) {
    const byline = `${subtitle}. By tranchevar ${report.engine_version}.`;
    await writeAtomically(out, {
      'deal.json': `${JSON.stringify(report, null, 2)}\n`,
      'deal.html': dealPage(deal, report, lifetime, byline),
      'cash-flows.xlsx': (path) => writeResultWorkbook(tables, path),
    });
  }

  if (flags.json) {
    printJson(report);
  } else {
    print(`${printable(report.name)}\n${subtitle}\n`);
    printTable(trancheTable(report));
    print(`\n${poolSummary(report)}\n${ERROR_NOTE}`);
    if (defaults !== undefined) {
      print(`\nCash flows with ${scenario}\n`);
      printTable(asText(tables[1]));
    }
    if (out !== undefined) print(`\nWrote ${FILES.map((each) => join(out, each)).join(', ')}`);
  }
  report.warnings.forEach(warn);
}

/** `doWork`, on threads. Each tally is added, in order, and let go. */
async function doWorkWith(runTask: RunTask, threads: number, work: DealWork): Promise<DoneWork> {
  let total: LifetimeTally | undefined;
  let added = Promise.resolve();
  const [attachDetach, repricing] = await Promise.all([
    answerWith(runTask, threads, work.attachDetach, null),
    Promise.all(work.repricing.map((batch) => runTask('repriceScenarios', batch))),
    ...work.lifetime.map(
      (batch) =>
        (added = Promise.all([runTask('simulateLifetime', batch), added]).then(([tally]) => {
          total = total ? addTallies(total, tally) : tally;
        })),
    ),
  ]);
  return { lifetime: total as LifetimeTally, repricing, attachDetach };
}
