/** Numbers in the user's locale. */
const locale = navigator.language;

const PERCENT = new Intl.NumberFormat(locale, {
  style: 'percent',
  minimumFractionDigits: 2,
  maximumFractionDigits: 2,
});
const DECIMAL = new Intl.NumberFormat(locale, { maximumFractionDigits: 2 });

export const percent = (fraction: number): string => PERCENT.format(fraction);
export const decimal = (value: number): string => DECIMAL.format(value);
