/** Collects the faults of a table's rows, so that the user sees them all at once. */
import { InputError, isInputError } from '../../credit/input-error';

export class RowProblems {
  private readonly lines: string[] = [];
  private readonly rows = new Set<number>();

  constructor(private readonly source: string) {}

  /** Notes an InputError, and returns undefined in place of the value. */
  attempt<Value>(row: number, column: string | null, read: () => Value): Value | undefined {
    try {
      return read();
    } catch (error) {
      if (!isInputError(error)) throw error;
      this.rows.add(row);
      this.lines.push(`row ${row}${column ? `, column ${column}` : ''}: ${error.message}`);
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
    throw new InputError(`${this.source}: ${lines.join('\n  ')}`);
  }
}
