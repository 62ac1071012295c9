/** How a command or formula declares a figure that it gives. */
export const UNIT_MEANINGS = {
  bp: 'basis points a year',
  'bp-value': 'basis points of notional',
  tranche: "fraction of the tranche's notional",
  pool: "fraction of the pool's notional",
  probability: 'probability',
  fraction: 'fraction',
  yearly: 'fraction a year',
  years: 'years',
  money: "the notional's currency",
  ratio: 'ratio',
  count: 'count',
  text: 'text',
} as const;

export interface Figure {
  readonly label: string;
  readonly unit: keyof typeof UNIT_MEANINGS;
  readonly help: string;
}

export type Figures = Readonly<Record<string, Figure>>;

/** A null is a figure that does not exist for these inputs. */
export type ValuesOf<Declared extends Figures> = {
  readonly [Name in keyof Declared]: number | null;
};

export const figure = (label: string, unit: Figure['unit'], help: string): Figure => ({
  label,
  unit,
  help,
});

export function unitsOf(...declared: Figures[]): Record<string, string> {
  const figures = declared.flatMap((each) => Object.entries(each));
  return Object.fromEntries(figures.map(([name, { unit }]) => [name, UNIT_MEANINGS[unit]]));
}
