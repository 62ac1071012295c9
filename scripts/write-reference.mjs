// Writes the deal's JSON Schema and the marked tables in docs/ from the declarations.
// With --check, fails if any is stale.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { REGIMES } from '../dist/src/capital/regimes.js';
import { ASSUMPTION_NAMES, ASSUMPTIONS, optionName } from '../dist/src/credit/assumptions.js';
import { UNIT_MEANINGS } from '../dist/src/credit/figure.js';
import { PRESETS } from '../dist/src/credit/presets.js';
import { formatQuantity } from '../dist/src/credit/quantity.js';
import { RATING_CLASSES } from '../dist/src/credit/ratings.js';
import { describeLegalValues, formatAssumption } from '../dist/src/input/assumption-values.js';
import { TERMS } from '../dist/src/capital/input/regulatory-terms.js';
import * as pricingOptions from '../dist/src/pricing/input/pricing-options.js';
import * as pricing from '../dist/src/pricing/outputs.js';
import * as deals from '../dist/src/deals/outputs.js';
import { MISPRICING_FIGURES, SIZE_FIGURES } from '../dist/src/structuring/outputs.js';
import { dealJsonSchema } from '../dist/src/deals/input/schema.js';
import * as structuring from '../dist/src/structuring/input/structuring-options.js';
import { OUTPUTS } from '../dist/src/risk/outputs.js';

const code = (text) => `\`${text}\``;
const table = (heading, rows) =>
  [heading, heading.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');

const options = (...declared) =>
  table(
    ['Option', 'Meaning'],
    declared.flatMap(Object.entries).map(([name, [, help]]) => [code(optionName(name)), help]),
  );
const figures = (declared) =>
  table(
    ['Field', 'Unit', 'Meaning'],
    Object.entries(declared).map(([name, { unit, help }]) => [
      code(name),
      UNIT_MEANINGS[unit],
      help,
    ]),
  );

const DEAL_SCHEMA = dealJsonSchema();

/** A row for each field under a node of the JSON Schema. */
function fieldRows({ properties = {}, required = [] }, prefix = '') {
  return Object.entries(properties).flatMap(([name, field]) => {
    if (name === '$schema' || name === 'rule') return [];
    const inner = field.items?.properties
      ? [field.items, `${prefix}${name}[].`]
      : [field, `${prefix}${name}.`];
    return [
      [code(prefix + name) + (required.includes(name) ? ' (required)' : ''), field.description],
      ...fieldRows(...inner),
    ];
  });
}

const TABLES = {
  'deal-fields': table(['Field', 'Meaning'], fieldRows(DEAL_SCHEMA)),
  'deal-rules': table(
    ['Rule', 'Does', 'Settings'],
    DEAL_SCHEMA.properties.rules.items.oneOf.map((rule) => [
      code(rule.properties.rule.const),
      rule.description,
      fieldRows(rule)
        .map((row) => row.join(': '))
        .join('<br>'),
    ]),
  ),
  'deal-figures': figures({ ...deals.DEAL_TRANCHE_FIGURES, ...deals.DEAL_POOL_FIGURES }),
  'size-options': options(structuring.TARGET_OPTIONS, structuring.SIZE_OPTIONS),
  'size-figures': figures(SIZE_FIGURES),
  'mispricing-options': options(structuring.MISPRICING_OPTIONS),
  'mispricing-figures': figures(MISPRICING_FIGURES),
  'pricing-pool': options(pricingOptions.CREDIT_OPTIONS, pricingOptions.CYCLE_OPTION),
  'pricing-contract': options(pricingOptions.CONVENTION_OPTIONS, pricingOptions.CONTRACT_OPTIONS),
  'lhpp-options': options(pricingOptions.LH_PLUS_PLUS_OPTIONS),
  'price-figures': figures(pricing.PRICE_FIGURES),
  'greek-figures': figures(pricing.GREEK_FIGURES),
  'rating-figures': figures(pricing.RATING_FIGURES),
  'lhpp-figures': figures(pricing.LH_PLUS_PLUS_FIGURES),
  assumptions: table(
    ['Option', 'Default', 'Takes', 'Meaning'],
    ASSUMPTION_NAMES.map((name) => [
      code(optionName(name)),
      formatAssumption(name, ASSUMPTIONS[name].default),
      describeLegalValues(name),
      ASSUMPTIONS[name].help,
    ]),
  ),
  presets: table(
    ['Preset', ...RATING_CLASSES, 'What it is'],
    Object.entries(PRESETS).map(([name, { assumptions, help }]) => [
      code(name),
      ...RATING_CLASSES.map((rating) => formatQuantity(assumptions.pd[rating], 'fraction')),
      help,
    ]),
  ),
  outputs: table(
    ['Field', 'Unit', 'Meaning'],
    Object.entries(OUTPUTS).map(([name, { unit, help }]) => [code(name), unit, help]),
  ),
  regimes: table(
    ['Regime', 'Shown as', 'Constants', 'What it is'],
    Object.entries(REGIMES).map(([name, each]) => [
      code(name),
      each.label,
      code(each.table),
      each.help,
    ]),
  ),
  terms: table(
    ['Term', 'Meaning and default', 'Other headings'],
    Object.entries(TERMS).map(([name, { help, headings }]) => [
      code(optionName(name)),
      help,
      headings.join(', '),
    ]),
  ),
};

async function refresh(path, fill) {
  const text = readFileSync(path, 'utf8');
  const filled = fill(text);
  if (filled === text) return;
  const fresh = await format(filled, { ...(await resolveConfig(path)), filepath: path });
  if (fresh === text) return;
  if (process.argv.includes('--check')) {
    console.error(`${path} is stale. Run "npm run docs".`);
    process.exitCode = 1;
  } else {
    writeFileSync(path, fresh);
  }
}

await refresh('assets/deal.schema.json', () => JSON.stringify(DEAL_SCHEMA));
for (const name of readdirSync('docs', { recursive: true }).filter((name) =>
  name.endsWith('.md'),
)) {
  await refresh(`docs/${name}`, (text) =>
    text.replace(
      /<!-- generated: (\S+) -->[^]*?<!-- end -->/g,
      (_, table) => `<!-- generated: ${table} -->\n\n${TABLES[table]}\n\n<!-- end -->`,
    ),
  );
}
