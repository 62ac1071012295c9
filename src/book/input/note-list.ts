/** A custodian's list of notes, as a table. */
import { advice, option } from '../../credit/advice';
import { InputError } from '../../credit/input-error';
import type { NamedPool } from '../../credit/pool';
import { BLANK } from '../../input/table/report-words';
import type { Schema } from '../../input/table/schema';
import { quote } from '../../input/typed-value';
import { MONEY_COLUMNS, type MoneyCells, type TermCells, termColumns } from './columns';
import { whyNoNote } from './other-rows';
import type { Settled } from './whole-columns';

export type ListCells = TermCells & MoneyCells;
export type ListedNote = Settled<ListCells>;

type RowRange = readonly [first: number, last: number];

/** The rows in `leaveOut` are not read, whatever they hold. */
export function noteListSchema(
  pools: readonly NamedPool[] = [],
  leaveOut: readonly RowRange[] = [],
): Schema<ListCells, ListCells> {
  const isNamed = (row: number): boolean =>
    leaveOut.some(([first, last]) => row >= first && row <= last);
  return {
    columns: { ...termColumns(pools), ...MONEY_COLUMNS },
    report: {
      blank: BLANK,
      leaveOut: (raw, keep) =>
        isNamed(raw.row) ? 'as asked' : keep.includes('rows') ? null : whyNoNote(raw),
    },
    toRow: (cells) => cells,
  };
}

/** "5, 9-12" */
export function parseRowRanges(entries: readonly string[]): RowRange[] {
  return entries
    .flatMap((entry) => entry.split(','))
    .map((part) => {
      const [, first, last = first] = /^\s*(\d+)(?:-(\d+))?\s*$/.exec(part) ?? [];
      if (Number(first) <= Number(last)) return [Number(first), Number(last)];
      throw new InputError(
        advice`${option('leave-out')} cannot be ${quote(part)}.`,
        'Give row numbers, as in 5,9-12.',
      );
    });
}

/** A list without names has its deals and classes. */
export function nameOf(
  note: Pick<TermCells, 'name' | 'description' | 'deal' | 'class'>,
): string | null {
  return (
    note.name ?? note.description ?? ([note.deal, note.class].filter(Boolean).join(' ') || null)
  );
}
