/**
 * The issuer in a security's name: QLMR in "QLMR 5 ⅛ 01/15/30", and Acme Inc in "Acme Inc - Term
 * Loan B". In doubt a name stays whole, as a bare number or letter may tell two issuers apart.
 */
import { CURRENCY_CODES } from '../table/report-words';

const oneOf = (alternatives: string): RegExp => new RegExp(`^(?:${alternatives})$`, 'iu');

const LEGAL_FORM = oneOf(
  'inc|incorporated|corp|corporation|co|ltd|limited|llc|lp|llp|plc|ulc|dac|pty|sa|sas|sarl|sca|spa|srl|sl|bv|nv|gmbh|ag|kg|se|ab|as|asa|aps|oy|oyj|abp',
);
/** Words that a number or a letter completes, and that name no issuer alone. */
const NUMBERED = oneOf(
  'loan|bond|note|fund|obligor|borrower|issuer|company|name|asset|security|credit|exposure|position|corporate|sme|pool|portfolio|deal|trust|c[dl]o|no|series|(?:hold|bid|mid|top|fin)co|holdings?',
);

const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)';
const DATE = oneOf(
  `\\d\\d?[/.-]\\d\\d?[/.-](?:20)?\\d\\d|20\\d\\d[/.-]\\d\\d[/.-]\\d\\d|20[2-9]\\d[01]\\d[0-3]\\d|\\d\\d?[/-]?${MONTH}[/-]?(?:20)?\\d\\d|\\d\\d?/20[2-9]\\d|${MONTH}-?(?:20)?\\d\\d|perp(?:etual)?`,
);
/** A date only after a coupon. */
const YEAR = oneOf("20\\d\\d|\\d\\d/\\d\\d|'?[2-9]\\d");
const COUPON = oneOf(
  '\\d{1,2}(?:[.,]\\d+)?%(?:\\d\\d){0,2}|\\d{0,2}[¼-¾⅐-⅞]|(?:[les]|sofr|euribor)\\+[\\d.]+%?',
);
/** A coupon only before a date. */
const RATE = oneOf('\\d{1,2}[.,]\\d+|\\d{1,2}/(?:[248]|16|32)|float|flt|var|f|v\\d[\\d.]*');
const MONTH_NAME = oneOf(
  `${MONTH}|january|february|march|april|june|july|august|september|october|november|december`,
);
/** The kind and size of an issue, which may stand before its coupon or date. */
const BEFORE_TERMS = oneOf(
  `zero|step|var|variable|coupon|cpn|rt|${CURRENCY_CODES}|[€$£]?[\\d.,]+(?:m|mm|mn|bn)`,
);
const WHOLE_RATE = /^\d\d?$/;
const PART = /^\d\d?\/\d\d?$|^[¼-¾⅐-⅞]$/;

/** Each of these says that the name is a security's. */
const INSTRUMENT = oneOf(
  'loans?|t/?l[a-h]?-?\\d{0,2}|revolver|rcf|ddtl|facility|(?:uni)?tranche|class|cl|lien|[12]l|notes?|nts?|bonds?|debentures?|frn|e?mtn|144a|regs|due|secured|unsecured|unsec',
);
const TERM_LOAN = /^term [a-h]-?\d?$/i;
const VINTAGE = /^20\d\d$/;
/** These may open its description. */
const QUALIFIER = oneOf(
  `term|super|senior|sr|snr|sec|junior|sub|subordinated|first|second|1st|2nd|initial|incremental|new|add-?on|refinancing|refi|closing|replacement|extended|amended|amendment|delayed|draw|revolving|cov-?lite|bridge|exit|dip|floating|fixed|reg|dollar|euro|${CURRENCY_CODES}`,
);
/** And these may only go on with it. */
const DETAIL = oneOf(
  `[a-z]{1,2}-?\\d{0,2}r{0,2}|[a-z]-?\\d[a-z]|[\\d.,/%-]+|[ivx]+|cov|lite|date|rate|credit|pik|series|${MONTH}[a-z]*|`,
);

interface Word {
  /** Without the punctuation around it. */
  readonly text: string;
  readonly start: number;
  /** A dash, a colon or a bar stands before it. */
  readonly isSetOff: boolean;
}

const LONGEST_NAME = 200;

/** Null if the name is all description, as "Term Loan B" is. */
export function issuerIn(name: string): string | null {
  if (name.length > LONGEST_NAME) return name;
  const spaced = name.replace(ALIAS, '').replace(/(?<=\p{L}{2}\.?)[-/](?=(\p{L}{3,}))/gu, setOff);
  const rest = withoutOpening(spaced);
  const issuer = withoutEnding(rest);
  return issuer === spaced && !ALIAS.test(name) ? name : issuer;
}

const ALIAS = /\s*\((?:[af]\/?k\/?a|d\/?b\/?a|formerly)\b[^)]*\)/i;

/** As in "Acme-Term Loan", but not in "Coca-Cola". */
const setOff = (sign: string, next: string): string =>
  INSTRUMENT.test(next) || /^term$/i.test(next) ? ' - ' : sign;

/** As in "Term Loan B - Acme" and "5% Acme AG 2024(29)". */
function withoutOpening(name: string): string {
  const words = wordsOf(name);
  if (words.length > 1 && COUPON.test(words[0].text))
    return name.slice(words[1].start).replace(/\s+(?:20)?\d\d(?: ?[-/(](?:20)?\d\d\)?)?$/, '');
  const second = words.findIndex(({ isSetOff }) => isSetOff);
  const texts = words.map(({ text }) => text);
  const isOpening =
    second > 0 && isFacility(texts.slice(0, second)) && !isFacility(texts.slice(second));
  // "Loan - 17" has no name after it.
  return isOpening && /^\p{L}{3}/u.test(texts[second]) ? name.slice(words[second].start) : name;
}

const opens = (text: string): boolean => INSTRUMENT.test(text) || QUALIFIER.test(text);

/** Nothing but a facility's description, such as "Delayed Draw" or "B2". */
const isFacility = (texts: readonly string[]): boolean =>
  texts.every((text) => opens(text) || DETAIL.test(text)) &&
  (opens(texts[0]) || (texts.length === 1 && /^[a-h]-?\d$/i.test(texts[0])));

function withoutEnding(name: string): string | null {
  const words = wordsOf(name);
  const texts = words.map(({ text }) => text);
  const cut = Math.min(startOfTerms(texts), startOfDescription(words));
  if (cut === texts.length) return name;
  const issuer = texts.slice(0, cut);
  if (issuer.every((text) => NUMBERED.test(text) || QUALIFIER.test(text))) return null;
  return name.slice(0, words[cut].start).replace(/[\s,;:|/_([–—-]+$/, '');
}

/** It ends in a legal form, such as Inc or S.A. */
export function isCompany(name: string): boolean {
  const texts = wordsOf(name.slice(0, LONGEST_NAME)).map(({ text }) => text);
  return texts.slice(1).some(isLegalForm);
}

/** What two spellings of one company share: the name before any legal form, dash or bracket. */
export function stemOf(name: string): string {
  const words = wordsOf(
    (issuerIn(name) ?? name).slice(0, LONGEST_NAME).replace(/(?<=\S) *\(.*/, ''),
  );
  const end = words.findIndex(
    ({ text, isSetOff }, at) => at > 0 && (isSetOff || isLegalForm(text)),
  );
  return words
    .slice(0, end < 0 ? undefined : end)
    .map(({ text }) => text)
    .join(' ');
}

const isLegalForm = (text = ''): boolean => LEGAL_FORM.test(text.replace(/[./]/g, ''));

function wordsOf(name: string): Word[] {
  return [...name.matchAll(/(?:[^\s,;:|_()[\]]|(?<=\d),(?=\d))+(?: %)?/g)]
    .map(({ 0: text, index }) => ({
      text: text.replace(/^[–—/-]+|[.*–—-]+$| /g, ''),
      start: index,
      isSetOff: /(?: [–—/-] |[:|] ?)$/.test(name.slice(Math.max(0, index - 3), index)),
    }))
    .filter(({ text }) => text !== '');
}

/** Of the first coupon or date; the length if there is none. */
function startOfTerms(texts: readonly string[]): number {
  const is = (pattern: RegExp, at: number): boolean => pattern.test(texts[at] ?? '');
  const isDate = (at: number): boolean =>
    is(DATE, at) || (is(MONTH_NAME, at) && is(/^\d+$/, at + 1));
  const isDatedRate = (at: number): boolean =>
    is(RATE, at) && (isDate(at + 1) || is(YEAR, at + 1) || is(MONTH_NAME, at + 2));
  const isShortForm = (at: number): boolean =>
    at === texts.length - 2 && is(WHOLE_RATE, at) && is(YEAR, at + 1) && !is(NUMBERED, at - 1);
  const endsCompany = (at: number): boolean =>
    at === texts.length - 1 && isLegalForm(texts[at - 1]) && is(/^20[2-9]\d$|^\d\d?\.\d\d+$/, at);
  const first = texts.findIndex(
    (_, at) =>
      at > 0 &&
      (is(COUPON, at) || isDate(at) || isDatedRate(at) || isShortForm(at) || endsCompany(at)),
  );
  if (first < 0) return texts.length;
  // The 5 is a coupon in "QLMR 5 1/8" and in "QLMR 5 01/15/30", and the 2 is none in "Fund 2 01/15/30".
  const hasWholeRate =
    first > 1 &&
    is(WHOLE_RATE, first - 1) &&
    (is(PART, first) || (isDate(first) && !is(NUMBERED, first - 2)));
  const start = hasWholeRate ? first - 1 : first;
  return (
    1 + texts.findLastIndex((text, at) => at === 0 || (at < start && !BEFORE_TERMS.test(text)))
  );
}

/** Of an ending such as "2024 First Lien Term Loan B"; the length if there is none. */
function startOfDescription(words: readonly Word[]): number {
  const all = words.map(({ text }) => text);
  const texts = all.slice(0, startOfTerms(all));
  const describes = (from: number): boolean =>
    !/^(\d{1,3}|[IVX]+)$/.test(texts[from]) &&
    !texts.slice(from).some((text) => /^(fund|trust|c[dl]o|holdings|partners)$/i.test(text)) &&
    (texts.slice(from).some((text) => INSTRUMENT.test(text)) ||
      TERM_LOAN.test(texts.slice(from).join(' ')));
  const lastOfName = texts.findLastIndex((text) => !opens(text) && !DETAIL.test(text));

  // After a legal form anything may follow, unless the name goes on to another.
  const form = texts.findLastIndex((text, at) => at > 0 && isLegalForm(text));
  const next = form + 1;
  if (form > 0 && next < texts.length) {
    const { text, isSetOff } = words[next];
    if (describes(next)) return next;
    if (isSetOff && lastOfName <= form && /^[a-h]-?\d?$/i.test(text)) return next;
  }

  // "Retail Loan 17" and "Retail Loan 18" are as likely two borrowers as one.
  const isCounted =
    texts.length === all.length &&
    /^\d+$/.test(texts.at(-1) ?? '') &&
    !VINTAGE.test(texts.at(-1) ?? '');
  const apart = words.findLastIndex(
    ({ isSetOff }, at) =>
      isSetOff && at > form && at < texts.length && (describes(at) || isFacility(texts.slice(at))),
  );
  const start = texts.findIndex((text, at) => at > lastOfName && opens(text));
  if (apart > 0 && (start < 0 || apart <= start))
    return isCounted && /^loan$/i.test(texts.at(-2) ?? '') ? all.length : apart;
  if (start < 0 || !describes(start) || isCounted) return all.length;
  const hasVintage =
    start > 1 &&
    VINTAGE.test(texts[start - 1]) &&
    !NUMBERED.test(texts[start - 2]) &&
    !/^(class|cl|tranche)$/i.test(texts[start]);
  return hasVintage ? start - 1 : start;
}
