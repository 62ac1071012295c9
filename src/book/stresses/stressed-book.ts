/** Notes' stress returns in money, and their totals. */
import { sum } from '../../maths/arrays';
import {
  type Known,
  type StressReturn,
  stressReturns,
} from '../../risk/models/market/stress-returns';
import { isNamedStress, type Stress, type Stresses } from '../../risk/models/market/stresses';
import type { Note } from '../note';
import type { Position } from '../portfolio-var';
import type { BookStress, StressResult } from './results';

export interface StressedBook {
  readonly value: number;
  /** Stresses that share a default rate share most of their work. */
  under(stresses: readonly Stress[]): BookStress[];
}

export function stressedBook(positions: readonly Position[], known: Known): StressedBook {
  const requests = positions.map(({ request }) => request);
  const held = positions.map(({ notional, request }) => ({
    notional,
    price: request.assumptions.price,
  }));
  return {
    value: sum(held.map(({ notional, price }) => notional * price)),
    under(stresses) {
      const stressed = stressReturns(requests, stresses, known);
      return stresses.map((stress, k) =>
        totalOf(
          stress,
          held.map((note, at) => inMoney(note, stressed[at][k])),
        ),
      );
    },
  };
}

/** `stressed` goes by note, then by stress. */
export function stressResults(
  notes: readonly Note[],
  stresses: Stresses,
  stressed: readonly (readonly (StressReturn | null)[])[],
): Record<string, StressResult> {
  const results = Object.entries(stresses).map(([title, stress], k) => {
    const holdings = notes.map((note, at) => {
      const { row, id, name } = note;
      return { row, id, name, ...inMoney(note, stressed[at][k]) };
    });
    return [title, { own: !isNamedStress(title), ...totalOf(stress, holdings), holdings }] as const;
  });
  return Object.fromEntries(results);
}

/** A note has no rates only where it is all but sure to be wiped out. */
function inMoney(
  { notional, price }: Pick<Note, 'notional' | 'price'>,
  rates: StressReturn | null,
): StressReturn {
  const wipedOut: Partial<StressReturn> = { return: -price, realised_loss: -price };
  return byTerm((term) => notional * ((rates ?? wipedOut)[term] ?? 0));
}

function totalOf(
  { default_rate, premium_multiple }: Stress,
  notes: readonly StressReturn[],
): BookStress {
  const totals = byTerm((term) => sum(notes.map((note) => note[term])));
  return { default_rate, premium_multiple, ...totals };
}

function byTerm(figure: (term: keyof StressReturn) => number): StressReturn {
  return {
    return: figure('return'),
    carry: figure('carry'),
    realised_loss: figure('realised_loss'),
    endogenous_mtm: figure('endogenous_mtm'),
    spread_mtm: figure('spread_mtm'),
  };
}
