/** The solvency result of a custodian's list of notes, which is read and valued as a book. */
import { valueBook } from '../book/analyse-book';
import { type BookEngine, IN_PLACE } from '../book/engine-runs';
import type { BookInput } from '../book/input/book-input';
import { readBook } from '../book/input/read-book';
import { warningsOf } from '../book/report/front-page';
import { word } from '../credit/advice';
import { liveAnswer } from '../grid/live';
import { inOtherModels } from '../grid/query';
import type { SolvencyBasis, SolvencyReport } from './analyse-solvency';
import { SHIPPED_CONSTANTS } from './constants';
import { NO_FUND_INPUTS } from './finnish-view';
import { REGULATORY_COLUMNS, regulatoryTermsOf } from './input/note-terms';
import type { SolvencyHolding } from './input/solvency-holdings';
import { provenanceOf } from './provenance';
import { solvencyResult } from './solvency-result';

export type NotesRequest = BookInput & SolvencyBasis;

const NOTE_TERMS =
  "The regulations take each note's worst rating, its life as its maturity and spread duration, and its deal as its issuer. Where the book assumes a life, an attachment or a pool, so do they.";

/** It gives `engine` just the tasks that `analyseBook` would, so the two agree in every model. */
export async function analyseNotes(
  request: NotesRequest,
  engine: BookEngine = IN_PLACE,
): Promise<SolvencyReport> {
  const { settings, list, grid = null, files = {} } = request;
  const { fund = NO_FUND_INPUTS, constants = SHIPPED_CONSTANTS } = request;
  const { assumptions } = settings;
  const input = { ...request, asOf: request.asOf ?? grid?.as_of };
  const read = readBook(input, REGULATORY_COLUMNS);
  const { terms, warnings } = regulatoryTermsOf(read);
  const { result: book, positions, runs } = await valueBook(read, input, engine);

  const holdings = positions.map(({ notional, deal, request: asked }, at): SolvencyHolding => {
    const { name } = read.notes[at];
    return { name, notional, deal, query: { ...asked, mode: 'live' }, terms: terms[at] };
  });
  const otherModels = holdings.map(({ query }, at) =>
    inOtherModels(query).map((other) =>
      liveAnswer(other, runs.standalone[other.assumptions.model][at], null),
    ),
  );
  const { as_of: asOf, currency, fx } = book;
  const result = solvencyResult({
    holdings,
    risk: runs.risk,
    otherModels,
    ownReturns: book.holdings.map((each) => each.expected_return_1y ?? -each.price),
    fund,
    constants,
    asOf,
    spelling: list.spelling,
  });
  return {
    ...provenanceOf({ asOf, grid, assumptions, constants, files }),
    currency,
    fx,
    ...result,
    notes: [...result.notes, NOTE_TERMS],
    warnings: [
      ...warningsOf(book),
      ...warnings.map((warning) => word(warning, list.spelling)),
      ...result.warnings,
    ],
    assumptions,
    book,
  };
}
