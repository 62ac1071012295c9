/**
 * Every assumption, declared once. The names are those of configuration files and grids; flags and
 * formula options spell them with hyphens. The defaults of the published and correlated models are
 * those of Mutikainen et al. (2026); docs/model/market-model.md gives the basis of the market model's.
 */
import { COPULA_NAMES, readCopulaText } from './copula-families';
import { BASEL_RULES, type CorrelationRule } from './correlation';
import { type Model, MODELS } from './models';
import { inRange, type Quantity, type Unit } from './quantity';
import { type ClassTable, forEveryClass, RATING_CLASSES } from './ratings';

interface Row<Value> {
  readonly default: Value;
  readonly help: string;
  /** The numbers it takes, if any. */
  readonly quantity?: Quantity;
  /** The words it takes, each with the value it stands for. */
  readonly words?: Readonly<Record<string, Value>>;
  /** It holds one number for each rating class. */
  readonly byClass?: true;
  /** The models that use it, if not all do. */
  readonly models?: readonly Model[];
  /** The value that switches it off, which is in force in the other models. */
  readonly neutral?: Value;
  /** In its models it stands in for this assumption, which sets it too when given alone. */
  readonly replaces?: 'correlation' | 'recovery';
  /** It describes the note that is held. Notes that differ only in these share a pool's work. */
  readonly ofHolding?: true;
  /** Its value in a stored grid that lacks it. Without this, every grid must have it. */
  readonly absent?: Value;
}

const row = <Value>(declared: Row<Value>): Row<Value> => declared;
/** Newer than some released grids. If its default ever changes, give the old one as `absent`. */
const added = <Value>(declared: Row<Value>): Row<Value> => ({
  absent: declared.default,
  ...declared,
});

const range = (unit: Unit, min: number, max: number): Quantity => ({ unit, min, max });
const words = <Word extends string>(list: readonly Word[]): Record<string, Word> =>
  Object.fromEntries(list.map((word) => [word, word]));
const SWITCH = { on: true, off: false };

/** New rows go last: GRIDINFO spills them in this order. */
export const ASSUMPTIONS = {
  model: row<Model>({
    default: 'published',
    words: words(MODELS),
    help: 'The model: market suits real CLO notes; published reproduces Mutikainen et al. (2026); correlated is their method with correlation kept in pricing',
  }),
  pd: row<ClassTable>({
    default: { AAA: 0, AA: 0.0002, A: 0.0004, BBB: 0.0013, BB: 0.0055, B: 0.0287, CCC: 0.2612 },
    quantity: range('fraction', 0, 0.99),
    byClass: true,
    help: 'One-year default probability of each rating class',
  }),
  spread_volatility: row<ClassTable>({
    default: { AAA: 51, AA: 72, A: 97, BBB: 103, BB: 117, B: 110, CCC: 475 },
    quantity: range('bp', 0, 10_000),
    byClass: true,
    models: ['published', 'correlated'],
    neutral: forEveryClass(0),
    help: 'Yearly spread volatility of each rating class, in bp (not in the market model)',
  }),
  loans: row<number>({
    default: 200,
    quantity: range('count', 1, 2000),
    help: 'Number of loans in a pool given by a rating, PD, WARF or rating mix',
  }),
  correlation: row<CorrelationRule>({
    default: 0.2,
    quantity: range('fraction', 0, 0.99),
    words: words(BASEL_RULES),
    models: ['published', 'correlated'],
    help: 'Asset correlation ρ, or how strongly loans default together (not the factor loading); or a Basel formula',
  }),
  sector_correlation: row<number | null>({
    default: null,
    quantity: range('fraction', 0, 0.99),
    words: { none: null },
    help: "Asset correlation within a tape's industry; correlation then holds between industries",
  }),
  firm_sales: row<number | null>({
    default: null,
    quantity: range('number', 0, 1e6),
    words: { none: null },
    help: "Borrowers' yearly sales in million euros, for basel-corporate's small-firm adjustment",
  }),
  copula: row<string>({
    default: 'gaussian',
    words: words(COPULA_NAMES),
    models: ['correlated'],
    neutral: 'gaussian',
    help: 'How defaults cluster: a copula with any parameters, as in "student-t dof=5" (correlated model and pricing only)',
  }),
  persistence: row<number>({
    default: 0.5,
    quantity: range('fraction', 0, 1),
    models: ['correlated', 'market'],
    help: 'How far a bad year carries on: the correlation φ of the factor at the horizon with that of later defaults (correlated and market models)',
  }),
  recovery: row<number>({
    default: 0.5,
    quantity: range('fraction', 0, 1),
    models: ['published', 'correlated'],
    help: 'Mean recovery μ: the share of a defaulted loan that is paid back',
  }),
  recovery_concentration: row<number | 'fixed'>({
    default: 20,
    quantity: range('number', 1, 10_000),
    words: { fixed: 'fixed' },
    help: 'Concentration ν of the Beta recovery: the higher, the less it varies',
  }),
  confidence: row<number>({
    default: 0.97,
    quantity: range('fraction', 0.5, 0.9999),
    help: 'Confidence level of the VaR',
  }),
  horizon: row<number>({
    default: 1,
    quantity: range('years', 0.01, 10),
    help: 'Holding period in years; a tranche that matures sooner is held to maturity',
  }),
  rate: row<number>({
    default: 0,
    quantity: range('fraction', -0.05, 0.25),
    help: 'Risk-free rate, continuously compounded',
  }),
  coupon: row<number | null>({
    default: null,
    quantity: range('fraction', 0, 1),
    words: { fair: null },
    ofHolding: true,
    help: "The tranche's margin: its yearly spread over the risk-free rate, such as 360bp",
  }),
  price: row<number>({
    default: 1,
    quantity: range('fraction', 0.001, 2),
    ofHolding: true,
    help: "The tranche's price as a fraction of par, such as 99.2%",
  }),
  spread_duration: row<number | null>({
    default: null,
    quantity: range('years', 0, 50),
    words: { maturity: null },
    ofHolding: true,
    help: 'Years of duration that the spread shock acts on',
  }),
  repricing: row<boolean>({
    default: true,
    words: SWITCH,
    help: 'Reprice the tranche at the horizon in every scenario',
  }),
  recovery_states: row<number>({
    default: 5,
    quantity: range('count', 1, 50),
    models: ['published'],
    help: 'Equally likely recoveries of a default in pricing (published model only)',
  }),
  loss_steps: row<number>({
    default: 256,
    quantity: range('count', 8, 8192),
    models: ['published'],
    help: 'Steps of the loss lattice in pricing (published model only)',
  }),
  recovery_damping: row<boolean>({
    default: false,
    words: SWITCH,
    models: ['published'],
    help: 'Narrow the recoveries of loans over 85% likely to default (published model only)',
  }),
  fallback_published: row<number>({
    default: 0.85,
    quantity: range('number', 0, 1),
    models: ['published'],
    help: 'Premium annuity θ below which a tranche counts as all but lost, and the published model reports its loss VaR',
  }),
  fallback_correlated: row<number>({
    default: 0.001,
    quantity: range('number', 0, 1),
    models: ['correlated', 'market'],
    help: 'Premium annuity θ below which a tranche counts as all but lost, and the correlated and market models report its loss VaR',
  }),
  paths: row<number | null>({
    default: null,
    quantity: range('count', 100, 1_000_000),
    words: { auto: null },
    help: 'Monte Carlo paths for a tape or a rating mix; auto runs to the target error',
  }),
  target_error: row<number>({
    default: 0.004,
    quantity: range('fraction', 0.0001, 0.1),
    help: 'Standard error of the final VaR that paths=auto aims under',
  }),
  seed: row<number>({
    default: 123,
    quantity: range('count', 0, 2 ** 32 - 1),
    help: 'Seed of the Monte Carlo simulation',
  }),
  market_correlation: added<CorrelationRule>({
    default: 0.12,
    quantity: range('fraction', 0, 0.99),
    words: words(BASEL_RULES),
    models: ['market'],
    replaces: 'correlation',
    help: "The market model's asset correlation ρ. Giving correlation alone sets it too",
  }),
  market_recovery: added<number>({
    default: 0.65,
    quantity: range('fraction', 0, 1),
    models: ['market'],
    replaces: 'recovery',
    help: "The market model's mean recovery μ. Giving recovery alone sets it too",
  }),
  recovery_slope: added<number>({
    default: 0.15,
    quantity: range('number', 0, 1),
    models: ['market'],
    neutral: 0,
    help: 'How far recoveries fall in a bad year: b in Φ(level + b·factor) (market model only)',
  }),
  pd_shape: added<ClassTable>({
    default: { AAA: 1.6, AA: 1.6, A: 1.3, BBB: 1.4, BB: 1.45, B: 1.1, CCC: 0.45 },
    quantity: range('number', 0.1, 3),
    byClass: true,
    models: ['market'],
    neutral: forEveryClass(1),
    help: "Shape γ of each class's default curve: above 1, default rates rise with time (market model only)",
  }),
  premium_volatility: added<number>({
    default: 0.5,
    quantity: range('fraction', 0, 2),
    models: ['market'],
    help: 'Yearly volatility σ of the log of risk premiums (market model only)',
  }),
  premium_correlation: added<number>({
    default: 0.25,
    quantity: range('fraction', 0, 1),
    models: ['market'],
    help: "Correlation κ of the year's defaults with the market's move (market model only)",
  }),
  premium_floor: added<number>({
    default: 130,
    quantity: range('bp', 0, 2000),
    models: ['market'],
    help: 'Risk premium f of a slice that cannot lose, in bp (market model only)',
  }),
  premium_scale: added<number>({
    default: 0.09,
    quantity: range('fraction', 0, 1),
    models: ['market'],
    help: 'Scale λ of the premium that a slice earns for its chance of loss (market model only)',
  }),
  excess_spread: added<number>({
    default: 0,
    quantity: range('fraction', 0, 0.1),
    ofHolding: true,
    help: 'Interest that a CLO diverts to protect a note: the tranche moves up by this much for each year of its life. 0.6% is typical',
  }),
} as const;

export type AssumptionName = keyof typeof ASSUMPTIONS;
export type Assumptions = {
  readonly [Name in AssumptionName]: (typeof ASSUMPTIONS)[Name]['default'];
};
export type AssumptionValue = Assumptions[AssumptionName];
export type AssumptionDeclaration = Row<AssumptionValue>;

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

/** The spelling of flags and formula options. */
export function optionName(name: string): string {
  return name.replaceAll('_', '-');
}
