/** `validate --out DIR`: one page of evidence on the model, all of it computed by this run. */
import { join } from 'node:path';
import { ASSUMPTION_NAMES, changedAssumptions, optionName } from '../../src/credit/assumptions';
import { gridTitle } from '../../src/grid/grid';
import { formatAssumption } from '../../src/input/assumption-values';
import { ENGINE_VERSION } from '../../src/version';
import { assertWritable, writeAtomically } from '../atomic-write';
import type { Flags } from '../flags';
import { Html, html, page, table } from '../html/html';
import { readSettings } from '../settings';
import { print, printJson, printTable } from '../terminal';
import { mapOnThreads } from '../threads';
import { SECTION_NAMES } from '../validation/sections';

const FILE = 'validation.html';

const KNOWN_LIMITS = [
  'The published model prices without correlation, so it understates mezzanine spreads and VaRs. Its lattice widens the loss distribution, and its forward PDs fall again in the very worst years.',
  'The expected return is no forecast at the fair spread: it is zero in the correlated model, and an artefact in the published one.',
  'The final VaR jumps where the fallback to the loss VaR begins.',
  'Losses reach tranches by attachment alone. There is no waterfall, prepayment or reinvestment.',
  'Ratings do not migrate, recoveries do not depend on the factor, and the spread shock is normal and independent of defaults.',
  'The Gaussian copula has thin joint tails. Correlation and persistence are assumptions, not estimates.',
  'These checks show that the model is computed as specified. They are no back-test against realised losses.',
];

export async function run(flags: Flags): Promise<void> {
  const folder = flags.out as string;
  const {
    settings: { assumptions },
    grid,
    notes,
  } = await readSettings(flags);
  assertWritable(folder, [FILE]);

  const tasks = SECTION_NAMES.map((name) => ({
    name,
    assumptions,
    grid: name === 'interpolationError' ? grid : null,
  }));
  const sections = await mapOnThreads('validationSection', tasks, 'Validating', flags);
  const checks = sections.flatMap((section) => section.checks);
  const failures = checks.filter((check) => !check.passed).length;
  const verdict =
    failures === 0
      ? `All ${checks.length} checks passed.`
      : `${failures} of ${checks.length} checks FAILED.`;
  const checkRows = [
    ['Result', 'Check', 'Found'],
    ...checks.map(({ passed, name, detail }) => [passed ? 'ok' : 'FAILED', name, detail]),
  ];
  const assumptionRows = ASSUMPTION_NAMES.map((name) => {
    const source =
      grid && !changedAssumptions(grid.assumptions, assumptions).includes(name)
        ? grid.sources[name]
        : notes.sources[name];
    return [optionName(name), formatAssumption(name, assumptions[name]), source ?? ''];
  });

  await writeAtomically(folder, {
    [FILE]: page('Model validation', [
      html`<p class="note">Computed by tranchevar ${ENGINE_VERSION}${grid && `, with grid ${gridTitle(grid)}`}. "The report" is Mutikainen, Niinistö, Pallonen and Salonen, Modelling the Risks of Collateralized Debt Obligations (Aalto University, 2026).</p>`,
      html`<h2>${verdict}</h2>`,
      table(checkRows, { leftAligned: 3 }),
      sections.map(({ markup }) => new Html(markup)),
      html`<h2>Known limits</h2><ul>${KNOWN_LIMITS.map((limit) => html`<li>${limit}</li>`)}</ul>`,
      html`<h2>Assumptions of this run</h2>`,
      table([['Assumption', 'Value', 'Source'], ...assumptionRows], { leftAligned: 3 }),
    ]),
  });

  const report = join(folder, FILE);
  if (flags.json) {
    printJson({ passed: failures === 0, report, checks });
  } else {
    printTable(checkRows, { leftAligned: 3 });
    print(`\n${verdict} Wrote ${report}`);
  }
  if (failures > 0) process.exitCode = 1;
}
