/** The terms that a list lacked, in a reader's words. */
import { counted } from '../../report/figure-text';
import { percent } from '../../risk/format';
import type { BookResult } from '../book-result';
import type { Term } from '../note';

/** Each term's name, and what stands in for it. */
export const TERM_WORDS: Readonly<Record<Term, readonly [name: string, takenAs: string]>> = {
  rating: ['Rating', 'The one given for all notes, or that of the nearest attachment'],
  attach: ['Attachment', 'That of a typical note of its rating'],
  detach: ['Detachment', "The attachment plus a typical note's thickness"],
  life: ['Life', 'The time to legal maturity, less a typical gap for early repayment'],
  pool: ['Loan quality', 'That of a typical pool'],
  margin: ['Margin', "The model's own, at the note's price"],
  price: ['Price', 'Par'],
};

export function describeReliance(assumed: BookResult['assumed'], count: number): string {
  const terms = Object.entries(assumed.terms).map(
    ([term, { notes }]) =>
      inWords([term as Term]) + (notes < assumed.notes ? ` (${counted(notes, 'note')})` : ''),
  );
  const all = count === 1 ? 'the note' : `all ${count} notes`;
  const share =
    assumed.share_of_var > 0 ? `, with ${percent(assumed.share_of_var, 0)} of the VaR` : '';
  const which = assumed.notes < count ? `${assumed.notes} of the ${count} notes${share}` : all;
  return `Terms that were not given are assumed for ${which}: ${terms.join(', ')}. The real terms could change every figure but the amounts held.`;
}

/** "attachment, loan quality" */
export function inWords(terms: readonly (Term | 'deal')[]): string {
  return terms
    .map((term) => (term === 'deal' ? term : TERM_WORDS[term][0].toLowerCase()))
    .join(', ');
}
