/** Collects the faults of a table's rows, so that the user sees them all at once. */
import { type Advice, advice, asFlag, joinAdvice, word } from '../../credit/advice';
import { describeFault, InputError, isInputError } from '../../credit/input-error';
import { groupBy, sortedDistinct } from '../../maths/arrays';
import { describeRows } from './sheet';

export interface RowMessage {
  readonly row: number;
  readonly column?: string | null;
  readonly message: Advice;
}

/** A line for each fault, under a count of their rows. */
function sayEach(messages: readonly RowMessage[]): Advice[] {
  const lines = messages.map(
    ({ row, column, message }) =>
      advice`row ${row}${column ? `, column ${column}` : ''}: ${message}`,
  );
  if (lines.length === 1) return lines;
  const count = new Set(messages.map(({ row }) => row)).size;
  return [`${count} ${count === 1 ? 'row needs' : 'rows need'} correcting.`, ...lines];
}

/** Each message with all the rows that it is true of: "rows 2-5, 9: no price is given." */
export function sayOnce(messages: readonly RowMessage[]): Advice[] {
  return [...groupBy(messages, ({ message }) => word(message, asFlag)).values()].map(
    (alike) =>
      advice`${describeRows(sortedDistinct(alike.map(({ row }) => row)))}: ${alike[0].message}`,
  );
}

export class RowProblems {
  /** The errors that `attempt` has caught. */
  readonly caught: InputError[] = [];
  private readonly messages: RowMessage[] = [];
  private readonly rows = new Set<number>();

  constructor(
    private readonly source: string,
    private readonly toLines = sayEach,
  ) {}

  add(row: number, message: Advice, column: string | null = null): void {
    this.rows.add(row);
    this.messages.push({ row, column, message });
  }

  /** Notes an InputError, and returns undefined in place of the value. */
  attempt<Value>(row: number, column: string | null, read: () => Value): Value | undefined {
    try {
      return read();
    } catch (error) {
      if (!isInputError(error)) throw error;
      this.caught.push(error);
      this.add(row, describeFault(error), column);
      return undefined;
    }
  }

  has(row: number): boolean {
    return this.rows.has(row);
  }

  describe(): Advice {
    return advice`${this.source}: ${joinAdvice(this.toLines(this.messages), '\n  ')}`;
  }

  throwIfAny(): void {
    if (this.messages.length > 0) throw new InputError(this.describe());
  }
}
