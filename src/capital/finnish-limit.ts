/**
 * The solvency limit of a Finnish pension institution (Act 315/2015), as stated in section 2 of
 * Mutikainen et al. (2026), with its equation 7 corrected: ΣK stands outside the root.
 */
import { RATINGS } from '../credit/ratings';
import { groupBy } from '../maths/arrays';
import type { CapitalConstants } from './constants';
import type { TrancheRating } from './terms';

type Finnish = CapitalConstants['finnish'];

export const RATE_CLASS = 6;
const LAST_SPREAD_CLASS = 10;
const LAST_EQUITY_CLASS = 5;
/** Its stress is the institution's own. */
export const OWN_STRESS_CLASS = 18;

export const needsDuration = (riskClass: number): boolean =>
  riskClass >= RATE_CLASS && riskClass <= LAST_SPREAD_CLASS;

/** An investment's place in one risk class. */
export interface ClassPlace {
  readonly riskClass: number;
  /** Years; for classes 6 to 10. */
  readonly duration: number;
  /** Replace the statutory stress and expected return, in the internal view or in class 18. */
  readonly stress?: number;
  readonly expectedReturn?: number;
}

export interface Investment {
  /** Negative for a short position. */
  readonly exposure: number;
  readonly debtPortion: number;
  readonly places: readonly ClassPlace[];
  readonly issuer: string | null;
  readonly collateral: number;
}

/** A risk class's V and μ, in money, and the smaller of its long and short totals. */
export interface ClassRisk {
  readonly name: string;
  readonly risk: number;
  readonly expected_return: number;
  readonly offset: number;
}

/** Classes 8 to 10, for credit classes 1 (AAA to AA−), 2 (A+ to BBB−) and 3 (the rest). */
export function spreadClass(rating: TrancheRating): number {
  const notch =
    rating === 'unrated' || rating === 'below CCC-' ? Infinity : RATINGS.indexOf(rating);
  return notch <= RATINGS.indexOf('AA-') ? 8 : notch <= RATINGS.indexOf('BBB-') ? 9 : 10;
}

/** As fractions of the exposure: the investment's terms in V and μ. */
export function stressAndReturn(
  place: ClassPlace,
  debtPortion: number,
  table: Finnish,
): { stress: number; expected: number } {
  const { riskClass, duration } = place;
  const rate = table.expected_return[RATE_CLASS - 1];
  const unlevered =
    riskClass === RATE_CLASS
      ? rate * duration ** table.gamma
      : table.expected_return[riskClass - 1];
  const expected = place.expectedReturn ?? unlevered + debtPortion * (unlevered - rate);
  const statutory = table.stress[riskClass - 1];
  const stress =
    place.stress ?? (needsDuration(riskClass) ? statutory * duration - expected : statutory);
  return { stress: Math.min(1, (1 + table.tau * debtPortion) * stress), expected };
}

export function classRisks(investments: readonly Investment[], table: Finnish): ClassRisk[] {
  const entries = investments.flatMap(({ exposure, debtPortion, places }) =>
    places.map((place) => ({
      exposure,
      riskClass: place.riskClass,
      ...stressAndReturn(place, debtPortion, table),
    })),
  );
  return [...groupBy(entries, (entry) => entry.riskClass)]
    .sort(([a], [b]) => a - b)
    .map(([riskClass, members]) => {
      const total = (of: (member: (typeof members)[number]) => number): number =>
        members.reduce((sum, member) => sum + of(member), 0);
      return {
        name: String(riskClass),
        risk: total(({ exposure, stress }) => exposure * stress),
        expected_return: total(({ exposure, expected }) => exposure * expected),
        offset: Math.min(
          total(({ exposure }) => Math.max(0, exposure)),
          total(({ exposure }) => Math.max(0, -exposure)),
        ),
      };
    });
}

/** Before the floor. NaN if the correlations give a negative variance. */
export function unflooredLimit(
  classes: readonly ClassRisk[],
  correlation: (one: string, other: string) => number,
  concentration: number,
  table: Finnish,
): number {
  let [variance, expected] = [0, 0];
  for (const one of classes) {
    expected += one.expected_return;
    variance += ((table.beta[Number(one.name) - 1] ?? 0) * one.offset) ** 2;
    for (const other of classes) {
      const rho = one === other ? 1 : correlation(one.name, other.name);
      variance += rho * (one.risk + one.expected_return) * (other.risk + other.expected_return);
    }
  }
  return -expected + Math.sqrt(variance) + concentration;
}

/** What the report leaves open about a large breach. */
export interface BreachRules {
  /** A breach is large past 15% of all investments, or past 15% over the issuer's limit. */
  readonly large_breach_of: 'investments' | 'limit';
  readonly full_charge_on: 'whole-excess' | 'part-above';
}

export interface Breach {
  /** Net of collateral. */
  readonly exposure: number;
  readonly limit: number;
}

export function issuerBreaches(
  investments: readonly Investment[],
  total: number,
  table: Finnish,
): Breach[] {
  const isClassOneBond = ({ places }: Investment): boolean =>
    places.some(({ riskClass }) => riskClass === 7 || riskClass === 8);
  return [...groupBy(investments, (each) => each.issuer)]
    .filter(([issuer]) => issuer !== null)
    .map(([, held]) => ({
      exposure: held.reduce((sum, each) => sum + each.exposure - each.collateral, 0),
      limit: total * (held.every(isClassOneBond) ? table.issuer_limit_class_1 : table.issuer_limit),
    }))
    .filter(({ exposure, limit }) => exposure > limit);
}

export function breachCharge(
  { exposure, limit }: Breach,
  total: number,
  rules: BreachRules,
  table: Finnish,
): number {
  const large =
    rules.large_breach_of === 'investments'
      ? table.large_breach * total
      : (1 + table.large_breach) * limit;
  if (exposure <= large) return table.excess_charge * (exposure - limit);
  return rules.full_charge_on === 'whole-excess'
    ? exposure - limit
    : table.excess_charge * (large - limit) + exposure - large;
}

export function equityExcess(
  investments: readonly Investment[],
  total: number,
  table: Finnish,
): number {
  const equities = investments.filter(({ places }) =>
    places.some(({ riskClass }) => riskClass <= LAST_EQUITY_CLASS),
  );
  return Math.max(
    0,
    equities.reduce((sum, each) => sum + each.exposure, 0) - table.equity_limit * total,
  );
}
