/** The worksheet functions, declared once. Workbooks store these names: never change one. */
import { ARGUMENT_HELP } from './query';

export interface FormulaParameter {
  readonly name: string;
  readonly help: string;
  readonly optional?: true;
}

export interface FormulaDeclaration {
  readonly help: string;
  readonly parameters: readonly FormulaParameter[];
  /** Its arguments, in English notation. */
  readonly example: string;
  /** For the help page: what Excel's one line has no room for. */
  readonly notes: readonly string[];
}

const optional = (name: string, help: string): FormulaParameter => ({ name, help, optional: true });

const [RATING, ...TRANCHE] = Object.entries(ARGUMENT_HELP).map(([name, help]) => ({ name, help }));
const OPTIONS = optional(
  'options',
  'Text such as "model=market; coupon=4%", or a two-column range of names and values',
);
const EXAMPLE = '"B", 5.5, 14%, 18%';

const POOL = {
  name: 'pool',
  help: 'The loans\' rating (not the tranche\'s) or a pool\'s name; text such as "hazard 1%" or "cds 3Y=12, 5Y=25"; or a loan tape with headings',
};
const PRICING_OPTIONS = optional(
  'options',
  'Text such as "correlation=30%; rate=5%", or a two-column range of names and values',
);
const PRICING_EXAMPLE = '"hazard 1%", 5, 3%, 6%';
const HULL_WHITE = '"loans=100; recovery=40%; correlation=30%; rate=5%"';

export const FORMULAS = {
  TRANCHEVAR: {
    help: "One-year 97% Value-at-Risk of a CDO or CLO tranche, as a fraction of the tranche's notional",
    parameters: [RATING, ...TRANCHE, OPTIONS],
    example: EXAMPLE,
    notes: [
      'For a real CLO note, give the option model=market, and its coupon and price.',
      'Any of the first four arguments may be a range, and the results spill.',
    ],
  },
  TRANCHERETURN: {
    help: "A tranche's expected one-year return over the risk-free rate. A forecast with model=market, or with a coupon",
    parameters: [RATING, ...TRANCHE, OPTIONS],
    example: `${EXAMPLE}, "model=market; coupon=4%"`,
    notes: [
      'Without a coupon, the market model assumes the risk premium that such a slice usually pays.',
      'In the other models a tranche without a coupon earns its fair spread. The result is then 0 under the correlated model, and an artefact under the published one.',
      'It gives an error for a tranche so likely to be wiped out that its VaR is the loss VaR.',
    ],
  },
  TRANCHESPREAD: {
    help: "A tranche's fair spread, in basis points a year",
    parameters: [RATING, ...TRANCHE, OPTIONS],
    example: EXAMPLE,
    notes: ['250 means 2.5%. A tranche that is almost sure to be wiped out at once has none.'],
  },
  TRANCHERISK: {
    help: "One named output of a tranche's risk, or all of them as a labelled table",
    parameters: [
      RATING,
      ...TRANCHE,
      optional(
        'output',
        'A name such as "expected_shortfall_97_1y", "market_var_97_1y" or "warnings". Leave out for all',
      ),
      OPTIONS,
    ],
    example: `${EXAMPLE}, "expected_shortfall_97_1y"`,
    notes: [
      'The table of all outputs takes one tranche, and runs live unless mode is grid. It ends with the VaR in each model.',
    ],
  },
  POOLVAR: {
    help: 'One-year 97% VaR of a tranche on a loan tape. Check how the tape was read with the option "output=warnings"',
    parameters: [
      {
        name: 'tape',
        help: 'A range with headings and a loan on each row: a rating, PD or CDS spread, and optionally obligor, notional, recovery and sector',
      },
      ...TRANCHE,
      OPTIONS,
    ],
    example: 'A1:G200, 5, 8%, 12%, "output=all"',
    notes: [
      'The VaR is a Monte Carlo estimate. The option output gives any other output, such as standard_error or warnings, or all.',
      'The options column, ignore, tenor, decimal and zeros settle what a tape leaves open. An error says when one is needed.',
    ],
  },
  TRANCHETABLE: {
    help: 'A table of one-year 97% VaRs with headings: the standard 4×9 table, or one with your own axes',
    parameters: [
      optional(
        'ratings',
        "A row or column of the pools' ratings (not the tranches'), PDs or names",
      ),
      optional('maturities', 'A row or column of years to maturity'),
      optional('slices', 'Two columns: attachments and detachments'),
      OPTIONS,
    ],
    example: 'A2:A8, {3,5,7}, C2:D5',
    notes: ["An axis that is left out is the standard table's."],
  },
  GRIDINFO: {
    help: 'The label, id and assumptions of the grid that this workbook uses',
    parameters: [
      optional('item', 'A name such as "label", "grid_id" or "correlation". Leave out for all'),
      optional('options', '"grid=LABEL" describes another grid of the site'),
    ],
    example: '"label"',
    notes: ['Assumptions are text, as an option would give them.'],
  },
  TRANCHECAPITAL: {
    help: "A tranche's capital charge under a named regime, as a fraction of the exposure",
    parameters: [
      RATING,
      ...TRANCHE,
      {
        name: 'regime',
        help: 'finnish, solvency2, basel3, sec-sa, sec-irba, sec-erba, basel2-irb, basel2-rba or basel2-sf',
      },
      optional('options', 'The regulatory terms, such as "tranche-rating=BBB; sts=yes; k-sa=8%"'),
    ],
    example: `${EXAMPLE}, "sec-erba", "tranche-rating=BBB"`,
    notes: [
      'A Basel charge is 8% of the risk weight.',
      'A charge that rests on an unverified or expired constant is an error until the options say unverified=accept. The option output=notes tells which.',
    ],
  },
  PORTFOLIOVAR: {
    help: "One-year 97% VaR of a table of holdings together, in the notionals' currency",
    parameters: [
      {
        name: 'holdings',
        help: 'A range with headings: notional, rating, maturity, attach, detach, and optionally name, deal, coupon and price',
      },
      optional(
        'output',
        '"contributions", "expected_shortfall", "sum_of_vars", "standard_error" or "warnings"',
      ),
      OPTIONS,
    ],
    example: 'A1:F40, "contributions"',
    notes: [
      'All pools share the factor that drives defaults, and one move in spreads hits every holding.',
      'The expected shortfall is the mean loss in the years that are worse than the VaR.',
    ],
  },
  TRANCHEPRICE: {
    help: "A tranche's fair spread on market conventions, in basis points a year, or another output of its price",
    parameters: [
      POOL,
      ...TRANCHE,
      optional('output', 'A name such as "upfront" or "tranche_el", or "all"'),
      PRICING_OPTIONS,
    ],
    example: `${PRICING_EXAMPLE}, , ${HULL_WHITE}`,
    notes: [
      'Payments are quarterly, losses are paid mid-period, and recovery is fixed, unless the options say otherwise.',
    ],
  },
  TRANCHEGREEKS: {
    help: "A tranche's CS01, Credit01, delta, leverage, gamma, rho and jump-to-default, for the seller of protection",
    parameters: [
      POOL,
      ...TRANCHE,
      optional('output', 'One of them, or "names" for a row for each name. Leave out for all'),
      PRICING_OPTIONS,
    ],
    example: `${PRICING_EXAMPLE}, "credit01", ${HULL_WHITE}`,
    notes: [
      'Amounts are for a tranche notional of 1,000,000, unless the option notional gives another.',
    ],
  },
  TRANCHERATING: {
    help: "A tranche's indicative rating, from its PD and S&P's corporate default curves. No agency's rating",
    parameters: [
      POOL,
      ...TRANCHE.slice(0, 2),
      optional('output', '"tranche_pd", or "table" for each rating\'s SDR, SLR and SROC'),
      PRICING_OPTIONS,
    ],
    example: '"BB", 5, 12%',
    notes: [],
  },
  BASECORRELATION: {
    help: 'The base and compound correlations that tranche quotes imply, as a table',
    parameters: [
      POOL,
      TRANCHE[0],
      {
        name: 'quotes',
        help: 'A row for each tranche, without headings: attach, detach, running spread in bp, and optionally upfront',
      },
      PRICING_OPTIONS,
    ],
    example: '"cds 35", 5, A2:D6, "loans=125; recovery=40%; rate=3.5%"',
    notes: ['Base correlations need quotes that run from 0% upwards without a gap.'],
  },
  TRANCHESIZE: {
    help: 'The lowest attachment at which a senior tranche meets a target: how thick the junior must be',
    parameters: [
      POOL,
      TRANCHE[0],
      {
        name: 'target',
        help: "The senior tranche's expected loss by maturity, unless the option criterion says otherwise",
      },
      optional('output', 'A name such as "leverage", or "all"'),
      PRICING_OPTIONS,
    ],
    example: '"cumulative-pd 11.61%", 10, 0.072%, , "loans=100; recovery=40%; correlation=80%"',
    notes: [
      'With criterion=hit-probability the target is a probability, and with criterion=var a confidence level.',
    ],
  },
  DEALRISK: {
    help: "Each tranche's PD, EL, value, IRR and one-year VaR in a cash-flow deal, as a table",
    parameters: [
      {
        name: 'terms',
        help: 'Two columns of names and values, such as maturity and collateral.factors.global',
      },
      { name: 'loans', help: 'A table with headings such as count, notional and rating' },
      {
        name: 'tranches',
        help: 'A table with the headings name, size, and coupon or spread; senior first',
      },
      optional(
        'rules',
        'Two columns: a rule, and its settings as text such as "tranche=A; trigger=120%"',
      ),
      optional(
        'output',
        'A name such as "var_97_1y", for a column; "standard_errors" or "warnings". Leave out for all',
      ),
      optional('options', 'confidence, pd, spread-volatility, config or grid'),
    ],
    example: 'A5:B12, A15:C17, A20:C23, A26:B31',
    notes: ['It simulates, and takes some seconds. The example workbook has a deal laid out.'],
  },
} as const satisfies Record<string, FormulaDeclaration>;

export type FormulaName = keyof typeof FORMULAS;
