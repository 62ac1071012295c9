/** What a latent variable means for an obligor, in each stage of a deal's life. */
import { cumulativePd } from '../../credit/ratings';
import { normalQuantile } from '../../maths/normal';
import { type Borrower, forwardThresholds, GAUSSIAN_DEPENDENCE } from '../../risk/thresholds';
import { type Collateral, type Deal, ownBook, periodsOf, systematicVariance } from '../deal';
import { ALIVE, type World } from './world';

/** The period in which the obligor defaults, or ALIVE. */
export type Stage = (world: World, obligor: number, latent: number) => number;

/** With `splitFirstYear`, the two stages are those of the correlated VaR model. */
export function defaultTimeStages(deal: Deal, splitFirstYear: boolean): Stage[] {
  const { collateral, frequency } = deal;
  const periods = periodsOf(deal);
  const stage = (
    from: number,
    to: number,
    thresholdsOf: (loan: Borrower) => (date: number) => number,
  ): Stage => {
    const known = new Map<string, Float64Array>();
    const thresholds = collateral.obligors.map((obligor) => {
      const correlation = systematicVariance(collateral, obligor);
      const loan = { pd: obligor.pd, pdShape: 1, correlation };
      const key = `${loan.pd} ${loan.correlation}`;
      if (!known.has(key)) {
        const at = thresholdsOf(loan);
        known.set(
          key,
          Float64Array.from({ length: to - from }, (_, k) => at((from + k + 1) / frequency)),
        );
      }
      return known.get(key) as Float64Array;
    });
    return (_, obligor, latent) => {
      const rising = thresholds[obligor];
      if (latent >= rising[rising.length - 1]) return ALIVE;
      let k = 0;
      while (latent >= rising[k]) k++;
      return from + k;
    };
  };
  const fromToday =
    ({ pd }: Borrower) =>
    (date: number): number =>
      normalQuantile(cumulativePd(pd, date));
  if (!splitFirstYear || periods === frequency) return [stage(0, periods, fromToday)];
  return [
    stage(0, frequency, fromToday),
    stage(frequency, periods, (loan) =>
      forwardThresholds(GAUSSIAN_DEPENDENCE, loan, collateral.persistence, 1),
    ),
  ];
}

/** Entry g of a row: under it, a loan moves to grade g or worse. The last grade is default. */
export function migrationThresholds(row: readonly number[]): number[] {
  return row.map((_, g) =>
    g === 0
      ? Infinity
      : normalQuantile(
          Math.min(
            1,
            row.slice(g).reduce((sum, p) => sum + p),
          ),
        ),
  );
}

export const isCcc = (grade: string): boolean => /^(ccc|caa)/i.test(grade);

/** Of the deal's own loans, today. */
export function initialCccPar(collateral: Collateral): number {
  return ownBook(collateral).positions.reduce((sum, { obligor, par }) => {
    const { grade } = collateral.obligors[obligor];
    return grade !== null && isCcc(collateral.grades[grade]) ? sum + par : sum;
  }, 0);
}

/** A loan without a grade has two states. A default falls in any of the year's periods alike. */
export function migrationStages(
  { collateral, maturity, frequency }: Deal,
  random: () => number,
): Stage[] {
  const { obligors, grades, migration, mortgages } = collateral;
  const byGrade = migration.map(migrationThresholds);
  const ungraded = obligors.map(({ pd }) => normalQuantile(pd));
  const ccc = grades.map(isCcc);
  const ownPar = new Float64Array(obligors.length);
  for (const { obligor, par } of ownBook(collateral).positions) ownPar[obligor] += par;

  return Array.from({ length: maturity }, (_, year): Stage => {
    const shocks = mortgages?.stepUpYear === year + 1 ? mortgages.paymentShock : null;
    const defaults = (): number =>
      year * frequency + (frequency > 1 ? Math.floor(random() * frequency) : 0);
    return (world, obligor, latent) => {
      let grade = world.grade[obligor];
      if (grade < 0) return latent < ungraded[obligor] ? defaults() : ALIVE;
      const thresholds = byGrade[grade];
      if (shocks) latent -= shocks[grade] * obligors[obligor].stepUp;
      while (grade < grades.length && latent < thresholds[grade + 1]) grade++;
      while (latent >= thresholds[grade]) grade--;
      if (grade === grades.length) return defaults();
      world.grade[obligor] = grade;
      if (ccc[grade]) world.cccPar[year] += ownPar[obligor];
      return ALIVE;
    };
  });
}
