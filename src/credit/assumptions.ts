/**
 * Every assumption, declared once. The names are those of configuration files and grids; flags and
 * formula options spell them with hyphens. Defaults are those of Mutikainen et al. (2026).
 */
import { COPULA_NAMES, readCopulaText } from './copula-families';
import { BASEL_RULES, type CorrelationRule } from './correlation';
import { inRange, type Quantity, type Unit } from './quantity';
import { type ClassTable, RATING_CLASSES } from './ratings';

export const MODELS = ['published', 'correlated'] as const;
export type Model = (typeof MODELS)[number];

export interface Assumptions {
  readonly model: Model;
  readonly pd: ClassTable;
  readonly spread_volatility: ClassTable;
  readonly loans: number;
  readonly correlation: CorrelationRule;
  readonly sector_correlation: number | null;
  readonly firm_sales: number | null;
  readonly copula: string;
  readonly persistence: number;
  readonly recovery: number;
  readonly recovery_concentration: number | 'fixed';
  readonly confidence: number;
  readonly horizon: number;
  readonly rate: number;
  readonly coupon: number | null;
  readonly price: number;
  readonly spread_duration: number | null;
  readonly repricing: boolean;
  readonly recovery_states: number;
  readonly loss_steps: number;
  readonly recovery_damping: boolean;
  readonly fallback_published: number;
  readonly fallback_correlated: number;
  readonly paths: number | null;
  readonly target_error: number;
  readonly seed: number;
}
export type AssumptionName = keyof Assumptions;
export type AssumptionValue = Assumptions[AssumptionName];

export interface AssumptionDeclaration<Value = AssumptionValue> {
  readonly default: Value;
  readonly help: string;
  /** The numbers it takes, if any. */
  readonly quantity?: Quantity;
  /** The words it takes, each with the value it stands for. */
  readonly words?: Readonly<Record<string, Value>>;
  /** It holds one number for each rating class. */
  readonly byClass?: true;
}

const range = (unit: Unit, min: number, max: number): Quantity => ({ unit, min, max });
const words = <Word extends string>(list: readonly Word[]): Record<string, Word> =>
  Object.fromEntries(list.map((word) => [word, word]));
const SWITCH = { on: true, off: false };

export const ASSUMPTIONS: {
  readonly [Name in AssumptionName]: AssumptionDeclaration<Assumptions[Name]>;
} = {
  model: {
    default: 'published',
    words: words(MODELS),
    help: 'Repricing model: the report as it computed, or the same with correlation kept',
  },
  pd: {
    default: { AAA: 0, AA: 0.0002, A: 0.0004, BBB: 0.0013, BB: 0.0055, B: 0.0287, CCC: 0.2612 },
    quantity: range('fraction', 0, 0.99),
    byClass: true,
    help: 'One-year default probability of each rating class',
  },
  spread_volatility: {
    default: { AAA: 51, AA: 72, A: 97, BBB: 103, BB: 117, B: 110, CCC: 475 },
    quantity: range('bp', 0, 10_000),
    byClass: true,
    help: 'Yearly spread volatility of each rating class, in bp',
  },
  loans: {
    default: 200,
    quantity: range('count', 1, 2000),
    help: 'Number of loans in a pool given by a rating, PD, WARF or rating mix',
  },
  correlation: {
    default: 0.2,
    quantity: range('fraction', 0, 0.99),
    words: words(BASEL_RULES),
    help: 'Asset correlation ρ between loans (not the factor loading), or a Basel formula',
  },
  sector_correlation: {
    default: null,
    quantity: range('fraction', 0, 0.99),
    words: { none: null },
    help: "Asset correlation within a tape's industry; correlation then holds between industries",
  },
  firm_sales: {
    default: null,
    quantity: range('number', 0, 1e6),
    words: { none: null },
    help: "Borrowers' yearly sales in million euros, for basel-corporate's small-firm adjustment",
  },
  copula: {
    default: 'gaussian',
    words: words(COPULA_NAMES),
    help: 'Copula, with any parameters, as in "student-t dof=5" (correlated model and pricing only)',
  },
  persistence: {
    default: 0.5,
    quantity: range('fraction', 0, 1),
    help: "Correlation φ of the first year's factor with the later one (correlated model only)",
  },
  recovery: {
    default: 0.5,
    quantity: range('fraction', 0, 1),
    help: 'Mean recovery μ of a defaulted loan',
  },
  recovery_concentration: {
    default: 20,
    quantity: range('number', 1, 10_000),
    words: { fixed: 'fixed' },
    help: 'Concentration ν of the Beta recovery: the higher, the less it varies',
  },
  confidence: {
    default: 0.97,
    quantity: range('fraction', 0.5, 0.9999),
    help: 'Confidence level of the VaR',
  },
  horizon: {
    default: 1,
    quantity: range('years', 0.01, 10),
    help: 'Holding period in years; a tranche that matures sooner is held to maturity',
  },
  rate: {
    default: 0,
    quantity: range('fraction', -0.05, 0.25),
    help: 'Risk-free rate, continuously compounded',
  },
  coupon: {
    default: null,
    quantity: range('fraction', 0, 1),
    words: { fair: null },
    help: "The tranche's contractual yearly spread over the risk-free rate",
  },
  price: {
    default: 1,
    quantity: range('fraction', 0.001, 2),
    help: "The tranche's price as a fraction of par",
  },
  spread_duration: {
    default: null,
    quantity: range('years', 0, 50),
    words: { maturity: null },
    help: 'Years of duration that the spread shock acts on',
  },
  repricing: {
    default: true,
    words: SWITCH,
    help: 'Reprice the tranche at the horizon in every scenario',
  },
  recovery_states: {
    default: 5,
    quantity: range('count', 1, 50),
    help: 'Equally likely recoveries of a default in pricing (published model only)',
  },
  loss_steps: {
    default: 256,
    quantity: range('count', 8, 8192),
    help: 'Steps of the loss lattice in pricing (published model only)',
  },
  recovery_damping: {
    default: false,
    words: SWITCH,
    help: 'Narrow the recoveries of loans over 85% likely to default (published model only)',
  },
  fallback_published: {
    default: 0.85,
    quantity: range('number', 0, 1),
    help: 'Annuity θ below which the published model reports the loss VaR',
  },
  fallback_correlated: {
    default: 0.001,
    quantity: range('number', 0, 1),
    help: 'Annuity θ below which the correlated model reports the loss VaR',
  },
  paths: {
    default: null,
    quantity: range('count', 100, 1_000_000),
    words: { auto: null },
    help: 'Monte Carlo paths for a tape or a rating mix; auto runs to the target error',
  },
  target_error: {
    default: 0.004,
    quantity: range('fraction', 0.0001, 0.1),
    help: 'Standard error of the final VaR that paths=auto aims under',
  },
  seed: {
    default: 123,
    quantity: range('count', 0, 2 ** 32 - 1),
    help: 'Seed of the Monte Carlo',
  },
};

export const ASSUMPTION_NAMES = Object.keys(ASSUMPTIONS) as AssumptionName[];

export const DEFAULT_ASSUMPTIONS = Object.fromEntries(
  ASSUMPTION_NAMES.map((name) => [name, ASSUMPTIONS[name].default]),
) as unknown as Assumptions;

export function isLegalAssumption(name: AssumptionName, value: unknown): boolean {
  const { quantity, words = {}, byClass }: AssumptionDeclaration = ASSUMPTIONS[name];
  if (name === 'copula') return readCopulaText(value) !== null;
  if (Object.values<unknown>(words).includes(value)) return true;
  if (!quantity) return false;
  if (!byClass) return inRange(value, quantity);
  return RATING_CLASSES.every((key) => inRange((value as ClassTable | null)?.[key], quantity));
}

export function changedAssumptions(from: Assumptions, to: Assumptions): AssumptionName[] {
  return ASSUMPTION_NAMES.filter((name) =>
    ASSUMPTIONS[name].byClass
      ? RATING_CLASSES.some(
          (key) => (from[name] as ClassTable)[key] !== (to[name] as ClassTable)[key],
        )
      : from[name] !== to[name],
  );
}

export function otherModel(model: Model): Model {
  return model === 'published' ? 'correlated' : 'published';
}

/** The spelling of flags and formula options. */
export function optionName(name: string): string {
  return name.replaceAll('_', '-');
}
