/** Columns that were not read, and that could change the answer. */
import { type Advice, advice, option } from '../../credit/advice';
import { IMMATERIAL } from '../note-headings';
import { describeColumn, type Heading } from '../table/heading';
import { columnLetter } from '../table/sheet';
import { isCurrentFace, isFace } from './amounts';
import { type HeadingTest, isOf } from './families';
import type { TableColumns } from './table-columns';

interface Kind {
  readonly holds: string;
  readonly fits: HeadingTest;
  /** Whether what was read leaves room for it. */
  readonly matters: (columns: TableColumns) => boolean;
  /** The field that can read it, or else what to do. */
  readonly remedy: { readonly field: string } | string;
}

const says =
  (words: RegExp, unless = /$^/): HeadingTest =>
  ({ text }) =>
    words.test(text) && !unless.test(text) && !IMMATERIAL.test(text);
const either =
  (...tests: HeadingTest[]): HeadingTest =>
  (heading) =>
    tests.some((test) => test(heading));

const isMargin = isOf('margin');
const mayBeRepaid = ({ used: { notional, factor } }: TableColumns): boolean =>
  notional !== undefined && !factor && !isCurrentFace(notional);
const saysAmount = says(
  /outstanding|balance|\b(face|par|bal|amt)\b|nominal|notional|amount/i,
  /tranche|deal|class|pool|collateral|orig|issue|interest|subordination|%/i,
);

/** A column is of the first kind that it fits. */
const KINDS: readonly Kind[] = [
  {
    holds: 'market values, which imply prices',
    fits: isOf('value'),
    matters: ({ used }) => used.notional !== undefined && !used.price,
    remedy: 'Add a column "Price"',
  },
  {
    holds: 'prices',
    fits: either(isOf('price'), says(/price|(?<![a-z])px(?![a-z])/i, /currency|ccy|source/i)),
    matters: ({ used }) => !used.price,
    remedy: { field: 'price' },
  },
  {
    holds: 'margins',
    fits: says(
      /spread|sprd|margin/i,
      /fair|excess|pool|collateral|average|avg|mtm|volatil|\b(z|dm|oas)\b/i,
    ),
    matters: ({ used, isChosen }) => !isChosen('coupon') && !(used.coupon && isMargin(used.coupon)),
    remedy: { field: 'coupon' },
  },
  {
    holds: 'coupons',
    fits: isOf('coupon'),
    matters: ({ used }) => !used.coupon,
    remedy: 'Add a column "Margin", with the spread over the index',
  },
  {
    holds: 'rates of exchange',
    fits: says(/\bfx\b|exchange rate/i),
    matters: ({ used }) => used.notional !== undefined && !used.currency,
    remedy: 'Add a column "Currency"',
  },
  {
    holds: 'currencies',
    fits: says(/currency|ccy|crncy|denominat/i, /base|report|fund|portfolio|[(]/i),
    matters: ({ used }) => used.notional !== undefined && !used.currency,
    remedy: { field: 'currency' },
  },
  {
    holds: 'factors',
    fits: says(/fa[ck]tor|fctr/i, /rating|risk|discount|conversion/i),
    matters: mayBeRepaid,
    remedy: { field: 'factor' },
  },
  {
    holds: 'what is repaid or left',
    fits: ({ text }) =>
      /pa(y|id).?down|repaid|redeemed|^(?=.*(%|pct|percent)).*(outstanding|remaining)/i.test(text),
    matters: mayBeRepaid,
    remedy: 'Add a column "Factor" or "Current face"',
  },
  {
    holds: 'the amounts held',
    fits: (heading) => saysAmount(heading) && !isFace(heading),
    matters: (columns) => mayBeRepaid(columns) && !columns.isChosen('notional'),
    remedy: { field: 'notional' },
  },
];

export function unreadDoubts(columns: TableColumns): Advice[] {
  return columns.unread.flatMap((heading) => {
    const kind = KINDS.find(({ fits }) => fits(heading));
    return kind?.matters(columns) ? [describe(heading, kind)] : [];
  });
}

function describe(heading: Heading, { holds, remedy }: Kind): Advice {
  const letter = columnLetter(heading.index);
  const reading =
    typeof remedy === 'string'
      ? remedy
      : advice`Read it with ${option('column', `${remedy.field}=${letter}`)}`;
  return advice`column ${describeColumn(heading)} is not read, and may hold ${holds}. ${reading}, or set it aside with ${option('ignore', letter)}.`;
}
