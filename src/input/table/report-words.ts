/** What reports write in place of a value, and on the rows that are not their own. */
import { readRatingSymbols } from '../rating-symbols';
import { readWrittenNumber } from './written-number';

export const CURRENCY_CODES = 'eur|usd|gbp|chf|sek|nok|dkk|jpy|cad|aud|nzd|sgd|hkd';

/** Any of `alternatives`, as whole words. */
export const words = (alternatives: string): RegExp =>
  new RegExp(`(?<![\\p{L}\\d])(?:${alternatives})(?![\\p{L}\\d])`, 'iu');

/** Marks for "nothing" that are nobody's name. ND1 to ND5 are those of ESMA's templates. */
export const NO_VALUE =
  /^(?:[-–—.*?]+|(?:#n\/?a|n[/.]a\.?)(?: .*applicable| n\/a)?|k\.a\.|not (?:applicable|available)|nd[1-5]|nd4-[\d-]+)$/i;
/** With those that could be a name or a choice. */
export const BLANK = new RegExp(`${NO_VALUE.source}|^(?:na\\.?|none|null|nan|tbd)$`, 'i');

export const TOTAL = words(
  '(?:sub|grand)?.?totals?(?! return)|totale|totalt|totaal|sum|summa|(?:zwischen|gesamt)?summe|gesamt|yhteensä|net assets?(?: value)?|(?:weighted |wtd\\.? )?(?:average|avg)',
);
export const PAGE_FOOTER = /^(?:page|seite|sivu) \d+(?: \S+ \d+)?$/i;
/** A line drawn with signs. */
export const RULE = /^[-=_]{3,}$/;
/** ISINs, CUSIPs and their like. */
export const IDENTIFIER = /^(?=.*\d)[A-Z\d]{7,12}$/i;

/** By a row's name or its type of asset. */
export const OTHER_ASSETS: Readonly<Record<string, RegExp>> = {
  'government paper': words(
    't.?bills?|bills|treasuries|treasury (?:bill|note|bond|n/b|frn)s?|(?:u\\.?s\\.?|united states) treas(?:ury)?|gov(?:ernmen)?t bonds?|bubill|bundes(?:republik|anleihe|obligation)\\p{L}*|(?:republic|kingdom) of|gilts?|^(?:bill|treasury|government)$',
  ),
  cash: words(
    'cash(?! ?flow)|money (?:market|mkt)|mmf|(?:margin|call|current|bank|custody) accounts?|(?:liquidity|liq|govt?|government|treasury) .*(?:fund|fd)|deposits?|repo|repurchase|sweep|stif|' +
      'käteinen|kassa|kasse|bankguthaben|barmittel|liquidität|liquidités|trésorerie|^liquidity$|' +
      '^(?:british|swedish|norwegian|danish|swiss|japanese|canadian|australian) (?:pound|kron[aeo]r?|franc|yen|dollar)s?$|' +
      `^(?:${CURRENCY_CODES}|euro(?: currency)?|(?:u\\.?s\\.? )?dollars?|pound sterling|currency)$`,
  ),
  'a derivative': words(
    '(?:fx|currency) (?:forward|fwd|spot|hedge)s?|forwards?|futures|swaps?|derivatives?|^(?:fx|future)$',
  ),
  'other assets and liabilities': words(
    'receivables?|payables?|accrued|other assets|liabilities|net current assets|unsettled',
  ),
};

/** Under either decimal mark: only whether it is a number, and whether it is 0, can be trusted. */
export function numberIn(text = ''): number | null {
  const plain = readWrittenNumber(text)?.plain;
  return plain ? Number(plain.point ?? plain.comma) : null;
}

/** A number, a date in figures or a rating: what data holds, and headings and captions do not. */
export function isValue(text: string): boolean {
  if (!/\p{L}/u.test(text)) return /\d/.test(text);
  const number = readWrittenNumber(text);
  // "5Y" heads a column as often as it fills one.
  if (number) return !/^[yv]/.test(number.suffix);
  return text.length < 30 && (/^[NW]R$/.test(text) || (readRatingSymbols(text) ?? []).length > 0);
}
