/** The VaR, expected return and stress losses of a book of CLO notes, and of each note in it. */
import { type Advice, word } from '../credit/advice';
import { MODELS } from '../credit/models';
import { poolKey, poolLabel } from '../credit/pool';
import { toAnswer } from '../grid/answer';
import type { Query } from '../grid/query';
import { type Warning, warningsFor } from '../grid/warnings';
import { type RowMessage, sayOnce } from '../input/table/row-problems';
import { sum } from '../maths/arrays';
import { STRESS_MODEL } from '../risk/models/market/stresses';
import { MODEL_RULES } from '../risk/models/rules';
import type { RiskOutputs } from '../risk/outputs';
import { presetWarnings } from '../risk/preset-warnings';
import { ENGINE_VERSION } from '../version';
import {
  BOOK_FORMAT,
  BOOK_FORMAT_VERSION,
  type BookResult,
  type HoldingResult,
  type Reliance,
} from './book-result';
import { explainChange, readPrevious } from './change/explain-change';
import { type BookEngine, type EngineRuns, IN_PLACE, runEngine } from './engine-runs';
import type { BookInput } from './input/book-input';
import { type Book, readBook } from './input/read-book';
import { parseReverseLoss } from './input/reverse-loss';
import { type Note, TERMS } from './note';
import type { PortfolioDetail } from './portfolio-detail';
import type { Position } from './portfolio-var';
import { type BookTotals, expectedReturnOf, positionsOf, totalsOf } from './positions';
import { poolsOf } from './stored-book';
import { stressResults } from './stresses/stressed-book';
import { readTrades } from './what-if/read-trades';
import { figuresAfter, whatIf } from './what-if/try-trades';

/** These are true of every note alike, so they need no rows. */
const OF_WHOLE_BOOK: readonly Warning['code'][] = ['other_horizon', 'unused_assumption'];

export async function analyseBook(
  input: BookInput,
  engine: BookEngine = IN_PLACE,
): Promise<BookResult> {
  return (await valueBook(readBook(input), input, engine)).result;
}

export interface ValuedBook {
  readonly result: BookResult;
  /** What the engine was given and gave back, for a capability that builds on the book. */
  readonly positions: readonly Position[];
  readonly runs: EngineRuns;
}

/** `book` was read from `input`. */
export async function valueBook(
  book: Book,
  input: BookInput,
  engine: BookEngine,
): Promise<ValuedBook> {
  const { assumptions, given } = input.settings;
  const { notes } = book;
  const positions = positionsOf(book, assumptions);
  const previous = readPrevious(input, book);
  const proposal = readTrades(input, book);
  const reverseLoss = parseReverseLoss(input.reverseLoss, notes);
  const running = runEngine(positions, engine, { stresses: input.stresses, reverseLoss });
  const today = async (): Promise<BookTotals> => totalsOf(notes, (await running).risk);
  const [runs, change, after] = await Promise.all([
    running,
    previous && explainChange(previous, book, assumptions, today, engine),
    proposal && figuresAfter(proposal, input, engine),
  ]);
  const { risk } = runs;
  const { distribution, marginalVars } = risk.detail as PortfolioDetail;
  const holdings = notes.map((note, at) =>
    holdingOf(note, risk.standalone[at], risk.contributions[at], marginalVars[at]),
  );
  const stresses = stressResults(notes, runs.stresses, runs.stressed);
  const [[worst]] = Object.entries(stresses).sort(([, a], [, b]) => a.return - b.return);
  const total = (field: 'notional' | 'value' | 'expected_return'): number =>
    sum(holdings.map((holding) => holding[field]));
  const result: BookResult = {
    format: BOOK_FORMAT,
    format_version: BOOK_FORMAT_VERSION,
    as_of: book.asOf,
    currency: book.currency,
    model: assumptions.model,
    confidence: assumptions.confidence,
    horizon: assumptions.horizon,
    portfolio: {
      notional: total('notional'),
      value: total('value'),
      portfolio_var: risk.portfolio_var,
      expected_shortfall: risk.expected_shortfall,
      expected_return: total('expected_return'),
      sum_of_vars: risk.sum_of_vars,
      standard_error: risk.standard_error,
      other_models: runs.otherModels,
      worst_stress: worst,
    },
    return_distribution: distribution,
    change,
    what_if: proposal && whatIf(proposal, notes, runs, after),
    assumed: assumedIn(holdings),
    holdings,
    stress_model: STRESS_MODEL,
    stresses,
    ...runs.survey,
    left_out: book.leftOut,
    warnings: [...book.warnings, ...modelWarnings(notes, positions, given, runs)].map((warning) =>
      word(warning, input.list.spelling),
    ),
    remarks: book.remarks,
    columns: book.columns,
    fx: book.fx,
    base_rates: book.baseRates,
    engine_version: ENGINE_VERSION,
    revisions: Object.fromEntries(MODELS.map((model) => [model, MODEL_RULES[model].revision])),
    assumptions,
    pools: poolsOf(notes),
  };
  return { result, positions, runs };
}

function holdingOf(
  { life, pool, ...note }: Note,
  outputs: RiskOutputs,
  contribution: number,
  marginal_var: number,
): HoldingResult {
  const { final_var_97_1y, expected_return_1y, coupon_bp } = outputs;
  const expected_return = expectedReturnOf(note, outputs);
  return {
    ...note,
    value: note.notional * note.price,
    maturity: life,
    pool: poolLabel(pool),
    pool_key: poolKey(pool),
    coupon_bp,
    final_var_97_1y,
    expected_return_1y,
    var: note.notional * final_var_97_1y,
    expected_return,
    contribution,
    marginal_var,
    return_per_contribution: contribution > 0 ? expected_return / contribution : null,
  };
}

function assumedIn(holdings: readonly HoldingResult[]): BookResult['assumed'] {
  // A note that gains at the book's VaR has no share of it.
  const weight = (some: readonly HoldingResult[]): number =>
    sum(some.map(({ contribution }) => Math.max(0, contribution)));
  const reliance = (some: readonly HoldingResult[]): Reliance => ({
    notes: some.length,
    share_of_var: weight(some) && weight(some) / weight(holdings),
  });
  const terms = TERMS.map(
    (term) => [term, reliance(holdings.filter(({ assumed }) => assumed.includes(term)))] as const,
  );
  return {
    ...reliance(holdings.filter(({ assumed }) => assumed.length > 0)),
    terms: Object.fromEntries(terms.filter(([, { notes }]) => notes > 0)),
  };
}

function modelWarnings(
  notes: readonly Note[],
  positions: readonly Position[],
  given: Query['given'],
  { risk, stressed }: EngineRuns,
): Advice[] {
  const general = new Set<string>();
  const byRow: RowMessage[] = [];
  for (const [at, { row }] of notes.entries()) {
    const query: Query = { ...positions[at].request, given, mode: 'live' };
    const outputs = risk.standalone[at];
    const answer = toAnswer(query, outputs, {
      method: 'live',
      error_estimate: outputs.standard_error,
      grid_id: null,
    });
    for (const { code, message } of warningsFor(query, answer)) {
      if (OF_WHOLE_BOOK.includes(code)) general.add(message);
      // An assumed margin is listed with the other assumed terms.
      else if (code !== 'assumed_premium') byRow.push({ row, message });
    }
    if (outputs.expected_return_1y === null || stressed[at].includes(null)) {
      byRow.push({
        row,
        message:
          'the note is all but sure to be wiped out, so any return or stress that the model cannot give counts as the loss of its whole value.',
      });
    }
  }
  return [...presetWarnings(positions[0].request.assumptions), ...general, ...sayOnce(byRow)];
}
