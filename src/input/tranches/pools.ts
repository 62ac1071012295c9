/** The columns that describe each tranche's pool, and the signs that they rate the notes instead. */
import { type Advice, advice, option } from '../../credit/advice';
import { InputError } from '../../credit/input-error';
import type { NamedPool, Pool } from '../../credit/pool';
import { type Rating, RATINGS } from '../../credit/ratings';
import type { Query } from '../../grid/query';
import { groupBy, sum } from '../../maths/arrays';
import { AGENCY, HEADINGS } from '../note-headings';
import { parsePool, parseWarfCell } from '../pool';
import { describeColumn, type Heading, headingKey } from '../table/heading';
import type { Column, Origin } from '../table/schema';
import { columnLetter } from '../table/sheet';
import { quote } from '../typed-value';
import { isFace } from './amounts';
import { bestBy, type HeadingTest, isOf } from './families';
import type { TableColumns } from './table-columns';

export interface PoolCells {
  readonly rating: { readonly pool: Pool; readonly typed: unknown } | null;
  readonly warf: Pool | null;
}

const RATING = 'rating|luottoluokitus|luokitus';
/** Headings that do not say whose rating it is. */
const PLAIN_RATING = new RegExp(
  `^(?:(?:credit)?(?:${RATING})|(?:${AGENCY})+(?:${RATING})?|(?:${RATING})(?:${AGENCY})+)(?:sf)?$`,
);
const AVERAGE_RATING = /^averagerating$/;
const AGENCY_NAME = new RegExp(`^(?:credit|${RATING})*(?:${AGENCY})`);

const isOfPool = isOf('pool');
const isWarf = isOf('warf');
const saysPool: HeadingTest = (heading) =>
  isOfPool(heading) || /pool|collateral|average/i.test(heading.text);
const isPlain: HeadingTest = ({ keys }) => keys.some((key) => PLAIN_RATING.test(key));
const namesAgency: HeadingTest = ({ keys }) => AGENCY_NAME.test(keys[0]);
const saysRating: HeadingTest = ({ keys }) => new RegExp(RATING).test(keys[0]);
/** A bare "Pool" is as often a deal's name or a kind of collateral. */
const ratesPool: HeadingTest = (heading) =>
  saysPool(heading) && !/^pool(name)?$/.test(headingKey(heading.text));

export const OWN_RATINGS =
  'A list with the notes\' own ratings needs a column "Pool rating" or "WARF", or the command "tranchevar book".';

type PoolColumns = { readonly [Field in keyof PoolCells]: Column<PoolCells[Field]> };

export function poolColumns(namedPools: readonly NamedPool[]): PoolColumns {
  return {
    rating: {
      headings: ['pool rating'],
      patterns: [...HEADINGS.pool.patterns, AVERAGE_RATING, PLAIN_RATING],
      alternative: true,
      unit: 'fraction',
      narrow(found, has) {
        const plain = has('warf') ? [] : found.filter(isPlain);
        // Several agencies' columns are refused later, with a better remedy than to choose one.
        const one = plain.some(namesAgency) ? [plain.find(saysRating) ?? plain[0]] : plain;
        const ofPool = found.filter((heading) => !isWarf(heading));
        return bestBy([ratesPool, (heading) => one.includes(heading)], ofPool);
      },
      parse: (typed) => (typed === null ? null : { pool: parsePool(typed, namedPools), typed }),
    },
    warf: {
      ...HEADINGS.warf,
      headings: [],
      alternative: true,
      rare: true,
      unit: 'amount',
      narrow: (found, has) => (found.length > 1 && has('rating') ? [] : found),
      parse: (typed) => (typed === null ? null : parseWarfCell(typed)),
    },
  };
}

/** For a table whose rows all have the pool that an option gives. */
export const NO_POOL_COLUMNS: PoolColumns = {
  rating: { headings: [], ifAbsent: null, parse: refuseSecondPool },
  warf: { headings: [], ifAbsent: null, narrow: () => [], parse: refuseSecondPool },
};

/** Where the pool is known from elsewhere, a lone plain rating is the note's own. */
export function orPlainRating<Value>(own: Column<Value>): Column<Value> {
  return {
    ...own,
    patterns: [PLAIN_RATING],
    narrow(found, has) {
      const named = found.filter((heading) => !isPlain(heading));
      if (named.length > 0) return named;
      const ofPool = has('rating');
      const plain = ofPool
        ? found.filter((each) => ofPool.every(saysPool) && saysRating(each))
        : found;
      return plain.length === 1 && !saysPool(plain[0]) ? plain : [];
    },
  };
}

function refuseSecondPool(_: unknown, origin?: Origin): never {
  const { text = '', index = 0 } = origin?.heading ?? {};
  const column = /^\w+$/.test(text) ? text : columnLetter(index);
  throw new InputError(
    'the pool is already given for all rows.',
    advice`Add ${option('ignore', column)}, or leave out ${option('pool')} and ${option('warf')}.`,
  );
}

export function poolOf({ rating, warf }: PoolCells, commonPool?: Pool): Pool {
  return commonPool ?? rating?.pool ?? warf ?? parsePool(null);
}

/** No note rated below investment grade attaches this high, so such a rating is a pool's. */
const LOWEST_INVESTMENT_GRADE_ATTACH = 0.14;

/** Throws where the ratings are all but surely the notes' own, which would understate the risk. */
export function poolDoubts(queries: readonly Query[], columns: TableColumns): Advice[] {
  const { rating, warf, tranche_rating: own, notional } = columns.used;
  const doubts: Advice[] = [];
  if (own && isPlain(own) && !columns.isChosen('tranche_rating')) {
    doubts.push(
      advice`column ${describeColumn(own)} is read as the notes' own ratings. If it is not, add ${option('ignore', columnLetter(own.index))}.`,
    );
  }
  if (!rating) {
    const plain = columns.unread.find(isPlain);
    const unused = columns.unread.find((heading) => ratesPool(heading) || isWarf(heading));
    if (warf && plain) {
      doubts.push(
        advice`the pool is read from column ${describeColumn(warf)}, and column ${describeColumn(plain)} is taken to rate the notes. If it rates their pools, add ${confirmation(plain)}.`,
      );
    } else if (!warf && unused) {
      doubts.push(
        advice`column ${describeColumn(unused)} is not read, as the pool is given for all rows. To read it, leave out ${option('pool')} and ${option('warf')}.`,
      );
    }
    return doubts;
  }
  if (columns.isChosen('rating')) {
    // No other message has told of the danger in a column that was not recognised.
    if (isPlain(rating) || saysPool(rating) || !improvesUpwards(queries)) return doubts;
    return [
      `column ${describeColumn(rating)} is read as the pools' ratings, but they improve as the attachment rises, as notes' own do. ${OWN_RATINGS}`,
    ];
  }

  const sign = signOfNotes(rating, queries, columns);
  if (sign) {
    throw new InputError(
      `column ${describeColumn(rating)} seems to hold the notes' own ratings, not their pools': ${sign}.`,
      advice`${OWN_RATINGS} If the column does rate the pools, add ${confirmation(rating)}.`,
    );
  }
  const hasAmounts = notional !== undefined || columns.unread.some(isFace);
  const couldBeNotes =
    queries.some(({ pool }) => pool.kind === 'rating') &&
    (hasAmounts || namesAgency(rating) || improvesUpwards(queries) || !queries.some(isSurelyPool));
  const hasOwn = own ?? columns.unread.find(({ text }) => /(tranche|note).*rating/i.test(text));
  if (hasOwn || saysPool(rating) || !couldBeNotes) return doubts;
  return [
    advice`column ${quote(rating.text)} is read as the rating of the pool's loans. If it is the notes' own, the risk is understated. ${OWN_RATINGS} If it is the pools', head it so, or add ${confirmation(rating)}.`,
  ];
}

const confirmation = ({ index }: Heading): Advice => [
  option('column', `rating=${columnLetter(index)}`),
];

function signOfNotes(
  rating: Heading,
  queries: readonly Query[],
  { unread }: TableColumns,
): string | null {
  if (/\(sf\)/i.test(rating.text) || queries.some(({ ratedAsNote }) => ratedAsNote))
    return 'they carry the mark (sf)';
  if (saysPool(rating)) return null;
  const rival = unread.find((heading) => isPlain(heading) && saysRating(heading));
  if (namesAgency(rating) && improvesUpwards(queries))
    return 'they improve as the attachment rises';
  if (rival) return `column ${describeColumn(rival)} gives another rating beside it`;
  return saysRating(rating) ? null : "its heading is only an agency's name";
}

function isSurelyPool({ pool, tranche }: Query): boolean {
  return (
    pool.kind === 'rating' &&
    RATINGS.indexOf(pool.rating) > RATINGS.indexOf('BBB-') &&
    tranche.attach >= LOWEST_INVESTMENT_GRADE_ATTACH
  );
}

/** Whether, in most pairs of ratings, the better one has the higher mean attachment. */
function improvesUpwards(queries: readonly Query[]): boolean {
  const byRating = groupBy(queries, ({ pool }): Rating | null =>
    pool.kind === 'rating' ? pool.rating : null,
  );
  const attachments = RATINGS.flatMap((rating) => {
    const alike = byRating.get(rating);
    return alike ? sum(alike.map(({ tranche }) => tranche.attach / alike.length)) : [];
  });
  const pairs = attachments.flatMap((better, at) =>
    attachments.slice(at + 1).map((worse) => better > worse + 1e-9),
  );
  return pairs.filter(Boolean).length > pairs.length / 2;
}
