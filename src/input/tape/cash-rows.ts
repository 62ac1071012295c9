/** Tells a fund's cash, hedges and accruals from its loans. In doubt, a row is a loan. */
import { RATINGS } from '../../credit/ratings';
import { readRatingSymbols } from '../rating-symbols';
import { CURRENCY_CODES, numberIn, OTHER_ASSETS, words } from '../table/report-words';
import type { RawRow } from '../table/schema';
import { isCompany } from './issuer-names';

/** In Solvency II's code, the third sign is the kind of asset, and the fourth a kind of fund. */
const CIC_CODES: Readonly<Record<string, RegExp>> = {
  cash: /^[A-Z]{2}(?:7\d|43|24)$/,
  'a derivative': /^[A-Z]{2}[A-E]\d$/,
  'equity or property': /^[A-Z]{2}[39]\d$/,
};
/** No borrower's name has one of these. */
const PLAINLY_CASH = words(
  'money (?:market|mkt|fund)|mmf|cash (?:collateral|account|balance|at bank)|liquid(?:ity)? reserves?|' +
    '(?:principal|interest|collections?|reserve) account|(?:govt?|government|treasury) cash|short.term investments|' +
    '(?:liquidity|liq|govt?|government|treasury|cash|csh) .*(?:fund|fd|fnd|portfolio)|csh fnd',
);
const PLAINLY_BILLS = words('t.?bills?|treasury bills?');
/** What may stand beside a word such as "cash" without making it a borrower's name. */
const FILLER = new RegExp(
  words(
    `${CURRENCY_CODES}|euros?|u\\.?s|dollars?|and|or|in|at|on|of|less|net|other|others|total|equivalents?|assets?|` +
      'income|interest|principal|fees?|expenses?|trades?|margin|pending|bank|hand|time|term|overnight|' +
      'balances?|accounts?|proceeds|collections?|uninvested|foreign|currency|contracts?|agreements?|offset|fx|rate',
  ).source,
  'giu',
);
const WORST_OF_CASH = RATINGS.indexOf('AA-');

/** The agencies' own scales for money market funds. */
const FUND_RATING = /^A{1,3}[-+]?(?:m|mmf|-mf)$/i;
const KINDS = Object.keys(OTHER_ASSETS);

export const NO_LOANS = [...KINDS, ...Object.keys(CIC_CODES)];

/** What the row holds in place of a loan, or null. */
export function otherAssetIn({ fields }: RawRow): string | null {
  const { obligor = '', name = '', facility = '', type = '', sector = '', rating = '' } = fields;
  const coded = NO_LOANS.find((kind) => CIC_CODES[kind]?.test(type));
  if (coded) return coded;
  if (FUND_RATING.test(rating)) return 'cash';

  const names = [obligor, name, facility].filter(Boolean);
  const ratings = readRatingSymbols(rating) ?? [];
  const hasFigure = [rating, fields.pd, fields.cds].some((text) => numberIn(text) !== null);
  const isRated = ratings.length > 0 || hasFigure || /^[0-6]$/.test(fields.quality_step ?? '');
  // "Cash" is also the opposite of synthetic, and a way to pay interest.
  const isRisky = ratings.some(
    (each) => each === 'defaulted' || RATINGS.indexOf(each) > WORST_OF_CASH,
  );
  if (isRisky || (hasFigure && names.some((each) => !isNothingBut(OTHER_ASSETS.cash, each))))
    return null;
  if ([...names, type].some((label) => PLAINLY_CASH.test(label))) return 'cash';
  if (isRated && names.some(isCompany)) return null;
  if (!isRated && names.some((label) => PLAINLY_BILLS.test(label))) return 'government paper';

  const labels = [type, ...(names.some(isCompany) ? [] : [sector, ...names])];
  const kinds = isRated ? KINDS.filter((kind) => kind !== 'government paper') : KINDS;
  const named = kinds.find((kind) =>
    labels.some((label) => isNothingBut(OTHER_ASSETS[kind], label)),
  );
  // Only beside a column of ratings does the lack of one tell anything.
  const lacksRating = !isRated && fields.rating !== undefined && !names.some(isCompany);
  const isOwed = lacksRating && (numberIn(fields.notional) ?? 0) < 0;
  return named ?? (isOwed ? 'other assets and liabilities' : null);
}

const OTHER_WORDS = Object.values(OTHER_ASSETS).map(({ source }) => new RegExp(source, 'giu'));

/** True of "USD cash" and "Cash and/or derivatives", and not of "Cash America". */
function isNothingBut(kind: RegExp, label: string): boolean {
  if (!kind.test(label)) return false;
  const rest = OTHER_WORDS.reduce((text, pattern) => text.replace(pattern, ' '), label);
  return !/\p{L}/u.test(rest.replace(FILLER, ' '));
}
