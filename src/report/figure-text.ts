/** Declared figures as text, each with its unit. */
import type { Figure, Figures } from '../credit/figure';
import { formatOutput, percent } from '../risk/format';

type Values = Readonly<Record<string, unknown>>;

const NOTES: Partial<Record<Figure['unit'], string>> = {
  tranche: 'of the tranche',
  pool: 'of the pool',
  bp: 'a year',
  yearly: 'a year',
  'bp-value': 'of notional',
  money: 'in currency',
};

/** "1 loan", "5.5 years" */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

const MAGNITUDES = [
  [1e9, 'bn'],
  [1e6, 'm'],
  [1e3, 'k'],
] as const;

/** "12.3m", to at most `digits` significant digits. Intl's own suffixes differ between versions. */
export function compactMoney(amount: number, digits = 3): string {
  const rounded = Number(amount.toPrecision(digits));
  const [unit, suffix] = MAGNITUDES.find(([size]) => Math.abs(rounded) >= size) ?? [1, ''];
  return `${Number((rounded / unit).toPrecision(digits)) + 0}${suffix}`;
}

/** For a headline: "7.20m" and "143.5m", but "84,300". */
export function roundMoney(amount: number): string {
  const [unit, suffix] = MAGNITUDES.slice(0, 2).find(([size]) => Math.abs(amount) >= size) ?? [
    1,
    '',
  ];
  const size = Math.abs(amount / unit);
  const places = size >= 1000 ? 0 : size >= 100 ? 1 : 2;
  const digits = { minimumFractionDigits: places, maximumFractionDigits: places };
  return (amount / unit).toLocaleString('en-GB', { ...digits, signDisplay: 'negative' }) + suffix;
}

/** "31 December 2026", from YYYY-MM-DD. */
export function longDate(date: string): string {
  return new Date(date).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
}

export function formatFigure(value: unknown, unit: Figure['unit']): string {
  if (typeof value !== 'number') return 'n/a';
  const decimals = (places: number): string =>
    (Number(value.toFixed(places)) + 0).toLocaleString('en', {
      minimumFractionDigits: places,
      maximumFractionDigits: places,
    });
  if (unit === 'bp' || unit === 'years') return formatOutput(value, unit);
  if (unit === 'bp-value') return `${decimals(4)} bp`;
  if (unit === 'money') return decimals(2);
  return unit === 'ratio' ? decimals(4) : percent(value, 3);
}

/** A row for each figure that exists: label, value, and what it is a share of. */
export function figureRows(declared: Figures, values: object): string[][] {
  const present = Object.entries(declared).filter(
    ([name]) => typeof (values as Values)[name] === 'number',
  );
  const notes = present.map(([, { unit }]) => NOTES[unit] ?? '');
  const width = Math.max(...notes.map((note) => note.length));
  return present.map(([name, { label, unit }], k) => [
    label,
    formatFigure((values as Values)[name], unit),
    notes[k].padEnd(width),
  ]);
}

/** A heading, then a row for each item with a column for each figure. */
export function figureTable<Item extends object>(
  declared: Figures,
  title: string,
  items: readonly Item[],
  nameOf: (item: Item) => string,
): string[][] {
  const figures = Object.entries(declared);
  return [
    [title, ...figures.map(([, { label }]) => label)],
    ...items.map((item) => [
      nameOf(item),
      ...figures.map(([name, { unit }]) => formatFigure((item as Values)[name], unit)),
    ]),
  ];
}
