/** The Finnish limit of a whole fund, or the list of what the user must still supply for it. */
import { InputError } from '../credit/input-error';
import type { CapitalConstants } from './constants';
import {
  breachCharge,
  type BreachRules,
  type ClassRisk,
  classRisks,
  equityExcess,
  type Investment,
  issuerBreaches,
  unflooredLimit,
} from './finnish-limit';

/** No public source gave these. A null is one that the user has not given either. */
export interface FundInputs {
  /** By `pairName`. */
  readonly correlations: ReadonlyMap<string, number>;
  readonly otherInvestments: readonly Investment[];
  readonly specialClasses: readonly ClassRisk[] | null;
  /** The add-on of §22, in money. */
  readonly concentrationAddon: number | null;
  readonly breachRules: BreachRules | null;
}

export const NO_FUND_INPUTS: FundInputs = {
  correlations: new Map(),
  otherInvestments: [],
  specialClasses: null,
  concentrationAddon: null,
  breachRules: null,
};

export function pairName(one: string, other: string): string {
  return [one, other].sort((a, b) => a.localeCompare(b, 'en', { numeric: true })).join('/');
}

/** In money. */
export interface FinnishView {
  readonly investments: number;
  readonly classes: readonly ClassRisk[];
  /** These three are null while anything is missing. */
  readonly concentration: number | null;
  readonly limit_before_floor: number | null;
  readonly limit: number | null;
  readonly missing: readonly string[];
}

export function finnishView(
  tranches: readonly Investment[],
  inputs: FundInputs,
  table: CapitalConstants['finnish'],
): FinnishView {
  const { correlations, specialClasses, concentrationAddon, breachRules } = inputs;
  const all = [...tranches, ...inputs.otherInvestments];
  const investments = all.reduce((sum, each) => sum + each.exposure, 0);
  const classes = [...classRisks(all, table), ...(specialClasses ?? [])];
  const breaches = issuerBreaches(all, investments, table);

  const pairs = classes.flatMap((one, index) =>
    classes.slice(index + 1).map((other) => pairName(one.name, other.name)),
  );
  const unknown = pairs.filter((pair) => !correlations.has(pair));
  const missing = [
    unknown.length > 0 &&
      `correlations of classes ${unknown.join(', ')} (Annex 2 of Decree 447/2015)`,
    !specialClasses &&
      'special_classes: V and μ of the required-return, insurance and other special classes, or none',
    concentrationAddon === null && 'concentration_addon: the add-on of §22 in money, or 0',
    breaches.length > 0 &&
      !breachRules &&
      'large_breach_of and full_charge_on, as an issuer is over its limit',
  ].filter((need) => need !== false);
  if (missing.length > 0)
    return {
      investments,
      classes,
      concentration: null,
      limit_before_floor: null,
      limit: null,
      missing,
    };

  const concentration = breaches.reduce(
    (sum, breach) => sum + breachCharge(breach, investments, breachRules as BreachRules, table),
    (concentrationAddon as number) + equityExcess(all, investments, table),
  );
  const limit = unflooredLimit(
    classes,
    (one, other) => correlations.get(pairName(one, other)) as number,
    concentration,
    table,
  );
  if (Number.isNaN(limit))
    throw new InputError(
      'correlations give a negative variance, so they cannot all hold.',
      'Check their signs.',
    );
  return {
    investments,
    classes,
    concentration,
    limit_before_floor: limit,
    limit: Math.max(table.floor * investments, limit),
    missing,
  };
}
