/** The validation report's sections, each computed on its own thread. */
import type { TypicalDeal } from '../../../src/book/typical-deal';
import type { Assumptions } from '../../../src/credit/assumptions';
import type { Grid } from '../../../src/grid/grid';
import { html } from '../../../src/report/html';
import { copulaStudy } from './copula-study';
import { marketIdentities } from './market-identities';
import { convergence, interpolationError } from './numerical-error';
import { reproduction } from './reproduction';
import type { Check, Section } from './section';
import { modelsSideBySide, reportStudies, sensitivities } from './studies';
import { typicalNotes } from './typical-notes';

interface Materials {
  readonly grid: Grid | null;
  readonly typicalDeal: TypicalDeal;
}

const SECTIONS = {
  reproduction,
  reportStudies,
  sensitivities,
  modelsSideBySide,
  typicalNotes: (assumptions, { typicalDeal }) => typicalNotes(assumptions, typicalDeal),
  marketIdentities,
  copulaStudy,
  convergence,
  interpolationError: (assumptions, { grid }) => interpolationError(assumptions, grid),
} satisfies Record<string, (assumptions: Assumptions, materials: Materials) => Section>;

export const SECTION_NAMES = Object.keys(SECTIONS) as (keyof typeof SECTIONS)[];

export interface SectionTask extends Materials {
  readonly name: keyof typeof SECTIONS;
  readonly assumptions: Assumptions;
}

export function validationSection({ name, assumptions, ...materials }: SectionTask): {
  markup: string;
  checks: readonly Check[];
} {
  // Moved slices no longer add up to their pool, so a section that wants excess spread sets its own.
  const { title, body, checks } = SECTIONS[name]({ ...assumptions, excess_spread: 0 }, materials);
  return { markup: html`<h2>${title}</h2>${body}`.markup, checks };
}
