/**
 * Why a book's figures moved. The earlier book is turned into today's one cause at a time, and a
 * cause's effect is the move at its step, so the effects sum to the whole.
 */
import { advice, option } from '../../credit/advice';
import { type Assumptions, changedAssumptions } from '../../credit/assumptions';
import { usesAssumption } from '../../credit/assumptions-in-force';
import { InputError, locating, wording } from '../../credit/input-error';
import { MODEL_RULES } from '../../risk/models/rules';
import { ENGINE_VERSION } from '../../version';
import { type BookEngine, riskTask } from '../engine-runs';
import type { BookInput } from '../input/book-input';
import type { Book } from '../input/read-book';
import type { Note } from '../note';
import { type BookTotals, positionsOf, totalsOf } from '../positions';
import { readStoredBook, type StoredBook } from '../stored-book';
import { wasRepaid } from './ageing';
import { type BookChange, type Bridge, type Cause, CAUSES } from './change-result';
import { listChanges, warningsOnChange } from './list-changes';
import { matchNotes } from './match-notes';
import { bookKey, stepsOf } from './steps';

/** Of the book's value: what the order of a sum can do to a figure. */
const ROUNDING = 1e-9;

/** The earlier result, if one is given. Refuses one that cannot be compared with `book`. */
export function readPrevious({ previous, list }: BookInput, book: Book): StoredBook | null {
  if (!previous) return null;
  const stored = readStoredBook(previous);
  wording(list.spelling, () => checkComparable(stored, book));
  return stored;
}

function checkComparable({ source, asOf, currency }: StoredBook, book: Book): void {
  locating(source, () => {
    if (asOf > book.asOf) {
      throw new InputError(
        `it is as of ${asOf}, which is after this book's date, ${book.asOf}.`,
        advice`Give an earlier result, or correct ${option('as-of')}.`,
      );
    }
    if (currency === book.currency) return;
    const [then, now] = [currency, book.currency].map((code) => code ?? 'no named currency');
    throw new InputError(
      `it is in ${then}, and this book is in ${now}.`,
      advice`Value both lists with the same ${option('currency')}, each at its own date's rates.`,
    );
  });
}

/** `today` gives the figures of a run that is under way, so the steps' runs go beside it. */
export async function explainChange(
  previous: StoredBook,
  book: Book,
  assumptions: Assumptions,
  today: () => Promise<BookTotals>,
  engine: BookEngine,
): Promise<BookChange> {
  const period = { from: previous.asOf, to: book.asOf };
  const { pairs, gone, added: bought, doubts } = matchNotes(previous.notes, book.notes);
  const repaid = gone.filter((note) => wasRepaid(note, period, book.leftOut));
  const movements = { pairs, bought, repaid };
  const steps = stepsOf(movements, period);
  const models = [previous.assumptions.model, assumptions.model];
  const changed = changedAssumptions(previous.assumptions, assumptions).filter((name) =>
    models.some((model) => usesAssumption(model, name)),
  );
  const isRevised = previous.revision !== MODEL_RULES[previous.assumptions.model].revision;
  const isSameEngine = !isRevised && previous.engineVersion === ENGINE_VERSION;
  const isSameMethod = isSameEngine && changed.length === 0;

  // Each is valued on the earlier assumptions, unless its figures are known already.
  const books = [previous.notes, ...CAUSES.flatMap((c) => (c === 'assumptions' ? [] : [steps[c]]))];
  const keys = books.map(bookKey);
  const known = new Map<string, BookTotals | Promise<BookTotals>>();
  const running = today();
  if (changed.length === 0) known.set(keys[keys.length - 1], running);
  if (isSameEngine) known.set(keys[0], previous.totals);
  const value = async (notes: readonly Note[]): Promise<BookTotals> => {
    const positions = positionsOf({ notes, source: previous.source }, previous.assumptions);
    const [{ risk }] = await engine([riskTask(positions)]);
    return totalsOf(notes, risk);
  };
  keys.forEach((key, step) => known.has(key) || known.set(key, value(books[step])));
  const [current, ...levels] = await Promise.all([
    running,
    ...keys.map((key) => Promise.resolve(known.get(key) as BookTotals | Promise<BookTotals>)),
  ]);

  const bridge = (figure: keyof BookTotals): Bridge => {
    const [from, to] = [previous.totals[figure], current[figure]];
    const path = levels.map((level) => level[figure]);
    const effects = path.slice(1).map((level, step) => level - path[step]);
    // Another engine moves the start of the path, and other assumptions its end.
    const ofAssumptions = path[0] - from + (to - path[path.length - 1]);
    const isRounding = isSameMethod && Math.abs(ofAssumptions) < ROUNDING * current.value;
    effects.push(isRounding ? 0 : ofAssumptions);
    const named = Object.fromEntries(CAUSES.map((cause, step) => [cause, effects[step]]));
    return { previous: from, effects: named as Record<Cause, number>, current: to };
  };
  const bridges = {
    value: bridge('value'),
    portfolio_var: bridge('portfolio_var'),
    expected_return: bridge('expected_return'),
  };
  const isUnexplained =
    isSameMethod && Object.values(bridges).some(({ effects }) => effects.assumptions !== 0);
  const sold = gone.filter((note) => !repaid.includes(note));
  return {
    previous_as_of: previous.asOf,
    ...bridges,
    ...listChanges(movements, sold, period),
    changed_assumptions: isRevised ? [...changed, 'revision'] : changed,
    warnings: [
      ...warningsOnChange(movements, doubts, previous, book, assumptions),
      ...(isUnexplained
        ? [
            `The assumptions are the same, yet the same notes get other figures. That move is put under assumptions. Check that ${previous.source} was not edited.`,
          ]
        : []),
    ],
  };
}
