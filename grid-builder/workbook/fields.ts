/** The five inputs of a tranche, as Inputs and Holdings both ask for them. */
import type { DataValidation } from 'exceljs';
import type { Model } from '../../src/credit/models';
import type { Position } from './look-up';
import { RATING_NOTE } from './messages';
import { formatted, LOOK, type Look } from './style';

interface Field {
  readonly name: keyof Position;
  readonly label: string;
  readonly help: string;
  readonly format: string;
  readonly look: Look;
  /** Without them, it takes one of the table's models. */
  readonly limits: Limits | null;
}

type Limits = Pick<DataValidation, 'type' | 'operator' | 'formulae'>;

export function validation(label: string, help: string, limits: Limits): DataValidation {
  const shown = { showInputMessage: true, showErrorMessage: true, allowBlank: true };
  return { ...limits, ...shown, promptTitle: label, prompt: help, errorTitle: label, error: help };
}

function field(
  name: Field['name'],
  label: string,
  format: string,
  limits: Field['limits'],
  help: string,
): Field {
  const look = formatted(LOOK.input, format);
  return { name, label, help, format, look, limits };
}

const list = (source: string): Limits => ({ type: 'list', formulae: [source] });
const SHARE: Limits = { type: 'decimal', operator: 'between', formulae: [0, 1] };

export const FIELDS: readonly Field[] = [
  field('rating', 'Pool rating', '@', list('Pool_names'), `${RATING_NOTE} Or a named pool.`),
  field(
    'maturity',
    'Maturity, years',
    'General',
    { type: 'decimal', operator: 'greaterThan', formulae: [0] },
    'Years from today, within the range that Model_Data gives.',
  ),
  field('attach', 'Attachment', '0.00%', SHARE, 'Pool loss at which the tranche starts to lose.'),
  field('detach', 'Detachment', '0.00%', SHARE, 'Pool loss at which it is wiped out; up to 100%.'),
  field(
    'model',
    'Model',
    'General',
    null,
    "README says what each model is for. Blank: the build's default.",
  ),
];

export function fieldRule(
  { label, help, limits }: Field,
  models: readonly Model[],
): DataValidation {
  return validation(label, help, limits ?? list(`"${models.join()}"`));
}

/** Where each input is, for `resolve`. */
export function fieldCells(address: (index: number) => string): Record<keyof Position, string> {
  const cells = FIELDS.map(({ name }, index) => [name, address(index)]);
  return Object.fromEntries(cells) as Record<keyof Position, string>;
}
