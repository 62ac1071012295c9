/** The validation report's sections, each computed on its own thread. */
import type { Assumptions } from '../../src/credit/assumptions';
import type { Grid } from '../../src/grid/grid';
import { html } from '../html/html';
import { copulaStudy } from './copula-study';
import { marketIdentities } from './market-identities';
import { convergence, interpolationError } from './numerical-error';
import { reproduction } from './reproduction';
import type { Check, Section } from './section';
import { modelsSideBySide, reportStudies, sensitivities } from './studies';
import { typicalNotes } from './typical-notes';

const SECTIONS = {
  reproduction,
  reportStudies,
  sensitivities,
  modelsSideBySide,
  typicalNotes,
  marketIdentities,
  copulaStudy,
  convergence,
  interpolationError,
} satisfies Record<string, (assumptions: Assumptions, grid: Grid | null) => Section>;

export const SECTION_NAMES = Object.keys(SECTIONS) as (keyof typeof SECTIONS)[];

export interface SectionTask {
  readonly name: keyof typeof SECTIONS;
  readonly assumptions: Assumptions;
  readonly grid: Grid | null;
}

export function validationSection({ name, assumptions, grid }: SectionTask): {
  markup: string;
  checks: readonly Check[];
} {
  // Moved slices no longer add up to their pool, so a section that wants excess spread sets its own.
  const { title, body, checks } = SECTIONS[name]({ ...assumptions, excess_spread: 0 }, grid);
  return { markup: html`<h2>${title}</h2>${body}`.markup, checks };
}
