/** The book's value and VaR, summed by rating, by deal and by currency. */
import { RATING_CLASSES } from '../../credit/ratings';
import { groupBy, sum } from '../../maths/arrays';
import { counted } from '../../report/figure-text';
import type { ResultTable } from '../../report/result-table';
import type { BookResult, HoldingResult } from '../book-result';
import { inCurrency, money, ratingOf, share, shareOfVar } from './cells';

export interface Group {
  readonly name: string;
  readonly holdings: readonly HoldingResult[];
}

/** From the most senior. */
export const RATING_GROUPS = [...RATING_CLASSES, 'CC or lower', 'Unrated', 'Equity'] as const;
export type RatingGroup = (typeof RATING_GROUPS)[number];

export function ratingGroupOf(holding: HoldingResult): RatingGroup {
  const letters = ratingOf(holding).replace(/[+-]$/, '');
  return RATING_GROUPS.find((group) => group === letters) ?? 'CC or lower';
}

export function totalOf({ holdings }: Group, field: 'value' | 'contribution'): number {
  return sum(holdings.map((holding) => holding[field]));
}

export function groupsOf({
  holdings,
}: BookResult): Record<'Rating' | 'Deal' | 'Currency', Group[]> {
  const largestFirst = (groups: Group[]): Group[] =>
    groups.sort((a, b) => totalOf(b, 'contribution') - totalOf(a, 'contribution'));
  const byRating = groupBy(holdings, ratingGroupOf);
  // A note without a deal is a deal of its own, even if another has its name.
  const byDeal = [...groupBy(holdings, ({ deal, row }) => deal ?? row).values()];
  const byCurrency = [...groupBy(holdings, ({ currency }) => currency ?? 'Not stated')];
  return {
    Rating: RATING_GROUPS.map((name) => ({ name, holdings: byRating.get(name) ?? [] })).filter(
      (group) => group.holdings.length > 0,
    ),
    Deal: largestFirst(
      byDeal.map((some) => ({ name: some[0].deal ?? some[0].name, holdings: some })),
    ),
    Currency: largestFirst(byCurrency.map(([name, some]) => ({ name, holdings: some }))),
  };
}

/** At most `most` groups, the last of which holds all the rest. */
export function folded(groups: readonly Group[], most: number): readonly Group[] {
  if (groups.length <= most) return groups;
  const rest = groups.slice(most - 1);
  const holdings = rest.flatMap((group) => group.holdings);
  return [...groups.slice(0, most - 1), { name: counted(rest.length, 'other'), holdings }];
}

export function groupTable(by: string, groups: readonly Group[], result: BookResult): ResultTable {
  const { value } = result.portfolio;
  return {
    name: `By ${by.toLowerCase()}`,
    scale: value,
    rows: [
      [
        by,
        'Notes',
        inCurrency('Value', result),
        'Of value',
        inCurrency('Contribution', result),
        'Of VaR',
      ],
      ...groups.map((group) => [
        group.name,
        group.holdings.length,
        money(totalOf(group, 'value')),
        share(totalOf(group, 'value') / value),
        money(totalOf(group, 'contribution')),
        share(shareOfVar(totalOf(group, 'contribution'), result)),
      ]),
    ],
  };
}
