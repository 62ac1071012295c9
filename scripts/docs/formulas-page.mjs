// docs/reference/formulas.md: the worksheet functions, as the add-in declares them to Excel.
import { FORMULA_OUTPUTS } from '../../dist/src/tranche/formula-outputs.js';
import { FORMULAS } from '../../dist/src/formulas.js';
import { anchorOf, code, fenced, generatedPage, table } from './markdown.mjs';

const term = ({ name, optional }) => (optional ? `[${name}]` : name);

export function formulasPage() {
  const formulas = Object.entries(FORMULAS);
  return generatedPage('the declarations of the formulas', [
    '# Formulas',
    'These are the functions of the Excel add-in. An argument in brackets may be left out. ' +
      '[Using the formulas](../guides/formulas.md) covers ranges, options, blank cells and errors.',
    table(
      ['Function', 'Gives'],
      formulas.map(([name, { help }]) => [`[${code(name)}](#${anchorOf(name)})`, help]),
    ),
    ...formulas.flatMap(([name, { help, parameters, example, notes }]) => [
      `## ${name}`,
      `${code(`${name}(${parameters.map(term).join(', ')})`)}: ${help}.`,
      fenced('', `=${name}(${example})`),
      table(
        ['Argument', 'Meaning'],
        parameters.map((parameter) => [code(term(parameter)), parameter.help]),
      ),
      notes.join(' '),
    ]),
    '## Named outputs',
    '`TRANCHERISK` takes these as its `output`, and `POOLVAR` as the option `output`.',
    table(
      ['Output', 'Meaning'],
      Object.entries(FORMULA_OUTPUTS).map(([name, help]) => [code(name), help]),
    ),
  ]);
}
