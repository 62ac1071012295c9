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
