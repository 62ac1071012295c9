/** The part of a note's change that the passing of time explains: a shorter life, and paydowns. */
import { MATURITY } from '../../credit/tranche';
import type { LeftOut } from '../input/read-book';
import { yearsBetween } from '../input/structure';
import { keyOf } from '../input/terms-table';
import { tidy } from '../input/whole-columns';
import type { Note } from '../note';
import { type NoteClass, typicalLife } from '../typical-deal';
import type { Pair } from './match-notes';

/** YYYY-MM-DD */
export interface Period {
  readonly from: string;
  readonly to: string;
}

/** Years. Lists round a life to a tenth. */
const LIFE_ROUNDING = 0.1;
/** A share of the amount. Lists round factors to as few as four decimals. */
const FACTOR_ROUNDING = 2e-4;

/** Its life today, had nothing but the date changed. */
export function agedLife({ then, now }: Pair, { from, to }: Period): number {
  const elapsed = yearsBetween(from, to);
  if (elapsed === 0) return then.life;
  if (then.assumed.includes('life') && then.legal_maturity !== null) {
    const note = then.typical_note as NoteClass;
    const gap = yearsBetween(from, then.legal_maturity) - then.life;
    const life = typicalLife({ note, gap }, yearsBetween(to, then.legal_maturity));
    return Math.abs(life - now.life) < 1e-9 ? now.life : life;
  }
  const fall = then.life - now.life;
  const isAllAgeing = fall >= 0 && fall <= elapsed + LIFE_ROUNDING;
  return isAllAgeing ? now.life : Math.max(MATURITY.min, then.life - elapsed);
}

/** Today's holding as it stood before any paydown, in the note's own currency. */
export function amountBeforePaydown({ then, now }: Pair): number {
  const left = (now.factor ?? 1) / (then.factor ?? 1);
  if (left === 1) return now.local_notional;
  const amount = tidy(now.local_notional / left);
  const rounding = FACTOR_ROUNDING / (now.factor ?? 1);
  if (Math.abs(amount / then.local_notional - 1) < rounding) return then.local_notional;
  // A factor that only one book gives is believed only where it explains the whole change.
  return then.factor === null || now.factor === null ? now.local_notional : amount;
}

/** Of a note that is no longer held: its time was up, or today's list shows it with a factor of 0. */
export function wasRepaid(note: Note, { from, to }: Period, leftOut: readonly LeftOut[]): boolean {
  const isDue = note.assumed.includes('life')
    ? note.legal_maturity !== null && note.legal_maturity <= to
    : note.life <= yearsBetween(from, to);
  const isNamedIn = ({ text }: LeftOut): boolean => {
    const cells = text.split(' | ');
    // A name may be a deal's cell with its class's.
    const names = cells.flatMap((cell, at) => [cell, cell + (cells[at + 1] ?? '')]);
    return names.map(keyOf).includes(keyOf(note.id ?? note.name));
  };
  return isDue || leftOut.some((row) => row.reason === 'repaid' && isNamedIn(row));
}
