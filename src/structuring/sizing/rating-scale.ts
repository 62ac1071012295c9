/** A user's rating scale for tranches, after Ben Slimane, Dumas, Lekhel and Roncalli (2025). */
import { RATINGS } from '../../credit/ratings';

export interface Grade {
  readonly rating: string;
  /** By maturity. */
  readonly pd: number;
  /** The market's, in basis points. */
  readonly spread: number;
}

export interface RatingScale {
  /** Best first, by rising PD. */
  readonly grades: readonly Grade[];
  /** Turns a tranche's EL into the PD that rates it. */
  readonly referenceRecovery: number;
}

/** −1 if its name is no agency's symbol. */
export const notchOf = ({ rating }: Grade): number =>
  (RATINGS as readonly string[]).indexOf(rating);

/** Adds the notches between neighbouring grades that are both agency symbols, linearly. */
export function withNotches(grades: readonly Grade[]): Grade[] {
  return grades.flatMap((grade, k) => {
    const next = grades.at(k + 1);
    const steps = next && notchOf(grade) >= 0 ? notchOf(next) - notchOf(grade) : 0;
    if (!next || steps <= 1) return [grade];
    return Array.from({ length: steps }, (_, step) => ({
      rating: RATINGS[notchOf(grade) + step],
      pd: grade.pd + (step / steps) * (next.pd - grade.pd),
      spread: grade.spread + (step / steps) * (next.spread - grade.spread),
    }));
  });
}

/** The place of the best grade that covers this EL; beyond the scale, the worst's. */
export function rankOf({ grades, referenceRecovery }: RatingScale, expectedLoss: number): number {
  let rank = 0;
  while (rank < grades.length - 1 && !covers(grades[rank], referenceRecovery, expectedLoss)) rank++;
  return rank;
}

export function covers({ pd }: Grade, referenceRecovery: number, expectedLoss: number): boolean {
  return expectedLoss <= pd * (1 - referenceRecovery) * (1 + 1e-9);
}
