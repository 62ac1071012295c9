/** Numbers in the user's locale. */
const locale = navigator.language;

const TWO_PLACES = { minimumFractionDigits: 2, maximumFractionDigits: 2 };
const PERCENT = new Intl.NumberFormat(locale, { style: 'percent', ...TWO_PLACES });
const SHORT_PERCENT = new Intl.NumberFormat(locale, { style: 'percent', maximumFractionDigits: 2 });
const POINTS = new Intl.NumberFormat(locale, TWO_PLACES);
const DECIMAL = new Intl.NumberFormat(locale, { maximumFractionDigits: 2 });

/** Without this, a tiny negative shows as -0.00%. */
const dropDust = (fraction: number): number => (Math.abs(fraction) < 0.00005 ? 0 : fraction);

export const percent = (fraction: number): string => PERCENT.format(dropDust(fraction));
/** Without trailing zeros, for axes and attachment points. */
export const shortPercent = (fraction: number): string => SHORT_PERCENT.format(dropDust(fraction));
export const points = (fraction: number): string => `${POINTS.format(100 * fraction)} points`;
export const decimal = (value: number): string => DECIMAL.format(value);
export const capitalised = (word: string): string => word[0].toUpperCase() + word.slice(1);

/** For our own sentences only: one that quotes the user's text must keep it as typed. */
export function withLocalDecimals(sentence: string): string {
  return decimal(0.5).includes(',') ? sentence.replace(/(\d)\.(?=\d)/g, '$1,') : sentence;
}
