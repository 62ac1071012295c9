/** A deal's distinct obligors, from the rows of all its pools. */
import type { Assumptions } from '../../credit/assumptions';
import { type CreditQuality, qualityOfPd, qualityOfRating } from '../../credit/ratings';
import type { Obligor } from '../deal';
import { defaultProbabilities } from '../migration';
import { readRatingSymbol } from '../../input/rating-symbols';
import { listOf, nameKey, quote } from '../../input/typed-value';
import { type Migration, placeOf } from './migration';
import { type FieldPath, refuse } from './problems';
import { DEAL_LIMITS, type DealFile, type LoansFile } from './schema';

const CREDIT_FIELDS = ['rating', 'pd', 'hazard', 'cumulative_pd', 'grade'] as const;

export class ObligorRegister {
  readonly obligors: Obligor[] = [];
  readonly industries: string[] = [];
  readonly regions: string[] = [];
  private readonly named = new Map<string, number>();
  private readonly gradePds: readonly number[];

  constructor(
    private readonly file: DealFile,
    private readonly migration: Migration,
    private readonly assumptions: Assumptions,
  ) {
    this.gradePds =
      migration.rows.length > 0 ? defaultProbabilities(migration.rows, file.maturity) : [];
  }

  /** The places of a row's obligors. */
  add(row: LoansFile, path: FieldPath): number[] {
    const { mortgages, recovery: usual } = this.file.collateral;
    const recovery = row.recovery ?? usual;
    if (mortgages && recovery !== undefined)
      refuse(path, "a mortgage's recovery follows its house price. Leave out recovery.");
    if (!mortgages && recovery === undefined)
      refuse(path, 'no recovery is given. Give it here, or for the whole collateral.');
    if (row.step_up && (mortgages?.step_up_year === undefined || row.grade === undefined)) {
      refuse(
        [...path, 'step_up'],
        'it needs a grade, and step_up_year under mortgages. Give them, or leave it out.',
      );
    }
    const shared = {
      ...this.creditOf(row, path),
      recovery:
        recovery ?? Math.min(1, (mortgages?.sale_proceeds ?? 0) / (mortgages?.loan_to_value ?? 1)),
      stepUp: row.step_up ?? 0,
    };
    return Array.from({ length: row.count ?? 1 }, (_, k) => {
      const obligor = {
        ...shared,
        industry: numbered(this.industries, row.industry, k),
        region: numbered(this.regions, row.region, k),
      };
      return this.place(obligor, row.name === undefined ? null : `${nameKey(row.name)} ${k}`, path);
    });
  }

  private place(obligor: Obligor, key: string | null, path: FieldPath): number {
    const known = key === null ? undefined : this.named.get(key);
    if (known !== undefined) {
      if (JSON.stringify(this.obligors[known]) === JSON.stringify(obligor)) return known;
      refuse(
        [...path, 'name'],
        'another row has this name, with another credit, recovery, industry or region. Make them alike, or rename one.',
      );
    }
    if (this.obligors.length === DEAL_LIMITS.obligors)
      refuse(
        path,
        `the deal is over the limit of ${DEAL_LIMITS.obligors} obligors. Use fewer, larger loans.`,
      );
    if (key !== null) this.named.set(key, this.obligors.length);
    return this.obligors.push(obligor) - 1;
  }

  private creditOf(row: LoansFile, path: FieldPath): CreditQuality & { grade: number | null } {
    if (CREDIT_FIELDS.filter((field) => row[field] !== undefined).length !== 1) {
      refuse(path, `a loan needs exactly one of ${listOf(CREDIT_FIELDS)}. Give one.`);
    }
    const { assumptions, file } = this;
    if (row.rating !== undefined) {
      const rating =
        readRatingSymbol(row.rating) ??
        refuse(
          [...path, 'rating'],
          `${quote(row.rating)} is unknown. Give a symbol such as BB- or Ba3.`,
        );
      if (this.gradePds.length > 0)
        refuse(
          [...path, 'rating'],
          'a rated loan would not migrate. Give its grade in the matrix instead.',
        );
      return {
        ...(rating === 'defaulted'
          ? qualityOfPd(1, assumptions)
          : qualityOfRating(rating, assumptions)),
        grade: null,
      };
    }
    const grade =
      row.grade === undefined
        ? null
        : placeOf(row.grade, this.migration.grades, 'grade', [...path, 'grade']);
    const byMaturity = grade === null ? (row.cumulative_pd ?? 0) : this.gradePds[grade];
    const hazard = row.hazard ?? -Math.log1p(-byMaturity) / file.maturity;
    return { ...qualityOfPd(row.pd ?? -Math.expm1(-hazard), assumptions), grade };
  }
}

/** The k-th loan's place in `known`, which grows as names turn up. */
function numbered(known: string[], names: readonly string[] | undefined, k: number): number | null {
  if (!names) return null;
  const name = names[k % names.length];
  const place = known.findIndex((each) => nameKey(each) === nameKey(name));
  return place >= 0 ? place : known.push(name) - 1;
}
