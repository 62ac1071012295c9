/** A comparison, and its tables for the terminal and the page alike. */
import { optionName } from '../../src/credit/assumptions';
import { formatSlice, percent } from '../../src/risk/format';
import { moneyFormatter } from '../../src/report/result-table';
import type { Diff, HoldingsDiff } from '../../src/review/compare-grids';
import type { Effects, ExplainedMove, Move } from '../../src/review/moves';

export interface DiffTable {
  readonly title: string;
  /** The first is the heading. With no more, `ifEmpty` is shown. */
  readonly rows: string[][];
  readonly leftAligned: number;
  readonly ifEmpty: string;
}

const NO_CAUSE = '–';

export const OTHER_NOTE =
  `The columns after Change split it by cause; ${NO_CAUSE} is no cause of that row's move. ` +
  '"other" is interpolation, sampling and any change in the engine.';

/** Which models were compared, and why any was not. */
export function modelNotes({ models, holdings }: Diff): string[] {
  const rows = holdings?.rows ?? [];
  const live = (isHeld: boolean, grid: string): string =>
    isHeld
      ? ` The holdings' ${grid} VaRs in it are computed live, on the ${grid} grid's assumptions.`
      : '';
  return [
    `Models in both grids: ${models.compared.join(', ') || 'none'}.`,
    ...models.added.map(
      (model) =>
        `The ${model} model is new, so its standard tranches are not compared. In the old grid its own assumptions read as their defaults.` +
        live(
          rows.some((row) => row.old_model === model),
          'old',
        ),
    ),
    ...models.removed.map(
      (model) =>
        `The ${model} model is in the old grid only, so its standard tranches are not compared.` +
        live(
          rows.some((row) => row.model === model),
          'new',
        ),
    ),
  ];
}

export function points(fraction: number, places = 2): string {
  const digits = { minimumFractionDigits: places, maximumFractionDigits: places };
  return (100 * fraction).toLocaleString('en-GB', { ...digits, signDisplay: 'exceptZero' });
}

const COLUMNS = ['Pool', 'Model', 'Tranche', 'Years', 'Old', 'New', 'Change'];

type Causes = readonly (keyof Effects)[];

function causesOf(moves: readonly ExplainedMove[]): Causes {
  const all = moves.flatMap((move) => Object.keys(move.attribution)) as Causes;
  return [...new Set(all.filter((cause) => cause !== 'other')), 'other'];
}

function changes(
  move: Pick<ExplainedMove, 'change' | 'attribution'>,
  causes: Causes,
  show: (amount: number) => string,
): string[] {
  return [move.change, ...causes.map((cause) => move.attribution[cause])].map((effect) =>
    effect === undefined ? NO_CAUSE : show(effect),
  );
}

export function diffTables({
  changed_assumptions,
  largest_moves,
  holdings,
  cells,
}: Diff): DiffTable[] {
  const [ofMoves, ofHoldings] = [largest_moves, holdings?.rows ?? []].map(causesOf);
  const tranche = (move: Move, oldModel = move.model): string[] => [
    move.rating,
    oldModel === move.model ? move.model : `${oldModel} to ${move.model}`,
    formatSlice(move),
    String(move.maturity),
  ];
  const heading = (causes: Causes): string[] => [...COLUMNS, ...causes.map(optionName)];
  const money = moneyFormatter([holdings?.old ?? 0, holdings?.new ?? 0]);
  const inMoney = (move: Omit<HoldingsDiff, 'rows' | 'currency'>): string[] => [
    money(move.old),
    money(move.new),
    ...changes(move, ofHoldings, money),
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
        heading(ofMoves),
        ...largest_moves.map((move) => [
          ...tranche(move),
          percent(move.old),
          percent(move.new),
          ...changes(move, ofMoves, (x) => points(x)),
        ]),
      ],
      leftAligned: 2,
      ifEmpty: 'Nothing moved.',
    },
  ];
  if (!holdings) return tables;
  const rows = [
    ['Holding', ...heading(ofHoldings)],
    ...holdings.rows.map((row) => [row.name, ...tranche(row, row.old_model), ...inMoney(row)]),
    ['Sum', '', '', '', '', ...inMoney(holdings)],
  ];
  return [
    ...tables,
    {
      title: `The holdings' VaRs, in ${holdings.currency ?? 'money'}`,
      rows,
      leftAligned: 3,
      ifEmpty: '',
    },
  ];
}
