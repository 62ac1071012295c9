import { join } from 'node:path';
import { unitsOf } from '../../src/credit/figure';
import { InputError } from '../../src/credit/input-error';
import { POOL_SHARE } from '../../src/credit/tranche';
import { dealResult, type DealWork, type DoneWork, planDeal } from '../../src/deals/analysis';
import { scriptedFlows } from '../../src/deals/collateral/flows';
import { type Deal, STRESSES } from '../../src/deals/deal';
import type { LifetimeTally } from '../../src/deals/lifetime';
import { DEAL_POOL_FIGURES, DEAL_TRANCHE_FIGURES } from '../../src/deals/outputs';
import { statementOf } from '../../src/deals/statement';
import { splitList } from '../../src/input/lists';
import { parseQuantity } from '../../src/input/numbers';
import { parseChoice } from '../../src/input/typed-value';
import { chunks } from '../../src/maths/arrays';
import { addTallies } from '../../src/maths/tally';
import { percent } from '../../src/risk/format';
import { ENGINE_VERSION } from '../../src/version';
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
import { asText, writeResultWorkbook } from '../reports/result-table';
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
  const { assumptions } = (await readSettings(flags)).settings;
  const stress = flags.stress === undefined ? null : parseChoice('stress', flags.stress, STRESSES);
  const filed = await readDealFile(file, assumptions, stress);
  const deal: Deal = {
    ...filed,
    paths: parseQuantity('paths', paths ?? filed.paths, {
      unit: 'count',
      min: 1000,
      max: 10_000_000,
    }),
    seed: parseQuantity('seed', seed ?? filed.seed, { unit: 'count', min: 0, max: 2 ** 32 - 1 }),
  };
  const scripted = flags.defaults === undefined ? null : parseDefaults(flags.defaults, deal);
  if (flags.out !== undefined) assertWritable(flags.out, FILES);

  const work = planDeal(deal, assumptions, flags.var);
  const threads = threadCount(flags);
  const done = await withThreads(threads, 'Simulating', (runTask) =>
    doWorkWith(runTask, threads, work),
  );
  const result = dealResult(work, done);
  const defaults = scripted ?? expectedDefaults(deal, done.lifetime);
  const statement = statementOf(deal, scriptedFlows(deal, defaults));
  const scenario = `${scripted ? 'defaults' : 'the expected defaults'} of ${defaults.map((share) => percent(share)).join(', ')} of the initial par, year by year`;
  const tables = cashFlowTables(deal, statement, scenario);

  const { name, notional, maturity } = deal;
  const { confidence, pd, spread_volatility } = assumptions;
  const json = {
    ...{
      name,
      notional,
      maturity,
      stress,
      paths: deal.paths,
      seed: deal.seed,
      engine_version: ENGINE_VERSION,
    },
    ...result,
    scenario: { defaults, cash_flows: statement },
    assumptions: { confidence, pd, spread_volatility },
    units: unitsOf(DEAL_POOL_FIGURES, DEAL_TRANCHE_FIGURES),
  };
  const subtitle = `${describeDeal(deal, confidence)}${stress ? `; ${stress} stress` : ''}`;
  if (flags.out !== undefined) {
    await writeAtomically(flags.out, {
      'deal.json': `${JSON.stringify(json, null, 2)}\n`,
      'deal.html': dealPage(
        deal,
        result,
        done.lifetime,
        `${subtitle}. By tranchevar ${ENGINE_VERSION}.`,
      ),
      'cash-flows.xlsx': (path) => writeResultWorkbook(tables, path),
    });
  }

  if (flags.json) {
    printJson(json);
  } else {
    print(`${printable(name)}\n${subtitle}\n`);
    printTable(trancheTable(result));
    print(`\n${poolSummary(result)}\n${ERROR_NOTE}`);
    if (scripted) {
      print(`\nCash flows with ${scenario}\n`);
      printTable(asText(tables[1]));
    }
    if (flags.out !== undefined)
      print(`\nWrote ${FILES.map((each) => join(flags.out as string, each)).join(', ')}`);
  }
  result.warnings.forEach(warn);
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

function parseDefaults(typed: string, { maturity }: Deal): number[] {
  const shares = splitList('defaults', typed).map((share) =>
    parseQuantity('defaults', share, POOL_SHARE),
  );
  if (shares.length > Math.ceil(maturity))
    throw new InputError(
      `defaults has ${shares.length} years, and the deal ${maturity}.`,
      'Give fewer.',
    );
  if (shares.reduce((sum, share) => sum + share) > 1 + 1e-9)
    throw new InputError(
      'defaults add up to over 100%.',
      "Give each year's own, not a running total.",
    );
  return shares;
}

function expectedDefaults({ frequency, paths }: Deal, { defaultedPar }: LifetimeTally): number[] {
  return chunks([...defaultedPar], frequency).map(
    (year) => year.reduce((sum, par) => sum + par) / paths,
  );
}
