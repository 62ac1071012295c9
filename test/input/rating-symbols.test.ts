import { readRatingSymbol } from '../../src/input/rating-symbols';

test.each([
  ['BB-', ['bb-', 'Ba3', 'BB –', 'BB- *-', 'Ba3/*+', 'BB- (sf)', 'BB-sf', '(P)Ba3 (sf)', 'BB-u']],
  ['BB-', ['BB-/Stable', 'BB- (Negative)', 'BB-/Watch Neg', 'BB- (sf) CreditWatch Positive']],
  ['B', ['B *-', 'B2, negative outlook', 'B(EXP)sf', 'B RWN', 'B (Outlook: Stable)']],
  ['CCC', ['Caa2', 'NR', 'C / Unrated']],
  ['defaulted', ['D', 'SD', 'D (sf)']],
])('reads %s', (rating, spellings) => {
  expect(spellings.map(readRatingSymbol)).toEqual(spellings.map(() => rating));
});

test.each(['', 'sf', 'B B', 'B/BB', 'B2/B+', 'B - Stable', 'B (-)', 'BB+-', 'B4', 'A-1+', 'B¹'])(
  'does not guess at %j',
  (text) => expect(readRatingSymbol(text)).toBeUndefined(),
);
