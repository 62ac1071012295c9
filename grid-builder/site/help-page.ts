/** The page behind each function's help link, written from the declarations. */
import { ASSUMPTION_NAMES, ASSUMPTIONS, optionName } from '../../src/credit/assumptions';
import { MODELS } from '../../src/credit/models';
import { MODE_HELP } from '../../src/grid/query';
import { describeLegalValues } from '../../src/input/assumption-values';
import { FORMULA_OUTPUTS } from '../../src/tranche/formula-outputs';
import { FORMULAS } from '../../src/formulas';
import type { FormulaDeclaration } from '../../src/input/formula';
import {
  CONTRACT_OPTIONS,
  CONVENTION_OPTIONS,
  CYCLE_OPTION,
} from '../../src/pricing/input/pricing-options';
import { MODEL_RULES } from '../../src/risk/models/rules';
import { escapeXml } from './manifest';

export const HELP_PATH = 'help.html';
export const EXAMPLES_PATH = 'examples.xlsx';

type Term = readonly [name: string, meaning: string];

const STYLE = `
  body { max-width: 48rem; margin: 2rem auto; padding: 0 1rem; font: 1rem/1.5 'Segoe UI', system-ui, sans-serif; }
  h2 { margin-top: 2.5rem; border-bottom: 1px solid gray; }
  dt { font-weight: 600; }
  dd { margin: 0 0 0.5rem 1.5rem; }
  code { overflow-wrap: anywhere; }`;

const MODEL_CHOICES = MODELS.map((model): Term => [`model=${model}`, MODEL_RULES[model].summary]);

const OPTIONS: readonly Term[] = [
  ['mode', MODE_HELP],
  ['grid', "The label or id of one of the site's grids, in place of the workbook's"],
  ['config', "A preset in place of the grid's assumptions"],
  ...ASSUMPTION_NAMES.map((name): Term => [
    optionName(name),
    `${ASSUMPTIONS[name].help}. Takes ${describeLegalValues(name)}`,
  ]),
];

const PRICING_OPTIONS = Object.entries({
  ...CONVENTION_OPTIONS,
  ...CONTRACT_OPTIONS,
  ...CYCLE_OPTION,
}).map(([name, [, help]]): Term => [optionName(name), help]);

export function helpPage(namespace?: string): string {
  const prefix = namespace === undefined ? '' : `${namespace.toUpperCase()}.`;
  const formulas = Object.entries<FormulaDeclaration>(FORMULAS);
  const links = [...Object.keys(FORMULAS), 'Models', 'Options', 'Pricing', 'Outputs'].map(
    (id) => `<a href="#${id}">${id}</a>`,
  );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>tranchevar functions</title>
<link rel="icon" href="icons/icon-32.png">
<style>${STYLE}
</style>
<main>
<h1>tranchevar functions</h1>
<nav>${links.join(' · ')}</nav>
<p>The <a href="${EXAMPLES_PATH}">example workbook</a> has the pricing formulas ready to edit.</p>
${formulas.map(([name, formula]) => section(name, describeFormula(prefix + name, formula))).join('\n')}
${section('Models', terms(MODEL_CHOICES))}
${section('Options', terms(OPTIONS))}
${section('Pricing', terms(PRICING_OPTIONS))}
${section('Outputs', terms(Object.entries(FORMULA_OUTPUTS)))}
</main>
</html>
`;
}

function describeFormula(name: string, formula: FormulaDeclaration): string {
  const { help, parameters, example, notes } = formula;
  const signature = parameters.map(({ name, optional }) => (optional ? `[${name}]` : name));
  return [
    `<p>${code(`=${name}(${signature.join(', ')})`)}</p>`,
    ...[`${help}.`, ...notes].map((text) => `<p>${escapeXml(text)}</p>`),
    terms(parameters.map(({ name, help }) => [name, help])),
    `<p>Example: ${code(`=${name}(${example})`)}</p>`,
  ].join('\n');
}

function section(id: string, body: string): string {
  return `<section id="${id}">\n<h2>${id}</h2>\n${body}\n</section>`;
}

function terms(list: readonly Term[]): string {
  const items = list.map(
    ([name, meaning]) => `<dt>${code(name)}</dt><dd>${escapeXml(meaning)}</dd>`,
  );
  return `<dl>\n${items.join('\n')}\n</dl>`;
}

function code(text: string): string {
  return `<code>${escapeXml(text)}</code>`;
}
