/** One named output for each set of arguments, or all of them as a table of names, values and units. */
import { asFormulaOption } from '../../credit/advice';
import { type Figures, UNIT_MEANINGS } from '../../credit/figure';
import { InputError, wording } from '../../credit/input-error';
import { parseName, readName } from '../functions/arguments';
import { cellCount, describeShape, type Range } from '../functions/ranges';
import type { Result } from '../functions/result';
import { attempt } from '../runtime/outcome';

/** A result, by output. A null, or a missing name, does not exist for these inputs. */
interface Outputs {
  readonly warnings: readonly string[];
}

export interface OutputMenu {
  readonly figures: Figures;
  /** Outputs that are text. */
  readonly texts: readonly string[];
  readonly usual: string;
}

export function chooseOutput(
  typed: Range,
  { figures, texts, usual }: OutputMenu,
  more: readonly string[] = [],
): string {
  const names = ['all', ...Object.keys(figures), ...texts, ...more];
  return parseName(
    'output',
    readName('output', typed) ?? usual,
    names,
    'Give "all" to see every name.',
  );
}

export function outputCells<Cells>(
  cases: Range<Cells>,
  output: string,
  menu: OutputMenu,
  compute: (cells: Cells) => Outputs,
): Result {
  if (output !== 'all') {
    const cellFor = (cells: Cells): number | string =>
      wording(asFormulaOption, () => required(compute(cells), output));
    return cases.map((row) => row.map((cells) => attempt(() => cellFor(cells))));
  }
  const outputs = compute(onlyCase(cases));
  return [
    ...Object.entries(menu.figures).map(([name, { unit }]) => [
      name,
      cellOf(outputs, name) ?? '',
      UNIT_MEANINGS[unit],
    ]),
    ...menu.texts.map((name) => [name, cellOf(outputs, name) ?? '', '']),
  ];
}

export function onlyCase<Cells>(cases: Range<Cells>): Cells {
  if (cellCount(cases) === 1) return cases[0][0];
  throw new InputError(
    `The ranges make ${describeShape(cases)} cases, but this table is for one.`,
    'Name an output, or give single values.',
  );
}

function cellOf(outputs: Outputs, name: string): number | string | null {
  if (name === 'warnings') return outputs.warnings.join('\n');
  const value: unknown = Reflect.get(outputs, name);
  return typeof value === 'number' || typeof value === 'string' ? value : null;
}

function required(outputs: Outputs, name: string): number | string {
  const value = cellOf(outputs, name);
  if (value !== null) return value;
  throw new InputError(
    `${name} does not exist for these inputs.`,
    outputs.warnings.join('\n') || 'Give "all" to see what does.',
  );
}
