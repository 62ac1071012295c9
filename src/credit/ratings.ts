/** The rating scale, and how figures given for its seven classes extend to every notch. */

export const RATING_CLASSES = ['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC'] as const;
export type RatingClass = (typeof RATING_CLASSES)[number];
export type ClassTable = Readonly<Record<RatingClass, number>>;

export function forEveryClass(value: number): ClassTable {
  return Object.fromEntries(RATING_CLASSES.map((name) => [name, value])) as ClassTable;
}

// prettier-ignore
export const RATINGS = [
  'AAA', 'AA+', 'AA', 'AA-', 'A+', 'A', 'A-', 'BBB+', 'BBB', 'BBB-',
  'BB+', 'BB', 'BB-', 'B+', 'B', 'B-', 'CCC+', 'CCC', 'CCC-',
] as const;
export type Rating = (typeof RATINGS)[number];

export interface RatingTables {
  /** One-year default probability. */
  readonly pd: ClassTable;
  /** Basis points a year. */
  readonly spread_volatility: ClassTable;
  readonly pd_shape: ClassTable;
}

export interface CreditQuality {
  /** One-year default probability. */
  readonly pd: number;
  /** A fraction a year: 0.011 is 110 bp. */
  readonly spreadVolatility: number;
  /** See `cumulativePd`. */
  readonly pdShape: number;
}

/** Each class with the next worse one, worst pair first. */
const NEIGHBOURS = RATING_CLASSES.slice(1)
  .map((worse, index) => [RATING_CLASSES[index], worse] as const)
  .reverse();

const BASIS_POINTS = 10_000;

const linear = (from: number, to: number, share: number): number => from + share * (to - from);

export function qualityOfRating(rating: Rating, tables: RatingTables): CreditQuality {
  return qualityOfNotch(RATINGS.indexOf(rating), tables);
}

/**
 * At any position on the scale, 0 being AAA. A class's figures sit on its middle notch. Between
 * classes, PD runs in logs, and σ and γ linearly.
 */
export function qualityOfNotch(notch: number, tables: RatingTables): CreditQuality {
  for (const [better, worse] of NEIGHBOURS) {
    const [start, end] = [RATINGS.indexOf(better), RATINGS.indexOf(worse)];
    if (notch >= end) return qualityOfClass(worse, tables);
    if (notch <= start) continue;
    const share = (notch - start) / (end - start);
    const [from, to] = [tables.pd[better], tables.pd[worse]];
    return {
      pd: from * to > 0 ? from * (to / from) ** share : linear(from, to, share),
      ...figuresBetween(better, worse, share, tables),
    };
  }
  return qualityOfClass('AAA', tables);
}

/** Finds σ and γ on the curve of `qualityOfNotch`. Where classes share a PD, the worse one counts. */
export function qualityOfPd(pd: number, tables: RatingTables): CreditQuality {
  for (const [better, worse] of NEIGHBOURS) {
    const [from, to] = [tables.pd[better], tables.pd[worse]];
    if (pd >= to) return { ...qualityOfClass(worse, tables), pd };
    if (pd <= from) continue;
    const share = from > 0 ? Math.log(pd / from) / Math.log(to / from) : pd / to;
    return { pd, ...figuresBetween(better, worse, share, tables) };
  }
  return { ...qualityOfClass('AAA', tables), pd };
}

function qualityOfClass(name: RatingClass, tables: RatingTables): CreditQuality {
  return { pd: tables.pd[name], ...figuresBetween(name, name, 0, tables) };
}

function figuresBetween(
  better: RatingClass,
  worse: RatingClass,
  share: number,
  { spread_volatility, pd_shape }: RatingTables,
): Omit<CreditQuality, 'pd'> {
  const between = (table: ClassTable): number => linear(table[better], table[worse], share);
  return {
    spreadVolatility: between(spread_volatility) / BASIS_POINTS,
    pdShape: between(pd_shape),
  };
}

/**
 * Default probability by `years`. The hazard is constant in the first year. After it, a `shape`
 * above 1 makes it rise, as good ratings' does, and one below 1 makes it fall.
 */
export function cumulativePd(oneYearPd: number, years: number, shape = 1): number {
  return -Math.expm1((years > 1 ? years ** shape : years) * Math.log1p(-oneYearPd));
}
