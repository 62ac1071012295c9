/** The worksheet functions for one tranche, and for the grid. */
import { EXAMPLE, type Formulas, optional, OPTIONS, RATING, TRANCHE } from '../input/formula';

export const TRANCHE_FORMULAS = {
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
      'The options column, ignore, tenor, default-rating, keep, decimal and zeros settle what a tape leaves open. An error says when one is needed.',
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
} as const satisfies Formulas;
