/** The pane's inputs, as typed. */
import type { Model } from '../../credit/models';
import type { PresetName } from '../../credit/presets';
import type { Grid } from '../../grid/grid';
import type { Query } from '../../grid/query';
import {
  type OptionEntry,
  optionKey,
  parseOptions,
  type Settings,
  splitOptionText,
} from '../../input/options';
import { parseQuery } from '../../input/query';
import { attempt } from '../runtime/outcome';
import { decimal } from './format';

export const TEXT_INPUTS = ['rating', 'maturity', 'attach', 'detach', 'options'] as const;
export type TextInput = (typeof TEXT_INPUTS)[number];

export interface Inputs extends Readonly<Record<TextInput, string>> {
  /** Null until the user chooses: the grid's model then applies, as it does in a formula. */
  readonly model: Model | null;
  /** Null for the grid's own assumptions. */
  readonly preset: PresetName | null;
}

export const EXAMPLE_INPUTS: Inputs = {
  rating: 'B',
  maturity: decimal(5.5),
  attach: '14%',
  detach: '18%',
  options: '',
  model: null,
  preset: null,
};

const namesModel = ([name]: OptionEntry): boolean => optionKey(name) === 'model';

/** The preset, the model and the typed options as a formula's `options` argument. */
export function optionText({ preset, model, options }: Inputs): string {
  const typed = splitOptionText(options).map(([name, value]): OptionEntry => [
    name.trim(),
    String(value).trim(),
  ]);
  // A model among the options wins, since the model list cannot be cleared.
  return [
    ...(preset ? [['config', preset]] : []),
    ...(model && !typed.some(namesModel) ? [['model', model]] : []),
    ...typed,
  ]
    .map((entry) => entry.join('='))
    .join('; ');
}

/** The model that the user chose, from the list or in the options, as an option. Empty if none. */
export function modelOptionText({ model, options }: Inputs): string {
  const entries = attempt(() => splitOptionText(options));
  const typed = entries instanceof Error ? undefined : entries.find(namesModel);
  const chosen = typed ? String(typed[1]).trim() : model;
  return chosen ? `model=${chosen}` : '';
}

/** By way of `optionText`, so that the pane and the formula it inserts cannot differ. */
export function toSettings(inputs: Inputs, { assumptions }: Grid): Settings {
  return parseOptions(splitOptionText(optionText(inputs)), assumptions);
}

export function toQuery(inputs: Inputs, grid: Grid): Query {
  return parseQuery(inputs, toSettings(inputs, grid), grid.pools);
}
