/** A solvency result as tables, for the terminal and the workbook alike. */
import { REGIME_NAMES, REGIMES } from '../../src/capital/regimes';
import { CAPITAL_RATIO } from '../../src/capital/terms';
import { formatSlice } from '../../src/risk/format';
import type { ResultCell, ResultTable } from '../tables/result-table';
import type { SolvencyResult } from './solvency-result';

const money = (value: number | null | undefined): ResultCell =>
  typeof value === 'number' ? { value, as: 'money' } : 'n/a';
const share = (value: number): ResultCell => ({ value, as: 'percent' });

export function summaryTable({ portfolio, finnish, capital }: SolvencyResult): ResultTable {
  const mark = (unverified: readonly string[]): string =>
    unverified.length > 0 ? 'unverified' : '';
  return {
    name: 'Summary',
    rows: [
      ['Measure', 'Amount', 'Mark'],
      ['Portfolio VaR', money(portfolio.portfolio_var), ''],
      ['  its standard error', money(portfolio.standard_error), ''],
      ['Plain sum of VaRs', money(portfolio.sum_of_vars), ''],
      ['Finnish limit, statutory', money(finnish.statutory?.limit), mark(finnish.unverified)],
      ['Finnish limit, internal view', money(finnish.internal?.limit), mark(finnish.unverified)],
      ...REGIME_NAMES.map((regime) => [
        REGIMES[regime].label,
        money(capital[regime].total),
        mark(capital[regime].unverified),
      ]),
    ],
  };
}

export function holdingsTable({ holdings }: SolvencyResult): ResultTable {
  return {
    name: 'Holdings',
    rows: [
      [
        'Holding',
        'Pool',
        'Model',
        'Tranche',
        'Years',
        'Notional',
        'VaR',
        'Other model',
        'Expected return',
        'VaR amount',
        'Contribution',
      ],
      ...holdings.map((each) => [
        ...[
          each.name,
          each.rating,
          each.model,
          formatSlice(each),
          each.maturity,
          money(each.notional),
        ],
        ...[each.final_var_97_1y, each.other_model_var_97_1y, each.expected_return_1y].map(share),
        ...[each.var, each.contribution].map(money),
      ]),
    ],
  };
}

export function capitalTable({ holdings }: SolvencyResult): ResultTable {
  const rows = holdings.flatMap(({ name, value, capital }) =>
    REGIME_NAMES.map((regime): ResultCell[] => {
      const [{ label, table }, result] = [REGIMES[regime], capital[regime]];
      if (result.charge === null)
        return [name, label, money(value), 'n/a', 'n/a', 'n/a', `${label} ${result.reason}`];
      const weight = table.startsWith('basel') ? share(result.charge / CAPITAL_RATIO) : '';
      const marks = result.unverified.map((mark) => `Unverified: ${mark}.`).join(' ');
      return [
        name,
        label,
        money(value),
        weight,
        share(result.charge),
        money(value * result.charge),
        marks,
      ];
    }),
  );
  return {
    name: 'Capital',
    rows: [['Holding', 'Regime', 'Value', 'Risk weight', 'Charge', 'Capital', 'Note'], ...rows],
  };
}

export function finnishTable({ finnish: { statutory, internal } }: SolvencyResult): ResultTable {
  const classes = (statutory?.classes ?? []).flatMap((each, index) => [
    [`Class ${each.name}: risk V`, money(each.risk), money(internal?.classes[index].risk)],
    [
      `Class ${each.name}: expected return μ`,
      money(each.expected_return),
      money(internal?.classes[index].expected_return),
    ],
  ]);
  const totals = [
    ['Investments', 'investments'],
    ['Concentration ΣK', 'concentration'],
    ['Limit before the floor', 'limit_before_floor'],
    ['Limit (unverified; see Notes)', 'limit'],
  ] as const;
  return {
    name: 'Finnish limit',
    rows: [
      ['Term', 'Statutory', 'Internal view'],
      ...classes,
      ...totals.map(([label, key]) => [label, money(statutory?.[key]), money(internal?.[key])]),
    ],
  };
}

/** What stands behind each "unverified" and "n/a". */
export function notesOf({ notes, capital, holdings, finnish }: SolvencyResult): string[] {
  const unverified = [
    ...finnish.unverified,
    ...REGIME_NAMES.flatMap((regime) => capital[regime].unverified),
  ];
  const lacking = holdings.flatMap((each) =>
    REGIME_NAMES.flatMap((regime) => {
      const result = each.capital[regime];
      return result.charge === null ? `n/a: ${REGIMES[regime].label} ${result.reason}.` : [];
    }),
  );
  return [...new Set([...notes, ...unverified.map((mark) => `Unverified: ${mark}.`), ...lacking])];
}
