/** Which of a table's columns were read, as the checks on a whole table need to know it. */
import { type Heading, readHeading } from '../table/heading';
import { unclaimed } from '../table/match-columns';
import type { Reading } from '../table/reading';
import type { TableOptions } from '../table/schema';

export interface TableColumns {
  /** By field. */
  readonly used: Readonly<Record<string, Heading | undefined>>;
  /** Those that hold something, and that the user did not set aside. */
  readonly unread: readonly Heading[];
  /** Whether the user chose the field's column. */
  readonly isChosen: (field: string) => boolean;
}

export function columnsOf(reading: Reading, options: TableOptions): TableColumns {
  const headingOf = ({ text, index }: Pick<Heading, 'text' | 'index'>): Heading =>
    readHeading(text, index);
  const used = reading.usedColumns.map((column) => [column.field, headingOf(column)] as const);
  const ignored = reading.ignoredColumns.map(headingOf);
  const free = unclaimed([...used.map(([, heading]) => heading), ...ignored], options);
  return {
    used: Object.fromEntries(used),
    unread: ignored.filter((heading) => free.includes(heading)),
    isChosen: (field) => options.columns?.has(field) ?? false,
  };
}
