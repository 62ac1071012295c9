/** The worksheet functions for a book of holdings. */
import { type Formulas, optional, OPTIONS } from '../input/formula';

export const BOOK_FORMULAS = {
  PORTFOLIOVAR: {
    help: "One-year 97% VaR of a table of holdings together, in the notionals' currency",
    parameters: [
      {
        name: 'holdings',
        help: 'A range with headings: notional, rating, maturity, attach, detach, and optionally name, deal, coupon, price, factor and currency',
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
      'For holdings in several currencies, give rates in the options, as in "currency=EUR; fx=USD=0.9".',
      'The expected shortfall is the mean loss in the years that are worse than the VaR.',
    ],
  },
} as const satisfies Formulas;
