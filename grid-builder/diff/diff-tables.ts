/** A comparison, and its tables for the terminal and the page alike. */
import { optionName } from '../../src/credit/assumptions';
import type { Grid } from '../../src/grid/grid';
import { formatSlice, percent } from '../../src/risk/format';
import { moneyFormatter } from '../tables/result-table';
import type { Effects, InputChange, Move } from './compare-grids';

export interface ExplainedMove extends Move {
  readonly attribution: Effects;
}

export interface HoldingsDiff extends Pick<
  ExplainedMove,
  'old' | 'new' | 'change' | 'attribution'
> {
  readonly rows: readonly (ExplainedMove & { readonly name: string; readonly notional: number })[];
}

type GridIdentity = Pick<Grid, 'grid_id' | 'label' | 'as_of' | 'engine_version'>;

export interface Diff {
  readonly old: GridIdentity;
  readonly new: GridIdentity;
  readonly changed_assumptions: readonly InputChange[];
  readonly largest_moves: readonly ExplainedMove[];
  /** In money; the totals are plain sums. */
  readonly holdings: HoldingsDiff | null;
  readonly cells: readonly Move[];
}

export interface DiffTable {
  readonly title: string;
  /** The first is the heading. With no more, `ifEmpty` is shown. */
  readonly rows: string[][];
  readonly leftAligned: number;
  readonly ifEmpty: string;
}

export const OTHER_NOTE =
  'The columns after Change split it by cause. "other" is interpolation, sampling and any change in the engine.';

export function points(fraction: number, places = 2): string {
  const digits = { minimumFractionDigits: places, maximumFractionDigits: places };
  return (100 * fraction).toLocaleString('en-GB', { ...digits, signDisplay: 'exceptZero' });
}

export function diffTables({
  changed_assumptions,
  largest_moves,
  holdings,
  cells,
}: Diff): DiffTable[] {
  const all = [...largest_moves, ...(holdings?.rows ?? [])].flatMap((move) =>
    Object.keys(move.attribution),
  );
  const causes = [
    ...new Set(all.filter((cause) => cause !== 'other')),
    'other',
  ] as (keyof Effects)[];
  const changes = (
    move: Pick<ExplainedMove, 'change' | 'attribution'>,
    show: (x: number) => string,
  ): string[] => [move.change, ...causes.map((cause) => move.attribution[cause] ?? 0)].map(show);
  const tranche = (move: Move): string[] => [
    move.rating,
    move.model,
    formatSlice(move),
    String(move.maturity),
  ];
  const heading = [
    'Pool',
    'Model',
    'Tranche',
    'Years',
    'Old',
    'New',
    'Change',
    ...causes.map(optionName),
  ];
  const money = moneyFormatter([holdings?.old ?? 0, holdings?.new ?? 0]);
  const inMoney = (move: Omit<HoldingsDiff, 'rows'>): string[] => [
    money(move.old),
    money(move.new),
    ...changes(move, money),
  ];

  const tables: DiffTable[] = [
    {
      title: 'What changed',
      rows: [
        ['Assumption', 'Old', 'New', 'Source'],
        ...changed_assumptions.map((each) => [
          each.name.startsWith('pool ') ? each.name : optionName(each.name),
          each.old,
          each.new,
          each.source ?? '',
        ]),
      ],
      leftAligned: 4,
      ifEmpty: 'No assumption changed.',
    },
    {
      title: `Largest moves of the final VaR among ${cells.length.toLocaleString('en-GB')} standard tranches, in points`,
      rows: [
        heading,
        ...largest_moves.map((move) => [
          ...tranche(move),
          percent(move.old),
          percent(move.new),
          ...changes(move, (x) => points(x)),
        ]),
      ],
      leftAligned: 2,
      ifEmpty: 'Nothing moved.',
    },
  ];
  if (!holdings) return tables;
  const rows = [
    ['Holding', ...heading],
    ...holdings.rows.map((row) => [row.name, ...tranche(row), ...inMoney(row)]),
    ['Sum', '', '', '', '', ...inMoney(holdings)],
  ];
  return [...tables, { title: "The holdings' VaRs, in money", rows, leftAligned: 3, ifEmpty: '' }];
}
