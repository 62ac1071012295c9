/** The options of sizing and of mispricing. Only text: start-up loads this file. */
import type { OptionHelp } from '../../pricing/input/pricing-options';

export const TARGET_OPTIONS = {
  target_el: ['share', 'The most expected loss that the senior tranche may have'],
  target_pd: ['share', 'The highest probability that losses may reach the senior tranche'],
  target_var: [
    'confidence',
    "Attach the senior tranche at this quantile of the pool's loss, such as 95%",
  ],
  target_rating: ['rating', 'The lowest rating on the scale that the senior tranche may have'],
  attach: [
    'points',
    'Size nothing, and rate this structure: one boundary, or two such as "5%, 25%"',
  ],
} as const satisfies OptionHelp;

export const VAR_SIZING_OPTIONS = {
  var_method: [
    'exact|granular|normal',
    "How the pool's loss quantile is found for target-var (default: exact)",
  ],
  buffer: ['share', 'A share of the pool to add to the quantile of target-var (default: 0)'],
} as const satisfies OptionHelp;

export const SIZE_OPTIONS = {
  ...VAR_SIZING_OPTIONS,
  max_attach: [
    'share',
    'The highest senior attachment allowed; a target that needs more is infeasible',
  ],
  scale: [
    'file',
    'A rating scale in CSV or XLSX, best first: rating, PD by maturity, spread in bp',
  ],
  reference_recovery: [
    'share',
    "The recovery that turns a tranche's expected loss into the PD that rates it (default: 40%)",
  ],
  criterion: [
    'expected-loss|hit-probability',
    'The measure that holds the senior tranche to target-rating (default: expected-loss)',
  ],
  optimise: [
    'leverage|premium|three-tranche',
    'With target-rating: the thinnest junior, or the most tranching premium with two or three tranches (default: leverage)',
  ],
  min_junior: ['rating', 'The lowest rating that the junior tranche may have'],
  pool_spread: ['bp', "The pool's market spread, for the tranching premium"],
  extra_spreads: ['list', 'What investors ask above the market, in bp: "junior=60, senior=10"'],
  migration: [
    'file',
    "A YAML or JSON file with a migration matrix, as in a deal, for the loans' PD",
  ],
  grade: ['name', "The loans' row of the migration matrix"],
} as const satisfies OptionHelp;

export const MISPRICING_OPTIONS = {
  rated_by: [
    'pd|el',
    "What a rating limits: the default probability, as S&P's does, or the expected loss, as Moody's does (default: pd)",
  ],
  rating: [
    'rating',
    "The pooled bonds' rating, which must be among the targets (default: the lowest)",
  ],
  bonds: [
    'count|none',
    "How many bonds are pooled; none tranches one firm's own assets (default: 125)",
  ],
  maturity: ['years', 'Years to maturity of all debt; any other than 5 needs targets (default: 5)'],
  targets: [
    'list',
    'Each tranche\'s rating and limit, senior first: "AAA=0.061%, BBB=2.323%" (default: the agency\'s six for five years)',
  ],
  faces: [
    'list',
    'The tranches\' faces, senior first, in place of those that just meet the targets: "93.5, 5.5"',
  ],
  rate: ['rate', 'Risk-free rate, continuously compounded (default: 3.5%)'],
  market_premium: ['rate', "The market's expected excess return (default: 7%)"],
  market_volatility: ['value', "The market's yearly volatility (default: 14%)"],
  beta: ['value', "The market beta of the issuers' assets (default: 0.8)"],
  residual_volatility: [
    'value',
    "The volatility of the issuers' assets that the market does not explain (default: 25%)",
  ],
  reference_beta: [
    'value',
    "The beta of the reference firm, whose bonds set each rating's yield (default: 0.8)",
  ],
  reference_volatility: ['value', "The reference firm's residual volatility (default: 25%)"],
} as const satisfies OptionHelp;
