/** The pane's inputs, as typed. */
import type { Model } from '../../credit/assumptions';
import type { Grid } from '../../grid/grid';
import type { Query } from '../../grid/query';
import { type OptionEntry, parseOptions, splitOptionText } from '../../input/options';
import { parseQuery } from '../../input/query';
import { decimal } from './format';

export const TEXT_INPUTS = ['rating', 'maturity', 'attach', 'detach', 'options'] as const;
export type TextInput = (typeof TEXT_INPUTS)[number];

export interface Inputs extends Readonly<Record<TextInput, string>> {
  /** Null until the user chooses: the grid's model then applies, as it does in a formula. */
  readonly model: Model | null;
}

export const EXAMPLE_INPUTS: Inputs = {
  rating: 'B',
  maturity: decimal(5.5),
  attach: '14%',
  detach: '18%',
  options: '',
  model: null,
};

export function toQuery(inputs: Inputs, { assumptions, pools }: Grid): Query {
  const chosen: OptionEntry[] = inputs.model ? [['model', inputs.model]] : [];
  const typed = splitOptionText(inputs.options);
  // A model among the options wins, since a radio button cannot be cleared.
  const namesModel = typed.some(([name]) => name.trim().toLowerCase() === 'model');
  return parseQuery(
    inputs,
    parseOptions(namesModel ? typed : [...chosen, ...typed], assumptions),
    pools,
  );
}
