/** `validate --out DIR`: one page of evidence on the models, all of it computed by this run. */
import { join } from 'node:path';
import { TYPICAL_DEAL } from '../../src/book/typical-deal';
import { ASSUMPTION_NAMES, changedAssumptions, optionName } from '../../src/credit/assumptions';
import { gridTitle } from '../../src/grid/grid';
import { formatAssumption } from '../../src/input/assumption-values';
import { ENGINE_VERSION } from '../../src/version';
import { assertWritable, writeAtomically } from '../io/atomic-write';
import type { Flags } from '../cli/flags';
import { Html, html, page, table } from '../../src/report/html';
import { readSettings, type Setup } from '../cli/settings';
import { print, printJson, printTable } from '../cli/terminal';
import { mapOnThreads } from '../threads/threads';
import { KNOWN_LIMITS } from '../reports/validation/known-limits';
import type { Check } from '../reports/validation/section';
import { SECTION_NAMES } from '../reports/validation/sections';

export const VALIDATION_PAGE = 'validation.html';

interface Validation {
  readonly checks: readonly Check[];
  readonly verdict: string;
  /** The checks as a table, with its heading. */
  readonly checkRows: readonly string[][];
  readonly markup: string;
}

export async function run(flags: Flags): Promise<void> {
  const folder = flags.out as string;
  const setup = await readSettings(flags);
  assertWritable(folder, [VALIDATION_PAGE]);
  const { checks, verdict, checkRows, markup } = await validate(setup, flags);
  await writeAtomically(folder, { [VALIDATION_PAGE]: markup });

  const report = join(folder, VALIDATION_PAGE);
  const passed = checks.every((check) => check.passed);
  if (flags.json) {
    printJson({ passed, report, checks });
  } else {
    printTable(checkRows, { leftAligned: 3 });
    print(`\n${verdict} Wrote ${report}`);
  }
  if (!passed) process.exitCode = 1;
}

export async function validate(
  { settings: { assumptions }, grid, notes }: Setup,
  flags: Flags,
): Promise<Validation> {
  const tasks = SECTION_NAMES.map((name) => ({
    name,
    assumptions,
    typicalDeal: TYPICAL_DEAL,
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

  const markup = page('Model validation', [
    html`<p class="note">Computed by tranchevar ${ENGINE_VERSION}${grid && `, with grid ${gridTitle(grid)}`}. "The report" is Mutikainen, Niinistö, Pallonen and Salonen, Modelling the Risks of Collateralized Debt Obligations (Aalto University, 2026).</p>`,
    html`<h2>${verdict}</h2>`,
    table(checkRows, { leftAligned: 3 }),
    sections.map(({ markup }) => new Html(markup)),
    html`<h2>Known limits</h2>`,
    Object.entries(KNOWN_LIMITS).map(
      ([subject, limits]) =>
        html`<h3>${subject}</h3><ul>${limits.map((limit) => html`<li>${limit}</li>`)}</ul>`,
    ),
    html`<h2>Assumptions of this run</h2>`,
    table([['Assumption', 'Value', 'Source'], ...assumptionRows], { leftAligned: 3 }),
  ]);
  return { checks, verdict, checkRows, markup };
}
