/** A number as a table writes it, in any country's notation: "1 234,50 €", "(1,234.5)", "50 %". */
import type { DecimalMark } from './schema';

export interface WrittenNumber {
  /** Its value as plain text under each decimal mark; null where that mark makes no sense of it. */
  readonly plain: Readonly<Record<DecimalMark, string | null>>;
  readonly currency: string | null;
  /** Such as "%", "bp" or "years"; empty without one. */
  readonly suffix: string;
}

const LONGEST_NUMBER = 64;
const CURRENCY = /[€$£¥]|(?<![a-z])(eur|usd|gbp|chf|sek|nok|dkk|jpy)(?![a-z])/;
const CURRENCY_OF_SIGN: Readonly<Record<string, string>> = {
  '€': 'eur',
  $: 'usd',
  '£': 'gbp',
  '¥': 'jpy',
};
const PARTS = /^([+-]?) ?([\d.,](?:[\d.,' ]*[\d.,])?)(e[+-]?\d{1,3})?(-?) ?([%a-z]*)$/;
const SUFFIX = /^(|%|bps?|y|yrs?|years?|v|vuotta)$/;
/** Thousands come in threes, with one kind of separator throughout. */
const NOTATIONS: Readonly<Record<DecimalMark, RegExp>> = {
  point: /^(?<whole>\d*|[1-9]\d{0,2}([, '])\d{3}(?:\2\d{3})*)(?:\.(?<decimals>\d*))?$/,
  comma: /^(?<whole>\d*|[1-9]\d{0,2}([. '])\d{3}(?:\2\d{3})*)(?:,(?<decimals>\d*))?$/,
};

/** Null if `text` is a number in neither notation. */
export function readWrittenNumber(text: string): WrittenNumber | null {
  if (text.length > LONGEST_NUMBER) return null;
  const lower = plainSigns(text).toLowerCase();
  const sign = CURRENCY.exec(lower)?.[0];
  const bare = lower.replace(CURRENCY, '').trim();
  const parts = PARTS.exec(bare.replace(/^\((.*)\)$/, (_, inside: string) => `-${inside.trim()}`));
  if (!parts) return null;

  const [, leadingSign, digits, exponent = '', trailingMinus, suffix] = parts;
  if (!SUFFIX.test(suffix) || (leadingSign && trailingMinus)) return null;
  const minus = leadingSign === '-' || trailingMinus ? '-' : '';
  const under = (mark: DecimalMark): string | null => {
    const { whole = '', decimals = '' } = NOTATIONS[mark].exec(digits)?.groups ?? {};
    if (!whole && !decimals) return null;
    return `${minus}${whole.replace(/\D/g, '') || 0}${decimals && `.${decimals}`}${exponent}`;
  };
  const plain = { point: under('point'), comma: under('comma') };
  if (plain.point === null && plain.comma === null) return null;
  return { plain, currency: sign ? (CURRENCY_OF_SIGN[sign] ?? sign) : null, suffix };
}

/** The marks that some of the numbers prove by making sense under no other. */
export function provenMarks(numbers: readonly WrittenNumber[]): DecimalMark[] {
  const marks: DecimalMark[] = [];
  if (numbers.some(({ plain }) => plain.comma === null)) marks.push('point');
  if (numbers.some(({ plain }) => plain.point === null)) marks.push('comma');
  return marks;
}

/** Not Unicode's NFKC, which would turn a footnoted 5¹ into 51. */
function plainSigns(text: string): string {
  return text
    .replace(/[\uFF01-\uFF5E]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/[\u2212\u2013]/g, '-')
    .replace(/\u2019/g, "'")
    .replace(/\s+/g, ' ');
}
