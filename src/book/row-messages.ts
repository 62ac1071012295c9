/** Says each thing once, with all the rows that it is true of. */
import { InputError, isInputError } from '../credit/input-error';
import { groupBy, sortedDistinct } from '../maths/arrays';
import { describeRows } from '../input/table/sheet';

export class RowMessages {
  private readonly entries: { row: number; message: string }[] = [];

  add(row: number, message: string): void {
    this.entries.push({ row, message });
  }

  /** What `read` gives, in a list; or an empty list, with its InputError noted. */
  attempt<Value>(row: number, read: () => Value): Value[] {
    try {
      return [read()];
    } catch (error) {
      if (!isInputError(error)) throw error;
      this.add(row, error.message);
      return [];
    }
  }

  /** Such as "rows 2-5, 9: no price is given." */
  lines(): string[] {
    return [...groupBy(this.entries, ({ message }) => message)].map(
      ([message, entries]) =>
        `${describeRows(sortedDistinct(entries.map(({ row }) => row)))}: ${message}`,
    );
  }

  throwIfAny(source: string): void {
    if (this.entries.length > 0) throw new InputError(`${source}: ${this.lines().join('\n  ')}`);
  }
}
