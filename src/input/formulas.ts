/** The worksheet functions, declared once. Workbooks store these names: never change one. */
import { ARGUMENT_HELP } from './query';

export interface FormulaParameter {
  readonly name: string;
  readonly help: string;
  readonly optional?: true;
}

export interface FormulaDeclaration {
  readonly help: string;
  readonly parameters: readonly FormulaParameter[];
}

const TRANCHE_PARAMETERS: readonly FormulaParameter[] = [
  ...Object.entries(ARGUMENT_HELP).map(([name, help]) => ({ name, help })),
  {
    name: 'options',
    help: 'Text such as "model=correlated; mode=live", or a two-column range of names and values',
    optional: true,
  },
];

export const FORMULAS = {
  TRANCHEVAR: {
    help: "One-year 97% Value-at-Risk of a CDO or CLO tranche, as a fraction of the tranche's notional",
    parameters: TRANCHE_PARAMETERS,
  },
} as const satisfies Record<string, FormulaDeclaration>;

export type FormulaName = keyof typeof FORMULAS;
