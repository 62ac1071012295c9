/** A deal's results as tables, for the terminal, the page and the workbook. */
import type { DealResult, TrancheResult } from '../../src/deals/analysis';
import type { Deal } from '../../src/deals/deal';
import { DEAL_POOL_FIGURES, DEAL_TRANCHE_FIGURES } from '../../src/deals/outputs';
import type { PeriodStatement } from '../../src/deals/statement';
import type { Figure } from '../../src/credit/figure';
import { percent } from '../../src/risk/format';
import type { ResultCell, ResultTable } from '../../src/report/result-table';

function withError(
  value: number | null,
  error: number | null | undefined,
  unit: Figure['unit'],
): string {
  if (value === null) return 'n/a';
  const scale = unit === 'years' ? 1 : 100;
  const figure = unit === 'years' ? `${value.toFixed(2)} y` : percent(value);
  return error ? `${figure} ±${Math.max(0.01, scale * error).toFixed(2)}` : figure;
}

export const ERROR_NOTE =
  "± is one standard error. Losses, values and VaRs are shares of each tranche's size.";

/** A column for each tranche. */
export function trancheTable({ tranches }: DealResult): string[][] {
  const figures = Object.entries(DEAL_TRANCHE_FIGURES) as [
    keyof typeof DEAL_TRANCHE_FIGURES,
    Figure,
  ][];
  const row = (label: string, of: (tranche: TrancheResult) => string): string[] => [
    label,
    ...tranches.map(of),
  ];
  return [
    row('', ({ name }) => name),
    row('Implied rating (indicative)', ({ implied_rating }) => implied_rating ?? 'n/a'),
    ...figures
      .filter(([name]) => tranches.some((each) => each[name] !== null))
      .map(([name, { label, unit }]) =>
        row(label, (each) => withError(each[name], each.standard_errors[name], unit)),
      ),
  ];
}

export function poolSummary(result: DealResult): string {
  const names = Object.keys(DEAL_POOL_FIGURES) as (keyof typeof DEAL_POOL_FIGURES)[];
  return `${names.map((name) => `${DEAL_POOL_FIGURES[name].label} ${withError(result[name], result.standard_errors[name], 'pool')}`).join('. ')}.`;
}

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

export function describeDeal(
  { maturity, collateral, paths, seed }: Deal,
  confidence: number,
): string {
  const process = collateral.process === 'migration' ? 'yearly factors' : 'default times';
  return `${counted(maturity, 'year')}, ${counted(collateral.obligors.length, 'obligor')}, ${process}; ${paths.toLocaleString('en')} paths, seed ${seed}; VaRs at ${percent(confidence, 1)}`;
}

const COLLATERAL_COLUMNS = {
  defaults: 'Defaults',
  interest_received: 'Interest received',
  recoveries: 'Recoveries',
  matured: 'Matured',
  fees: 'Fees',
  invested: 'Invested',
  performing: 'Performing par',
  cash: 'Cash held',
  reserve: 'Of which reserve',
} as const;

export function cashFlowTables(
  deal: Deal,
  statement: readonly PeriodStatement[],
  scenario: string,
): ResultTable[] {
  const money = (value: number): ResultCell => ({ value, as: 'money' });
  const year = (value: number): ResultCell =>
    deal.frequency === 1 ? value : { value, as: 'years' };
  const table = (
    name: string,
    headings: readonly string[],
    cells: (period: PeriodStatement) => ResultCell[],
  ): ResultTable => ({
    name,
    rows: [
      ['Year', ...headings],
      ...statement.map((period) => [year(period.year), ...cells(period)]),
    ],
  });
  const columns = Object.keys(COLLATERAL_COLUMNS) as (keyof typeof COLLATERAL_COLUMNS)[];
  const flows = ['interest', 'principal', 'balance'] as const;
  const tests = statement[0].tests.map(({ test, trigger }) => `${test} ≥ ${percent(trigger)}`);
  return [
    table('Collateral', [...Object.values(COLLATERAL_COLUMNS), 'Paid to tranches'], (period) => [
      ...columns.map((column) => money(period[column])),
      money(period.tranches.reduce((sum, each) => sum + each.interest + each.principal, 0)),
    ]),
    table(
      'Tranches',
      deal.tranches.flatMap(({ name }) => flows.map((flow) => `${name} ${flow}`)),
      (period) => period.tranches.flatMap((each) => flows.map((flow) => money(each[flow]))),
    ),
    ...(tests.length > 0
      ? [
          table('Tests', [...tests, 'Failed'], (period) => [
            ...period.tests.map(({ ratio }): ResultCell =>
              ratio === null ? 'n/a' : { value: ratio, as: 'percent' },
            ),
            period.tests.flatMap(({ test, passes }) => (passes ? [] : test)).join(', '),
          ]),
        ]
      : []),
    {
      name: 'Notes',
      rows: [
        ['Note'],
        [`Deal: ${deal.name}`],
        [`Scenario: ${scenario}. Average loans default, evenly within each year.`],
        [
          "Cash held = the last period's + interest received + recoveries + matured − fees − invested − paid to tranches.",
        ],
        [
          "Balances are at the period's end, and test ratios before their cures. The last tranche's interest includes its dividends.",
        ],
        [
          'A balance that falls by more than its principal was written down. One that is left at maturity is lost.',
        ],
      ],
    },
  ];
}
