/** How a capability declares its worksheet functions. Workbooks store their names: never change one. */
import { ARGUMENT_HELP } from './query';

export interface FormulaParameter {
  readonly name: string;
  readonly help: string;
  readonly optional?: true;
}

export interface FormulaDeclaration {
  readonly help: string;
  readonly parameters: readonly FormulaParameter[];
  /** Its arguments, in English notation. */
  readonly example: string;
  /** For the help page: what Excel's one line has no room for. */
  readonly notes: readonly string[];
}

export type Formulas = Readonly<Record<string, FormulaDeclaration>>;

export const optional = (name: string, help: string): FormulaParameter => ({
  name,
  help,
  optional: true,
});

export const [RATING, ...TRANCHE] = Object.entries(ARGUMENT_HELP).map(([name, help]) => ({
  name,
  help,
}));
export const OPTIONS = optional(
  'options',
  'Text such as "model=market; coupon=4%", or a two-column range of names and values',
);
export const EXAMPLE = '"B", 5.5, 14%, 18%';
