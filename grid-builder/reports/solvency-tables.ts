/** A solvency result as tables, for the terminal and the workbook alike. */
import { REGIME_NAMES, REGIMES } from '../../src/capital/regimes';
import { CAPITAL_RATIO } from '../../src/capital/terms';
import { ASSUMPTION_NAMES, type Assumptions, optionName } from '../../src/credit/assumptions';
import { MODELS } from '../../src/credit/models';
import { formatAssumption } from '../../src/input/assumption-values';
import type { Exchange } from '../../src/input/currencies';
import { groupBy } from '../../src/maths/arrays';
import { formatSlice } from '../../src/risk/format';
import {
  cellAs,
  NOT_AVAILABLE,
  type ResultCell,
  type ResultTable,
} from '../../src/report/result-table';
import { describeMarks, namesOf } from '../../src/capital/remarks';
import type { SolvencyResult } from '../../src/capital/solvency-result';
import type { Marks } from '../../src/capital/terms';

const money = (value: number | null | undefined): ResultCell =>
  typeof value === 'number' ? { value, as: 'money' } : NOT_AVAILABLE;
const share = (value: number): ResultCell => ({ value, as: 'percent' });

export function summaryTable(
  { portfolio, finnish, capital, currency }: SolvencyResult & Exchange,
  asOf: string,
): ResultTable {
  const row = (label: string, amount: number | null | undefined, marks: Marks): ResultCell[] => [
    label,
    money(amount),
    typeof amount === 'number' ? describeMarks(marks) : '',
  ];
  return {
    name: 'Summary',
    rows: [
      [`As of ${asOf}`, currency ? `Amount (${currency})` : 'Amount', 'Mark'],
      ['Portfolio VaR', money(portfolio.portfolio_var), ''],
      ['  its standard error', money(portfolio.standard_error), ''],
      ['Plain sum of VaRs', money(portfolio.sum_of_vars), ''],
      row('Finnish limit, statutory', finnish.statutory?.limit, finnish),
      row('Finnish limit, internal view', finnish.internal?.limit, finnish),
      ...REGIME_NAMES.map((regime) =>
        row(REGIMES[regime].label, capital[regime].total, capital[regime]),
      ),
    ],
  };
}

const OTHER_MODEL = 'Other model';
const EXPECTED_RETURN = 'Expected return';
const RETURN_MODEL = "Return's model";

export function holdingsTable({ holdings, portfolio }: SolvencyResult): ResultTable {
  const ofNotional = (amount: number): ResultCell => share(amount / portfolio.notional || 0);
  // A life that was worked out from a date has more digits than anyone wants to read.
  const areTyped = holdings.every(({ maturity }) => maturity === Number(maturity.toFixed(3)));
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
        OTHER_MODEL,
        EXPECTED_RETURN,
        'VaR amount',
        'Contribution',
        RETURN_MODEL,
      ],
      ...holdings.map((each) => [
        ...[
          each.name,
          each.rating,
          each.model,
          formatSlice(each),
          areTyped ? each.maturity : cellAs('years')(each.maturity),
          money(each.notional),
        ],
        ...[each.final_var_97_1y, each.other_model_var_97_1y, each.expected_return_1y].map(share),
        ...[each.var, each.contribution].map(money),
        each.expected_return_model,
      ]),
      [
        ...['Total', '', '', '', '', money(portfolio.notional)],
        ...[ofNotional(portfolio.sum_of_vars), '', ofNotional(portfolio.expected_return)],
        ...[money(portfolio.sum_of_vars), money(portfolio.portfolio_var), ''],
      ],
    ],
  };
}

/** A terminal is narrow, and `modelsTable` comes next with every model by name. */
export function printedHoldingsTable(result: SolvencyResult): ResultTable {
  const { name, rows } = holdingsTable(result);
  const order = rows[0].flatMap((heading, at) => {
    if (heading === OTHER_MODEL || heading === RETURN_MODEL) return [];
    return heading === EXPECTED_RETURN ? [at, rows[0].indexOf(RETURN_MODEL)] : at;
  });
  return { name, rows: rows.map((row) => order.map((at) => row[at])) };
}

export function modelsTable({ holdings }: SolvencyResult): ResultTable {
  return {
    name: 'Models',
    rows: [
      ['VaR in each model', ...MODELS],
      ...holdings.map(({ name, models }) => [
        name,
        ...MODELS.map((model) => share(models[model].final_var_97_1y)),
      ]),
    ],
  };
}

export function capitalTable({ holdings }: SolvencyResult): ResultTable {
  const rows = holdings.flatMap(({ name, value, capital }) =>
    REGIME_NAMES.map((regime): ResultCell[] => {
      const [{ label, table }, result] = [REGIMES[regime], capital[regime]];
      const position = [name, label, money(value)];
      if (result.charge === null)
        return [...position, '', NOT_AVAILABLE, NOT_AVAILABLE, result.reason];
      return [
        ...position,
        table.startsWith('basel') ? share(result.charge / CAPITAL_RATIO) : '',
        share(result.charge),
        money(value * result.charge),
        result.unverified.length > 0 ? 'unverified; see Notes' : '',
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
  const marks = [
    ...finnish.unverified.map((mark) => ({ mark, label: 'Finnish limit' })),
    ...REGIME_NAMES.flatMap((regime) =>
      capital[regime].unverified.map((mark) => ({ mark, label: REGIMES[regime].label })),
    ),
  ];
  const unverified = [...groupBy(marks, ({ mark }) => mark)].map(
    ([mark, where]) => `Unverified (${where.map(({ label }) => label).join(', ')}): ${mark}.`,
  );
  const lacking = REGIME_NAMES.flatMap((regime) => {
    const reasons = holdings.flatMap(({ name, capital: { [regime]: result } }) =>
      result.charge === null ? { name, reason: result.reason } : [],
    );
    return [...groupBy(reasons, ({ reason }) => reason)].map(
      ([reason, some]) => `n/a: ${REGIMES[regime].label} ${reason} (${namesOf(some)}).`,
    );
  });
  return [...notes, ...unverified, ...lacking];
}

export function assumptionsTable(assumptions: Assumptions): ResultTable {
  const rows = ASSUMPTION_NAMES.map((name) => [
    optionName(name),
    formatAssumption(name, assumptions[name]),
  ]);
  return {
    name: 'Assumptions',
    rows: [['Assumption', 'Value, unless a holding has its own'], ...rows],
  };
}
