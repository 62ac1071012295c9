/** Results go to standard output; warnings and progress to standard error. */
import { printable } from '../../src/report/clipped-text';

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

export function print(line = ''): void {
  process.stdout.write(`${line}\n`);
}

let held: string[] | null = null;

export function warn(message: string): void {
  if (held) held.push(message);
  else tell('warning', message);
}

/** Returns the warnings of `work` beside its result. They are printed only if it throws. */
export async function holdingWarnings<Result>(
  work: () => Promise<Result>,
): Promise<[Result, string[]]> {
  const [outer, heard] = [held, [] as string[]];
  held = heard;
  try {
    const result = await work().finally(() => (held = outer));
    return [result, [...new Set(heard)]];
  } catch (error) {
    new Set(heard).forEach(warn);
    throw error;
  }
}

export function tellProgress(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}

export function printError(message: string): void {
  tell('error', message);
}

function tell(kind: string, message: string): void {
  process.stderr.write(`${kind}: ${message.split('\n').map(printable).join('\n')}\n`);
}

/** The first `leftAligned` columns are text; the rest are figures, aligned right. */
export function printTable(rows: readonly string[][], { leftAligned = 1 } = {}): void {
  const cells = rows.map((row) => row.map(printable));
  const widths: number[] = [];
  for (const row of cells) {
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  }
  const pad = (cell: string, column: number): string =>
    column < leftAligned ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  print(cells.map((row) => row.map(pad).join('  ').trimEnd()).join('\n'));
}

export { printable };
export { percent } from '../../src/risk/format';
