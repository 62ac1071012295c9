// Writes the reference pages, the marked tables in docs/ and the deal's JSON Schema from the
// declarations, and checks every link. With --check, it writes nothing and fails if any is stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { REGIMES } from '../dist/src/capital/regimes.js';
import { ASSUMPTION_NAMES, ASSUMPTIONS, optionName } from '../dist/src/credit/assumptions.js';
import { UNIT_MEANINGS } from '../dist/src/credit/figure.js';
import { PRESETS } from '../dist/src/credit/presets.js';
import { formatQuantity } from '../dist/src/credit/quantity.js';
import { RATING_CLASSES } from '../dist/src/credit/ratings.js';
import { describeLegalValues, formatAssumption } from '../dist/src/input/assumption-values.js';
import { TERMS } from '../dist/src/capital/input/regulatory-terms.js';
import * as pricing from '../dist/src/pricing/outputs.js';
import * as deals from '../dist/src/deals/outputs.js';
import * as structuring from '../dist/src/structuring/outputs.js';
import { dealJsonSchema } from '../dist/src/deals/input/schema.js';
import { OUTPUTS } from '../dist/src/risk/outputs.js';
import { commandsPage } from './docs/commands-page.mjs';
import { formulasPage } from './docs/formulas-page.mjs';
import { libraryPage } from './docs/library-page.mjs';
import { brokenLinks, filesUnder } from './docs/links.mjs';
import { code, table } from './docs/markdown.mjs';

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
  'size-figures': figures(structuring.SIZE_FIGURES),
  'sized-tranche-figures': figures(structuring.SIZED_TRANCHE_FIGURES),
  'mispricing-figures': figures(structuring.MISPRICING_FIGURES),
  'price-figures': figures(pricing.PRICE_FIGURES),
  'greek-figures': figures(pricing.GREEK_FIGURES),
  'name-figures': figures(pricing.NAME_FIGURES),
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
  outputs: figures(OUTPUTS),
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

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

async function refresh(path, fill) {
  const text = existsSync(path) ? readFileSync(path, 'utf8') : '';
  const filled = fill(text);
  if (filled === text) return;
  const fresh = await format(filled, { ...(await resolveConfig(path)), filepath: path });
  if (fresh === text) return;
  if (process.argv.includes('--check')) fail(`${path} is stale. Run "npm run docs".`);
  else writeFileSync(path, fresh);
}

await refresh('assets/deal.schema.json', () => JSON.stringify(DEAL_SCHEMA));
await refresh('docs/reference/commands.md', commandsPage);
await refresh('docs/reference/formulas.md', formulasPage);
await refresh('docs/reference/library.md', libraryPage);
for (const path of filesUnder('docs', /\.md$/)) {
  await refresh(path, (text) =>
    text.replace(/<!-- generated: (\S+) -->[^]*?<!-- end -->/g, (_, name) => {
      if (!TABLES[name]) throw new Error(`${path} asks for the unknown table ${name}.`);
      return `<!-- generated: ${name} -->\n\n${TABLES[name]}\n\n<!-- end -->`;
    }),
  );
}
(await brokenLinks()).forEach(fail);
