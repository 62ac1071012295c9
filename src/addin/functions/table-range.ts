/** A table in a range, with the formula's options in place of the command's flags. */
import { asFormulaOption } from '../../credit/advice';
import type { TableSource } from '../../input/table/source';
import { parseChoice } from '../../input/typed-value';
import { optionKey } from '../../input/options';
import { optionValue, optionValues } from './arguments';
import { rangeToSheet, ZERO_READINGS } from './range-sheet';
import type { Range } from './ranges';

export const TABLE_OPTIONS = ['column', 'ignore', 'decimal', 'keep', 'zeros'];
const REPEATABLE = ['column', 'ignore', 'keep'];

export function rangeSource(name: string, range: Range, options: Range): TableSource {
  const typedZeros = optionValue(options, 'zeros');
  const zeros = typedZeros ? parseChoice('zeros', typedZeros, ZERO_READINGS) : null;
  return {
    name,
    sheets: (layout, chosen) => [rangeToSheet(range, layout, { ...chosen, zeros })],
    typed: (option) =>
      REPEATABLE.includes(option)
        ? optionValues(options, option)
        : [optionValue(options, optionKey(option)) ?? []].flat(),
    spelling: asFormulaOption,
  };
}
