/** Choosing among the columns that custodians' headings offer for one field. */
import { HEADINGS } from '../note-headings';
import type { Heading } from '../table/heading';
import { headingsOf } from '../table/match-columns';
import type { Column } from '../table/schema';

export type Family = keyof typeof HEADINGS;
export type HeadingTest = (heading: Heading) => boolean;

/** One for each pattern, best first. */
export function ranksOf(family: Family): HeadingTest[] {
  const { patterns, unless }: Pick<Column, 'patterns' | 'unless'> = HEADINGS[family];
  return (patterns ?? []).map((pattern) => {
    const column = { headings: [], patterns: [pattern], unless, parse: String };
    return (heading) => headingsOf(family, column, [heading]).length > 0;
  });
}

export function isOf(...families: Family[]): HeadingTest {
  const ranks = families.flatMap(ranksOf);
  return (heading) => ranks.some((fits) => fits(heading));
}

/** Those that pass the first test that any passes. */
export function bestBy(tests: readonly HeadingTest[], headings: readonly Heading[]): Heading[] {
  return tests.map((test) => headings.filter(test)).find(({ length }) => length > 0) ?? [];
}
