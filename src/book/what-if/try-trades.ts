/** A book's figures before and after proposed trades. Its deals keep their draws, so little noise parts them. */
import { type BookEngine, type EngineRuns, runBriefly } from '../engine-runs';
import type { BookInput } from '../input/book-input';
import type { Note } from '../note';
import { positionsOf, totalsOf } from '../positions';
import { stressResults } from '../stresses/stressed-book';
import type { Proposal } from './read-trades';
import type { BookFigures, WhatIf } from './what-if-result';

type Runs = Pick<EngineRuns, 'risk' | 'stresses' | 'stressed'>;

/** Null if the trades sell everything. */
export async function figuresAfter(
  { notes }: Proposal,
  { list, settings, stresses }: BookInput,
  engine: BookEngine,
): Promise<BookFigures | null> {
  if (notes.length === 0) return null;
  const positions = positionsOf({ source: list.name, notes }, settings.assumptions);
  return figuresOf(notes, await runBriefly(positions, engine, stresses));
}

/** `held` and `runs` are of the book before the trades. */
export function whatIf(
  { trades, warnings }: Proposal,
  held: readonly Note[],
  runs: Runs,
  after: BookFigures | null,
): WhatIf {
  const nothing: BookFigures = {
    value: 0,
    portfolio_var: 0,
    expected_return: 0,
    expected_shortfall: 0,
    stresses: Object.fromEntries(Object.keys(runs.stresses).map((name) => [name, 0])),
  };
  return { before: figuresOf(held, runs), after: after ?? nothing, trades, warnings };
}

function figuresOf(notes: readonly Note[], { risk, stresses, stressed }: Runs): BookFigures {
  const results = Object.entries(stressResults(notes, stresses, stressed));
  return {
    ...totalsOf(notes, risk),
    expected_shortfall: risk.expected_shortfall,
    stresses: Object.fromEntries(results.map(([name, stress]) => [name, stress.return])),
  };
}
