/** A report's first page, which stands alone. A web page and a workbook both show it. */
import { formatQuantity } from '../credit/quantity';
import { clipped, clippedName, printable, widthOf } from './clipped-text';
import { counted, longDate } from './figure-text';

export interface Line {
  readonly label: string;
  /** What it means, in plain words. */
  readonly detail: string;
  /** In money. Null if it could not be computed. */
  readonly amount: number | null;
  readonly share: number | null;
}

export interface LineGroup {
  readonly title: string;
  /** Of the label, the detail, the amount and the share. */
  readonly headings: readonly [string, string, string, string];
  readonly lines: readonly Line[];
  readonly note: string;
}

export interface FrontPage {
  readonly title: string;
  readonly facts: readonly (readonly [label: string, text: string])[];
  /** The weightiest first. */
  readonly warnings: readonly string[];
  readonly currency: string | null;
  /** The first is the value, and the others' shares are of it. */
  readonly headlines: readonly Line[];
  readonly remarks: readonly string[];
  readonly groups: readonly LineGroup[];
}

export interface Basis {
  /** YYYY-MM-DD */
  readonly as_of: string;
  readonly currency: string | null;
  readonly confidence: number;
  readonly horizon: number;
  readonly model: string;
}

export function factsOf(basis: Basis): FrontPage['facts'] {
  return [
    ['As of', longDate(basis.as_of)],
    ['Currency', basis.currency ?? 'Not stated'],
    ['Confidence level', formatQuantity(basis.confidence, 'fraction')],
    ['Horizon', counted(basis.horizon, 'year')],
    ['Model', basis.model],
  ];
}

/** "3% of years" */
export function tailOf({ confidence, horizon }: Pick<Basis, 'confidence' | 'horizon'>): string {
  const periods = horizon === 1 ? 'years' : `${horizon}-year periods`;
  return `${formatQuantity(1 - confidence, 'fraction')} of ${periods}`;
}

export function describeVar(basis: Pick<Basis, 'confidence' | 'horizon'>): string {
  const odds = Math.round(1 / (1 - basis.confidence));
  return `The loss exceeded in ${tailOf(basis)}: about 1 in ${odds}.`;
}

/** What A4 has room for. Widths are in letters. */
const ROOM = { title: 96, warningLines: 8, line: 125, label: 36, detail: 150 };
/** Where a group's details are all short, its labels may take more of the row. */
const WIDE = { label: 62, detail: 32 };

/** As many as there is room for, each in at most three lines. */
function firstWarnings(all: readonly string[]): string[] {
  let lines = 0;
  return all
    .map((text) => clipped(text, 3 * ROOM.line))
    .filter((text) => (lines += Math.ceil(widthOf(text) / ROOM.line)) <= ROOM.warningLines);
}

/** Cut to fit one page. `rest` says where the warnings stand in full, and is null if none is cut. */
export function fitted(front: FrontPage, where: string): FrontPage & { rest: string | null } {
  const warnings = firstWarnings(front.warnings);
  const more = front.warnings.length - warnings.length;
  const isCut = warnings.some((text, at) => text !== printable(front.warnings[at]));
  const unseen = more > 0 ? `${counted(more, 'more warning')}. ` : '';

  return {
    ...front,
    title: clipped(front.title, ROOM.title),
    warnings,
    rest: more > 0 || isCut ? `${unseen}All are given in full ${where}.` : null,
    groups: front.groups.map(fittedGroup),
  };
}

function fittedGroup(group: LineGroup): LineGroup {
  const isBrief = group.lines.every(({ detail }) => widthOf(detail) <= WIDE.detail);
  const lines = group.lines.map((line) => ({
    ...line,
    label: clippedName(line.label, isBrief ? WIDE.label : ROOM.label),
    detail: clipped(line.detail, ROOM.detail),
  }));
  return { ...group, lines };
}

export function hasWideLabels({ lines }: Pick<LineGroup, 'lines'>): boolean {
  return lines.some(({ label }) => widthOf(label) > ROOM.label);
}
