/** functions.json, from which Excel learns the functions' names, arguments and help. */
import { FORMULAS } from '../../src/formulas';
import type { FormulaDeclaration } from '../../src/input/formula';
import { HELP_PATH } from './help-page';

export function functionMetadata(siteUrl: string): string {
  const functions = Object.entries<FormulaDeclaration>(FORMULAS).map(([name, formula]) => ({
    id: name,
    name,
    description: formula.help,
    helpUrl: `${siteUrl}${HELP_PATH}#${name}`,
    // Untyped matrices: Excel then coerces nothing, and a range arrives in one call.
    parameters: formula.parameters.map(({ name, help, optional }) => ({
      name,
      description: help,
      type: 'any',
      dimensionality: 'matrix',
      optional,
    })),
    result: { type: 'any', dimensionality: 'matrix' },
    options: { cancelable: true },
  }));
  // Without this setting, one error among a range's cells would fail all of its rows.
  return `${JSON.stringify({ allowErrorForDataTypeAny: true, functions }, null, 2)}\n`;
}
