/** The table of terms that a user keeps from trustee reports, and its join to the list. */
import type { Advice } from '../../credit/advice';
import { InputError } from '../../credit/input-error';
import { type NamedPool, poolLabel } from '../../credit/pool';
import { formatQuantity } from '../../credit/quantity';
import { readNumber } from '../../input/numbers';
import { BLANK } from '../../input/table/report-words';
import { RowProblems, sayOnce } from '../../input/table/row-problems';
import type { Schema } from '../../input/table/schema';
import { nameKey, quote } from '../../input/typed-value';
import { groupBy } from '../../maths/arrays';
import type { Note, Term } from '../note';
import { type TermCells, termColumns } from './columns';
import { type ListedNote, nameOf } from './note-list';
import { isTotal } from './other-rows';
import type { Settled } from './whole-columns';

export interface TermsCells extends TermCells {
  /** Tells apart notes that share a name and have no identifier. */
  readonly list_row: string | null;
  /** What a template was prefilled with: "attach=35%; pool=B". */
  readonly assumed: string | null;
}

export type TermsRow = Settled<TermsCells>;

export function termsSchema(pools: readonly NamedPool[] = []): Schema<TermsCells, TermsCells> {
  const columns = termColumns(pools);
  const plain = {
    headings: [],
    parse: (typed: string | number | null) => (typed === null ? null : String(typed)),
  };
  return {
    columns: {
      ...columns,
      id: { ...columns.id, alternative: true },
      name: { ...columns.name, alternative: true },
      description: { ...columns.description, alternative: true },
      deal: { ...columns.deal, alternative: true },
      list_row: plain,
      assumed: plain,
    },
    report: {
      blank: BLANK,
      leaveOut: (row, keep) => {
        if (keep.includes('rows')) return null;
        return isTotal(row) ? 'total' : row.texts.length === 1 ? 'text' : null;
      },
    },
    toRow: (cells) => cells,
  };
}

/** A spreadsheet drops a CUSIP's leading zeros, unless an apostrophe guards them. */
export const keyOf = (text: string): string => nameKey(text).replace(/^'?0*/, '');

function namesOf(note: ListedNote | TermsRow): string[] {
  const classed = note.class ? [note.name, note.deal].map((name) => name && name + note.class) : [];
  const nameless =
    note.id.length === 0 ? `Row ${'list_row' in note ? note.list_row : note.row}` : null;
  return [nameOf(note) ?? nameless, note.description, ...classed].flatMap((name) =>
    name ? keyOf(name) : [],
  );
}

function indexBy(
  notes: readonly ListedNote[],
  keysOf: (note: ListedNote) => string[],
): (keys: string[]) => ListedNote[] {
  const pairs = notes.flatMap((note) => keysOf(note).map((key) => ({ key, note })));
  const index = groupBy(pairs, ({ key }) => key);
  return (keys) => [
    ...new Set(keys.flatMap((key) => index.get(key) ?? []).map(({ note }) => note)),
  ];
}

/** Finds the lots of the note that another table's row names: by identifier, or else by name. */
export function noteFinder(
  notes: readonly ListedNote[],
): (named: ListedNote | TermsRow) => { found: ListedNote[]; isAmbiguous: boolean } {
  const withId = indexBy(notes, ({ id }) => id.map(keyOf));
  const withName = indexBy(notes, namesOf);
  return (named) => {
    const identified = withId(named.id.map(keyOf));
    if (identified.length > 0) return { found: identified, isAmbiguous: false };
    const found = narrowed(withName(namesOf(named)), named);
    return { found, isAmbiguous: found.length > 1 && !areOneNote(found) };
  };
}

/** Each note's row of terms: by identifier, or else by name. Every row must find its note. */
export function joinTerms(
  notes: readonly ListedNote[],
  { rows, source }: { readonly rows: readonly TermsRow[]; readonly source: string },
): Map<ListedNote, TermsRow> {
  const find = noteFinder(notes);
  const problems = new RowProblems(source, sayOnce);
  const joined = new Map<ListedNote, TermsRow>();
  for (const terms of rows) {
    const { found, isAmbiguous } = find(terms);
    if (found.length === 0) {
      problems.add(
        terms.row,
        'no note in the list has this identifier or name. Correct it, or delete the row if the note is no longer held.',
      );
    } else if (isAmbiguous) {
      problems.add(
        terms.row,
        `several notes in the list are named ${quote(nameOf(terms))}. Give the identifier too, or the note's row of the list in a column "List row".`,
      );
      continue;
    }
    for (const note of found) {
      const earlier = joined.get(note);
      for (const { row } of earlier ? [earlier, terms] : []) {
        problems.add(row, `${quote(note.id[0] ?? nameOf(note))} is given twice. Keep one row.`);
      }
      joined.set(note, terms);
    }
  }
  problems.throwIfAny();
  return joined;
}

/** Of the notes that share a row's name, those that nothing else in it rules out. */
function narrowed(named: readonly ListedNote[], terms: ListedNote | TermsRow): ListedNote[] {
  // An ISIN and a CUSIP may be one note's; two different ISINs may not.
  const hasRivalId = ({ id }: ListedNote): boolean =>
    id.some((own) => terms.id.some((other) => other.length === own.length));
  const hasRivalClass = (note: ListedNote): boolean =>
    note.class !== null && terms.class !== null && keyOf(note.class) !== keyOf(terms.class);
  const possible = named.filter((note) => !hasRivalId(note) && !hasRivalClass(note));
  const inRow = possible.filter(({ row }) => 'list_row' in terms && row === Number(terms.list_row));
  return inRow.length > 0 ? inRow : possible;
}

/** One note may be held in several lots. */
function areOneNote(notes: readonly ListedNote[]): boolean {
  const marks = notes.map((note) =>
    JSON.stringify([note.id, note.class, note.rating, note.margin, note.coupon, note.maturity]),
  );
  return new Set(marks).size === 1;
}

/** The terms whose cells still hold what a template guessed. */
export function uncorrectedGuesses(terms: TermsRow): Set<Term> {
  const guesses = new Map(
    (terms.assumed ?? '').split(';').map((entry) => {
      const [name, guess = ''] = entry.split('=');
      return [name.trim(), guess.trim()];
    }),
  );
  const figures = (['attach', 'detach', 'life'] as const).filter((term) => {
    const guess = readNumber(term, guesses.get(term))?.value ?? NaN;
    return Math.abs(guess - (terms[term] ?? NaN)) < 1e-9;
  });
  const texts = { rating: terms.rating.join(), pool: terms.pool && poolLabel(terms.pool) };
  const symbols = (['rating', 'pool'] as const).filter((term) => guesses.get(term) === texts[term]);
  return new Set([...figures, ...symbols]);
}

const BLANK_ROW = {
  ID: '',
  Name: '',
  Deal: '',
  Rating: '',
  Attach: '',
  Detach: '',
  'WAL (years)': '',
  'Pool rating': '',
  'Margin (bp)': '',
  Assumed: '',
  'List row': 0,
};

export type TemplateRow = typeof BLANK_ROW;

/** The list cannot be valued until some of its terms are filled in. */
export class TermsNeeded extends InputError {
  /** A row to fill in for each note. */
  readonly template: readonly TemplateRow[];

  /** `rows` are those that lack a term. */
  constructor(
    problem: Advice,
    notes: readonly ListedNote[],
    readonly rows: readonly number[],
  ) {
    super(problem);
    this.template = blankTemplate(notes);
  }
}

function blankTemplate(notes: readonly ListedNote[]): TemplateRow[] {
  const lots = groupBy(notes, ({ id, row }) => id[0] ?? row);
  return [...lots.values()].map(([note]) => ({
    ...BLANK_ROW,
    ID: note.id[0] ?? '',
    Name: nameOf(note) ?? '',
    'List row': note.row,
  }));
}

/** The table of terms as it was used, for the user to correct. A note in several lots has one row. */
export function termsTemplate(notes: readonly Note[]): TemplateRow[] {
  const lots = groupBy(notes, ({ id, row }) => id ?? row);
  return [...lots.values()].map(([note]) => {
    const { pool, assumed } = note;
    const cells: Partial<Record<Term, string>> = {
      rating: note.rating ?? '',
      attach: formatQuantity(note.attach, 'fraction'),
      detach: formatQuantity(note.detach, 'fraction'),
      life: assumed.includes('life') ? note.life.toFixed(2) : String(note.life),
      // A tape that has no name cannot stand in a cell.
      pool: pool.kind === 'loans' ? (pool.name ?? '') : poolLabel(pool),
    };
    return {
      ID: note.id ?? '',
      Name: note.name,
      Deal: note.deal ?? '',
      Rating: cells.rating ?? '',
      Attach: cells.attach ?? '',
      Detach: cells.detach ?? '',
      'WAL (years)': cells.life ?? '',
      'Pool rating': cells.pool ?? '',
      'Margin (bp)': note.margin === null ? '' : formatQuantity(note.margin * 10_000, 'bp'),
      Assumed: assumed.flatMap((term) => (cells[term] ? `${term}=${cells[term]}` : [])).join('; '),
      'List row': note.row,
    };
  });
}
