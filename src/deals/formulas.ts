/** The worksheet functions for a cash-flow deal. */
import { type Formulas, optional } from '../input/formula';

export const DEAL_FORMULAS = {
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
} as const satisfies Formulas;
