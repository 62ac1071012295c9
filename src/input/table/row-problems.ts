/** Collects the faults of a table's rows, so that the user sees them all at once. */
import { type Advice, advice, joinAdvice } from '../../credit/advice';
import { describeFault, InputError, isInputError } from '../../credit/input-error';

export class RowProblems {
  private readonly lines: Advice[] = [];
  private readonly rows = new Set<number>();

  constructor(private readonly source: string) {}

  /** Notes an InputError, and returns undefined in place of the value. */
  attempt<Value>(row: number, column: string | null, read: () => Value): Value | undefined {
    try {
      return read();
    } catch (error) {
      if (!isInputError(error)) throw error;
      this.rows.add(row);
      this.lines.push(
        advice`row ${row}${column ? `, column ${column}` : ''}: ${describeFault(error)}`,
      );
      return undefined;
    }
  }

  has(row: number): boolean {
    return this.rows.has(row);
  }

  throwIfAny(): void {
    if (this.lines.length === 0) return;
    const count = `${this.rows.size} ${this.rows.size === 1 ? 'row needs' : 'rows need'} correcting.`;
    const lines = this.lines.length === 1 ? this.lines : [count, ...this.lines];
    throw new InputError(advice`${this.source}: ${joinAdvice(lines, '\n  ')}`);
  }
}
